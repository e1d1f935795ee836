import type { Warning } from "../../base/error.ts";

/** One file's warnings, each kept and passed on once. */
export class WarningLog {
  readonly warnings: Warning[] = [];
  readonly #seen = new Set<string>();

  constructor(
    private readonly file: string | undefined,
    private readonly listener: (warning: Warning) => void,
  ) {}

  readonly add = (given: Warning): void => {
    const key = `${given.code} ${given.line} ${given.message}`;
    if (this.#seen.has(key)) return;
    this.#seen.add(key);
    const warning = given.file === undefined && this.file !== undefined ? { ...given, file: this.file } : given;
    this.warnings.push(warning);
    this.listener(warning);
  };
}
