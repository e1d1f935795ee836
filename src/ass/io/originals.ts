import type { AssDocument } from "../../format/document.ts";
import { storeOriginals } from "../../format/originals/store.ts";
import type { ChunkOptions } from "../../format/store/write.ts";

/** What a document was before the tools ran, for `revert`. */
export class Originals {
  readonly #before: AssDocument;

  constructor(document: AssDocument) {
    this.#before = document.clone();
  }

  /**
   * Stores the originals of what has changed in `output`, a copy of the document that is about to be written.
   * The changes that writing would make are made now, so that they are stored too.
   */
  store(output: AssDocument, { skip, replace, append }: ChunkOptions = {}): void {
    for (const event of [...output.events]) {
      const replacements = skip?.(event) ? [] : replace?.(event);
      if (replacements) output.replaceEvent(event, replacements);
    }
    storeOriginals(this.#before, output, append !== undefined);
  }
}
