import { KirafxError } from "../../base/error.ts";

/** Does some work on a field of a definition, and puts the field's name before any complaint about it. */
export function inField<T>(field: string, work: () => T): T {
  try {
    return work();
  } catch (cause) {
    if (!(cause instanceof KirafxError) || cause.file !== undefined || cause.line !== undefined) throw cause;
    throw new KirafxError(`In ${field}: ${cause.message}`, { cause });
  }
}
