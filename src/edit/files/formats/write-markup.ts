import { stylesByName } from "../../../ass/io/line-table.ts";
import type { AssDocument } from "../../../format/document.ts";
import type { EventFields } from "../../../format/event.ts";
import { type Evaluation, evaluate } from "../../../format/tags/evaluate.ts";
import type { RunState } from "../../../format/tags/state.ts";
import { parseText } from "../../../format/tags/text.ts";

// Writes the HTML-like markup that SRT and WebVTT share.

/** A function that gives an event's runs as they stand when it starts. */
export function evaluator(document: AssDocument): (event: EventFields) => Evaluation {
  const styles = stylesByName(document);
  const { meta } = document;
  return ({ text, style, startTime, endTime }) =>
    evaluate(parseText(text), { style: document.findStyle(style), styles, meta, duration: endTime - startTime }, 0);
}

/** A style's own weight and colour are the look of the whole file, and are left to the player. */
function elementsOf({ b, i, u, s, style, "1c": color }: RunState, names: readonly string[]): string[] {
  const all = [
    !color.equals(style.color1) && `font color="${color.toCss()}"`,
    (b === 1 || b >= 600) && !style.bold && "b",
    i && "i",
    u && "u",
    s && "s",
  ];
  return all.filter((element): element is string => typeof element === "string" && names.includes(nameOf(element)));
}

const nameOf = (element: string): string => element.split(" ")[0];

/** A line's words in the markup, using only the elements `names`. It has no drawings and no empty rows. */
export function toMarkup({ runs }: Evaluation, names: readonly string[], encode: (words: string) => string): string {
  const open: string[] = [];
  const close = (depth: number): string =>
    open.splice(depth).reduceRight((text, element) => `${text}</${nameOf(element)}>`, "");
  let text = "";
  let space = "";
  for (const run of runs.filter(({ drawing }) => !drawing)) {
    const words = run.text.trim();
    const start = words === "" ? run.text.length : run.text.indexOf(words);
    space += run.text.slice(0, start);
    if (words === "") continue;
    const wanted = elementsOf(run.state, names);
    const stale = open.findIndex((element) => !wanted.includes(element));
    text += close(stale < 0 ? open.length : stale) + space;
    const added = wanted.filter((element) => !open.includes(element));
    open.push(...added);
    text += added.map((element) => `<${element}>`).join("") + encode(words);
    space = run.text.slice(start + words.length);
  }
  const rows = (text + close(0)).split("\n").map((row) => row.trim());
  return rows.filter(Boolean).join("\n");
}
