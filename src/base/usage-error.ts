import { KirafxError } from "./error.ts";

/** A mistake in how a run was asked for, not in a file or a script. The command line exits with 2 for it. */
export class UsageError extends KirafxError {}
