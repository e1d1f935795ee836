/** A position in one of the user's source files, counted from 1. */
export interface CodePlace {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** A script that could not be compiled or linked. */
export class CompileError extends Error {
  readonly place: CodePlace;
  /** The files whose change may mend it. */
  readonly files: readonly string[];

  constructor(message: string, place: CodePlace, files: readonly string[]) {
    super(message);
    this.place = place;
    this.files = files;
  }
}
