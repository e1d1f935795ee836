import { attempt, KirafxError } from "../../base/error.ts";
import type { FontRequest } from "../../font/find/candidate.ts";
import type { AssDocument } from "../../format/document.ts";
import { evaluate } from "../../format/tags/evaluate.ts";
import { parseText } from "../../format/tags/text.ts";
import { fontRequestOf } from "../../layout/shaping.ts";
import { stylesByName } from "./line-table.ts";
import { roleOf } from "./roles.ts";
import { needsOf } from "./used-fonts.ts";

/**
 * Gives a function that lists the text of a file's source lines, as they are now, in the order in which playback draws
 * it, each run with the font that it asks for. Old `fx` lines do not count, so a second run measures as the first did.
 */
export function sourceTexts(document: AssDocument): () => Iterable<{ request: FontRequest; text: string }> {
  const events = [...document.events];
  return function* () {
    const sources = events.filter((event) => roleOf(event) === "source" && event.endTime > event.startTime);
    const styles = stylesByName(document);
    const seen = new Set<string>();
    for (const event of sources.sort((a, b) => a.startTime - b.startTime)) {
      if (seen.size === seen.add(needsOf(event)).size) continue;
      const context = { meta: document.meta, styles, style: document.findStyle(event.style), duration: 0 };
      const evaluation = attempt(() => evaluate(parseText(event.text), context, 0));
      // A line that is past a limit is refused when it is measured itself, not when another is.
      if (evaluation instanceof KirafxError) continue;
      for (const { drawing, state, text } of evaluation.runs) {
        if (!drawing) yield { request: fontRequestOf(state), text };
      }
    }
  };
}
