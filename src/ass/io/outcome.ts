import { show, type Warning } from "../../base/error.ts";
import type { AssDocument } from "../../format/document.ts";
import { sameEvent } from "../../format/lines/event-line.ts";
import type { AssEvent } from "../../format/store/row.ts";
import { lookUpStyle } from "../../format/store/styles.ts";
import type { Generated } from "./generated.ts";
import { roleOf } from "./roles.ts";

/** What the user should know before trusting a result: styles it lacks, and lines that it no longer shows. */
export function outputWarnings(document: AssDocument, generated: Generated): Warning[] {
  const styles = new Map(document.styles.map((style) => [style.name, style]));
  const warnings: Warning[] = [];
  for (const [name, source] of generated.styles) {
    // A source line's own unknown style was reported when the file was read.
    if (name === source.style || lookUpStyle(styles, name)) continue;
    const message = `Lines were written in the style ${show(name)}, which the file lacks. Add it with io.addStyle`;
    warnings.push({ code: "unknown-style", message, line: source.lineNumber });
  }
  const replaced = new Set(document.events.filter((event) => generated.replaces(event)).map(({ style }) => style));
  if (replaced.size === 0) return warnings;
  const sources = document.events.filter((event) => roleOf(event) === "source");
  // Old lines in a style of their own, such as pixels, may have come from any source.
  const isTraceable = [...replaced].every((name) => sources.some(({ style }) => style === name));
  const isSpared = ({ style }: AssEvent): boolean => isTraceable && generated.spared.has(style) && !replaced.has(style);
  const hidden = sources.filter((event) => event.comment && !generated.isProducer(event) && !isSpared(event));
  if (hidden.length === 0) return warnings;
  const which = hidden.length === 1 ? "This karaoke line" : `This karaoke line and ${hidden.length - 1} more`;
  const remedy = "To add to the old fx lines instead of replacing them, use --keep-fx or the keepFx option";
  const message = `${which} got no new effect lines, and as comments they may not show. ${remedy}`;
  return [...warnings, { code: "hidden-source", message, line: hidden[0].lineNumber }];
}

/** How many of the lines that were loaded have been changed or removed, plus those inserted. */
export function countEdits(loaded: readonly AssEvent[], now: readonly AssEvent[]): number {
  const byNumber = new Map<number | undefined, AssEvent | undefined>();
  let inserted = 0;
  for (const event of now) {
    // The lines made from one share its number.
    if (event.lineNumber === undefined) inserted++;
    else byNumber.set(event.lineNumber, byNumber.has(event.lineNumber) ? undefined : event);
  }
  const isKept = (event: AssEvent, kept = byNumber.get(event.lineNumber)): boolean => !!kept && sameEvent(event, kept);
  return loaded.reduce((sum, event) => sum + Number(!isKept(event)), inserted);
}
