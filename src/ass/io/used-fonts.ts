import type { Face } from "../../font/face.ts";
import type { FontLibrary } from "../../font/library.ts";
import type { AssDocument } from "../../format/document.ts";
import { evaluate } from "../../format/tags/evaluate.ts";
import { parseText } from "../../format/tags/text.ts";
import { fontOf } from "../../layout/shaping.ts";
import { stylesByName } from "./line-table.ts";

/** The faces that draw some character of a document's visible lines. */
export function usedFaces(document: AssDocument, fonts: FontLibrary): Set<Face> {
  const setting = { meta: document.meta, styles: stylesByName(document), fonts };
  const faces = new Set<Face>();
  for (const { comment, style, text, startTime, endTime } of document.events) {
    if (comment) continue;
    const context = { ...setting, style: document.findStyle(style), duration: endTime - startTime };
    for (const run of evaluate(parseText(text), context, 0).runs) {
      if (run.drawing) continue;
      const font = fontOf(run.state, setting);
      for (const char of run.text) faces.add(font.faceFor(char.codePointAt(0) ?? 0));
    }
  }
  return faces;
}

/** Adds the font files that `output` uses to `target`'s `[Fonts]` section, unless they came from there. */
export function embedFonts(target: AssDocument, output: AssDocument, fonts: FontLibrary): void {
  const faces = [...usedFaces(output, fonts)].filter(({ origin }) => origin !== "attachment");
  for (const file of new Set(faces.map((face) => face.file))) {
    target.addAttachment({ kind: "font", name: file.name, data: file.read(0, file.size) });
  }
}
