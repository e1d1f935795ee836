import { show, type Warning } from "../../base/error.ts";
import type { AssDocument } from "../../format/document.ts";
import { sameEvent } from "../../format/lines/event-line.ts";
import type { AssEvent } from "../../format/store/row.ts";
import { lookUpStyle } from "../../format/store/styles.ts";
import { parseText } from "../../format/tags/text.ts";
import type { Generated } from "./generated.ts";
import { slotOf } from "./owners/owners.ts";
import { UNKNOWN } from "./owners/record.ts";
import { roleOf, wasKept } from "./roles.ts";

function unknownStyles(document: AssDocument, generated: Generated): Warning[] {
  const styles = new Map(document.styles.map((style) => [style.name, style]));
  const warnings: Warning[] = [];
  for (const [name, source] of generated.styles) {
    // A source line's own unknown style was reported when the file was read.
    if (name === source.style || lookUpStyle(styles, name)) continue;
    const message = `Lines were written in the style ${show(name)}, which the file lacks. Add it with io.addStyle`;
    warnings.push({ code: "unknown-style", message, line: source.lineNumber });
  }
  return warnings;
}

const showsAnything = ({ text }: AssEvent): boolean =>
  parseText(text).some((part) => part.type !== "tags" && part.text.replace(/\\[Nnh]/g, "").trim() !== "");

/** The test for a source that the selection left out, but whose old fx lines may have been taken for another's. */
function lossTest(document: AssDocument, generated: Generated, replaced: Set<number>): (source: AssEvent) => boolean {
  const old = document.events.filter((event) => roleOf(event) === "fx");
  const ownerOf = (line: AssEvent): number => generated.owners.ownerOf(slotOf(line));
  const recorded = new Set(old.map(ownerOf));
  const lost = old.filter((line) => replaced.has(slotOf(line)) && ownerOf(line) === UNKNOWN);
  const kept = document.events.filter(wasKept);
  const sourceStyles = new Set(kept.map(({ style }) => style));
  const sourceActors = new Set(kept.map(({ actor }) => actor));
  // A style or actor that no source has, such as that of pixels, may have come from any source.
  const mayBeFrom = (lines: Set<string>, sources: Set<string>, name: string): boolean =>
    lines.has(name) || [...lines].some((other) => !sources.has(other));
  const lostStyles = new Set(lost.map(({ style }) => style));
  const lostActors = new Set(lost.map(({ actor }) => actor));
  return (source) =>
    !recorded.has(slotOf(source)) &&
    mayBeFrom(lostStyles, sourceStyles, source.style) &&
    mayBeFrom(lostActors, sourceActors, source.actor);
}

function hiddenSources(document: AssDocument, generated: Generated): Warning[] {
  const replaced = generated.replaced();
  if (replaced.size === 0) return [];
  const hasLost = generated.isSelective ? lossTest(document, generated, replaced) : () => true;
  const hidden = document.events.filter(
    (event) =>
      event.comment &&
      wasKept(event) &&
      !generated.isProducer(event) &&
      showsAnything(event) &&
      (generated.isTaken(event) || hasLost(event)),
  );
  if (hidden.length === 0) return [];
  const which = hidden.length === 1 ? "This karaoke line" : `This karaoke line and ${hidden.length - 1} more`;
  const remedy = "To add to the old fx lines instead of replacing them, use --keep-fx or the keepFx option";
  const message = `${which} got no new effect lines, and as comments they may not show. ${remedy}`;
  return [{ code: "hidden-source", message, line: hidden[0].lineNumber }];
}

/** What the user should know before trusting a result: styles it lacks, and lines that it no longer shows. */
export function outputWarnings(document: AssDocument, generated: Generated): Warning[] {
  return [...unknownStyles(document, generated), ...hiddenSources(document, generated)];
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
