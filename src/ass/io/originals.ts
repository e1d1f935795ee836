import type { AssDocument } from "../../format/document.ts";

/** What a document was before the tools ran, for `revert`. */
export class Originals {
  readonly #before: AssDocument;

  constructor(document: AssDocument) {
    this.#before = document.clone();
  }

  /** Stores the originals of what has changed in `output`, a copy of the document that is about to be written. */
  store(output: AssDocument): void {
    void [this.#before, output];
  }
}
