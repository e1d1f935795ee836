import { lazy } from "../base/lazy.ts";
import { type Cell, isSpace, splitRanges, trimRange } from "../layout/cell.ts";
import type { Layout } from "../layout/layout.ts";
import type { Line } from "./line.ts";
import type { PieceSource } from "./piece.ts";
import { Char, Row, Ruby, Syllable, Word } from "./pieces.ts";

/** A line's pieces of each kind, made when they are first asked for. */
export interface Division {
  rows(): readonly Row[];
  words(): readonly Word[];
  syls(): readonly Syllable[];
  chars(): readonly Char[];
  rubies(): readonly Ruby[];
}

/** A range of cells, spaces and all, and the karaoke syllable that it stands for if it is not its cells'. */
type Range = readonly [start: number, end: number, syl?: number];

const isBlank = (cell: Cell): boolean => isSpace(cell) || cell.isFiller === true;

function sourceOf(line: Line, [from, to, syl]: Range, i: number, isTrimmed = isBlank): PieceSource {
  const { cells, timings } = line.layout;
  const [inner, innerEnd] = trimRange(cells, from, to, isTrimmed);
  const [start, end] = inner < innerEnd ? [inner, innerEnd] : [from, from];
  const spaces = (first: number, last: number): number =>
    cells.slice(first, last).filter((cell) => !cell.isFiller && cell.text !== "\n").length;
  const cell = cells[Math.min(start, cells.length - 1)];
  const own = timings.slice(syl ?? cell.syl, (syl ?? cells[Math.max(start, end - 1)].syl) + 1);
  const time = {
    startTime: own.reduce((first, timing) => Math.min(first, timing.startTime), Infinity),
    endTime: own.reduce((last, timing) => Math.max(last, timing.endTime), -Infinity),
  };
  const prespace = spaces(from, inner);
  const postspace = spaces(innerEnd, to);
  const tags = own.map((timing) => timing.tags).join("");
  return { line, i, start, end, rowI: cell.row, prespace, postspace, time, tags, inlineFx: own[0].inlineFx };
}

/** Each word with the spaces after it, and the first of a row with those before it too. */
function wordRanges({ cells, rows }: Layout): Range[] {
  return rows.flatMap((row) => {
    const [first] = trimRange(cells, row.start, row.end, isBlank);
    const starts = (i: number): boolean => i > first && isSpace(cells[i - 1]) && !isSpace(cells[i]);
    const ranges = first === row.end ? [] : splitRanges(row.end - row.start, (i) => starts(row.start + i));
    return ranges.map(([start, end]): Range => [row.start + start, row.start + end]);
  });
}

/** Each syllable once for every row where it has text. Spaces alone on a row go with the nearest such part. */
function syllableRanges({ cells, timings }: Layout): Range[] {
  let at = 0;
  return timings.flatMap((_, syl) => {
    const starts = [at];
    let textRow: number | undefined;
    for (let rowStart = at; cells[at]?.syl === syl; at++) {
      if (cells[at].row !== cells[rowStart].row) rowStart = at;
      if (isBlank(cells[at])) continue;
      if (textRow !== undefined && textRow !== cells[at].row) starts.push(rowStart);
      textRow = cells[at].row;
    }
    return starts.map((start, i): Range => [start, starts[i + 1] ?? at, syl]);
  });
}

/** For each cell and for the end, the index of the last range that starts at or before it. */
function indexByCell(ranges: readonly Range[], count: number): Uint32Array {
  const index = new Uint32Array(count + 1);
  ranges.forEach(([start], i) => {
    index.fill(i, start, ranges[i + 1]?.[0]);
  });
  return index;
}

export function divide(line: Line): Division {
  const { layout } = line;
  const { cells } = layout;
  const words = lazy(() => wordRanges(layout));
  const syls = lazy(() => syllableRanges(layout));
  const wordAt = lazy(() => indexByCell(words(), cells.length));

  const syllable = (range: Range, i: number): Syllable => {
    const source = sourceOf(line, range, i);
    return new Syllable(source, wordAt()[source.start], layout.timings[range[2] ?? 0].highlights);
  };
  const charsOf = ([from, to]: Range): Range[] =>
    splitRanges(to - from, (i) => cells[from + i].startsChar)
      .map(([start, end]): Range => [from + start, from + end])
      .filter(([start]) => !cells[start].isFiller && cells[start].text !== "\n");
  const chars = (): Char[] => {
    let i = 0;
    return syls().flatMap((syl, sylI) =>
      charsOf(syl).map(
        (range, k) =>
          new Char(
            sourceOf(line, range, i++, () => false),
            wordAt()[range[0]],
            sylI,
            k,
          ),
      ),
    );
  };
  const rubies = (): Ruby[] => {
    const bases = new Map(
      syls()
        .map(([, , syl], i) => [syl, division.syls()[i]] as const)
        .reverse(),
    );
    const based = layout.rubies.filter(({ syl }) => bases.has(syl));
    return based.map(({ block, syl, startTime, endTime }, i) => {
      const base = bases.get(syl) as Syllable;
      const { rowI, tags, inlineFx } = base;
      const range = { block, start: 0, end: block.cells.length, prespace: 0, postspace: 0 };
      return new Ruby({ line, i, ...range, rowI, tags, inlineFx, time: { startTime, endTime } }, base);
    });
  };

  const division: Division = {
    rows: lazy(() => layout.rows.map(({ start, end }, i) => new Row(sourceOf(line, [start, end], i)))),
    words: lazy(() => words().map((range, i) => new Word(sourceOf(line, range, i)))),
    syls: lazy(() => syls().map(syllable)),
    chars: lazy(chars),
    rubies: lazy(rubies),
  };
  return division;
}
