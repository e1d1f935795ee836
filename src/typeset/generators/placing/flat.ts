import type { Point } from "../../../base/geometry.ts";
import { mapTags } from "../../../format/tags/rewrite.ts";
import type { TextPart } from "../../../format/tags/tag.ts";
import { escapeText, formatText } from "../../../format/tags/text.ts";
import { borderUnit } from "../../signs/plates.ts";
import type { Sign } from "../../signs/sign.ts";
import { setTags } from "../../tags/set.ts";
import { pinned } from "../shared/route.ts";

/** A sign with a position and without its `\org`, and without its vector clip if that has served as a guide. */
export function detached(sign: Sign, isGuided: boolean): Sign {
  const parts = mapTags(pinned(sign).parts, (tag) => (tag.name === "org" || (isGuided && "drawing" in tag) ? [] : tag));
  return sign.with(parts);
}

/** A sign whose rows stay as they are at any size. */
export function withFixedRows(sign: Sign): Sign {
  const { cells, rows } = sign.layoutAt(sign.clearestTime);
  const wraps = new Set(rows.slice(1).flatMap(({ start }) => (cells[start - 1].text === "\n" ? [] : start - 1)));
  const texts = new Map<number, string>();
  for (const [i, { run, text }] of cells.entries()) {
    texts.set(run.part, (texts.get(run.part) ?? "") + (wraps.has(i) ? "\n" : text));
  }
  const parts = sign.parts.map(
    (part, i): TextPart => (part.type === "text" ? { ...part, text: escapeText(texts.get(i) ?? "") } : part),
  );
  return sign.with(cells.some(({ text }) => text === " ") ? setTags(formatText(parts), "\\q2") : sign.text);
}

/** How far a sign's shadow is from its text. libass turns text about a point that far before its `\org`. */
export function shadowOffset(sign: Sign): Point {
  const layout = sign.layoutAt(sign.clearestTime);
  const { xshad, yshad } = layout.cells[0].run.state;
  const unit = borderUnit(layout);
  return { x: xshad * unit.x, y: yshad * unit.y };
}
