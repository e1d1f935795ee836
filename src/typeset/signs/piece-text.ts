import { clamp } from "../../base/number.ts";
import type { RunKaraoke } from "../../format/tags/karaoke.ts";
import { isKaraokeTag } from "../../format/tags/karaoke.ts";
import { keepTags } from "../../format/tags/rewrite.ts";
import { hasCoordinates, isAlignment, isDrawingMode, isPosition, type TagTest } from "../../format/tags/slots.ts";
import type { Tag, TextPart } from "../../format/tags/tag.ts";
import { escapeText } from "../../format/tags/text.ts";
import { type Cell, type PlacedCell, splitRanges } from "../../layout/cell.ts";
import { isolate } from "../../layout/isolate.ts";
import type { Layout } from "../../layout/layout.ts";
import { cleanParts } from "../tags/clean.ts";
import { tagsOf } from "../tags/read.ts";
import { setTags } from "../tags/set.ts";
import type { Range } from "./match.ts";
import { pushTags } from "./restate.ts";
import type { Sign } from "./sign.ts";
import { sweepOf } from "./sweep.ts";

/** Tags that a piece gets afresh. */
const isRewritten: TagTest = (tag) =>
  isAlignment(tag) || isPosition(tag) || isDrawingMode(tag) || isKaraokeTag(tag) || tag.name === "comment";

/** The karaoke of `cells[start]` up to `end`. A part of a `\kf` gets the time in which the sweep crosses it. */
function karaokeOf(layout: Layout, start: number, end: number): RunKaraoke | undefined {
  const { cells } = layout;
  const { karaoke } = cells[start].run;
  let from = start;
  let to = start + 1;
  while (from > 0 && !cells[from].startsRun) from--;
  while (to < cells.length && !cells[to].startsRun) to++;
  if (karaoke?.type !== "kf" || (from === start && to <= end)) return karaoke;
  const [all, own] = [cells.slice(from, to), cells.slice(start, Math.min(to, end))].map((some) =>
    sweepOf(some, layout),
  );
  const lead = all.isReversed ? all.left + all.width - own.left - own.width : own.left - all.left;
  const timeAt = (x: number): number =>
    Math.round(karaoke.startTime + (karaoke.endTime - karaoke.startTime) * clamp(x / all.width || 0, 0, 1));
  return { type: "kf", startTime: timeAt(lead), endTime: timeAt(lead + own.width) };
}

/** Writes karaoke tags for runs that need not follow one another. */
function karaokeWriter(): (karaoke: RunKaraoke | undefined) => Tag[] {
  let clock = 0;
  return (karaoke) => {
    if (!karaoke) return [];
    const { type, startTime, endTime } = karaoke;
    const wait: Tag[] = startTime === clock ? [] : [{ name: "k", value: (startTime - clock) / 10 }];
    clock = endTime;
    return [...wait, { name: type, value: (endTime - startTime) / 10 }];
  };
}

/** The joiners and direction marks that a range needs before and after it to look as it does in its row. */
function marksAround({ cells, flow }: Layout, [start, end]: Range): [string, string] {
  if (cells.every((cell) => cell.text < "\u0590")) return ["", ""];
  const { cells: all, placeOf } = isolate(cells, start, end, flow);
  // Marks between its characters are no use here: such a range is cut where its direction changes.
  if (placeOf(end - start - 1) - placeOf(0) !== end - start - 1) return ["", ""];
  const text = (some: readonly Cell[], next: PlacedCell): string =>
    next.run.drawing ? "" : some.map((cell) => cell.text).join("");
  return [text(all.slice(0, placeOf(0)), cells[start]), text(all.slice(placeOf(0) + end - start), cells[end - 1])];
}

/** A range of one row's cells as a text of its own, behind the sign's own tags. It has no alignment or position. */
export function pieceText(sign: Sign, layout: Layout, [start, end]: Range): Sign {
  sign.work.spend(sign.stepsToRewrite);
  const own = layout.cells.slice(start, end);
  const [before, after] = marksAround(layout, [start, end]);
  const lastInked = own.findLastIndex((cell) => cell.text !== " ");
  const karaokeTags = karaokeWriter();
  const tagsWhere = (from: number, to: number | undefined, isKept: TagTest): readonly Tag[] =>
    keepTags(tagsOf(sign.parts.slice(from, to)), isKept);
  // The stand-in position tells cleanParts that no \t is needed against collisions.
  const parts: TextPart[] = [
    {
      type: "tags",
      tags: [
        { name: "an", value: 7 },
        { name: "pos", x: 0, y: 0 },
      ],
    },
  ];
  let next = 0;
  for (const [from, to] of splitRanges(own.length, (i) => own[i].run !== own[i - 1].run)) {
    const { run, startsRun } = own[from];
    const mode: Tag[] = [
      { name: "pbo", value: run.drawing?.baselineOffset ?? 0 },
      { name: "p", value: run.drawing?.scale ?? 0 },
    ];
    const karaoke = from === 0 || startsRun ? karaokeTags(karaokeOf(layout, start + from, end)) : [];
    pushTags(
      parts,
      tagsWhere(next, run.part, (tag) => !isRewritten(tag)),
    );
    pushTags(parts, [...karaoke, ...mode]);
    // A space at the end is there for its underline or box, and would be trimmed.
    const texts = own.slice(from, to).map(({ text }, i) => (from + i > lastInked ? "\u00a0" : text));
    const text = escapeText((from === 0 ? before : "") + texts.join("") + (to === own.length ? after : ""));
    parts.push(run.drawing ? { type: "drawing", text: run.text } : { type: "text", text });
    next = run.part;
  }
  // An origin and clips act on a piece even from behind it.
  const closing = [...tagsWhere(next, undefined, (tag) => hasCoordinates(tag) && !isRewritten(tag))];
  // Only the last \fe counts, and only whether it is -1.
  const { fe } = layout.evaluation.finalState;
  if ((fe === -1) !== (own[own.length - 1].run.state.fe === -1)) closing.push({ name: "fe", value: fe });
  pushTags(parts, closing);
  const piece = sign.with(cleanParts(parts, sign.context));
  const mayWrap = own.some((cell, i) => cell.text === " " && i < lastInked);
  const wraps = mayWrap && sign.times.some((time) => piece.layoutAt(time).rows.length > 1);
  return wraps ? sign.with(setTags(piece.text, "\\q2")) : piece;
}
