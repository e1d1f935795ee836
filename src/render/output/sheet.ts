import type { Size } from "../../base/geometry.ts";
import { lazy } from "../../base/lazy.ts";
import { formatTime } from "../../time/ass-time.ts";
import { fontSetOf } from "../fonts/font-set.ts";
import { sharedLibass } from "../libass/binary.ts";
import { paint } from "../libass/paint.ts";
import { blankPicture, type Picture, paste } from "../picture.ts";

const GAP = 8;
const LABEL = 22;
const PAPER = "#171a21";
const LABEL_COLOR = "&HD0C4BE&";
/** The shape that a sheet comes nearest to, if the columns are left to it. */
const ASPECT = 4 / 3;

const labelFonts = lazy(() => fontSetOf([]));

/** Of the ways to arrange the tiles, the nearest to `ASPECT`; an empty place counts against one. */
function bestColumns(count: number, { width, height }: Size): number {
  const cost = (columns: number): number => {
    const rows = Math.ceil(count / columns);
    return Math.abs(Math.log((columns * width) / (rows * (height + LABEL)) / ASPECT)) + (rows * columns - count) / 4;
  };
  return Array.from({ length: count }, (_, i) => i + 1).reduce((best, next) => (cost(next) < cost(best) ? next : best));
}

/** The pictures at some times in a grid, row by row, each under its time. */
export function contactSheet(
  times: readonly number[],
  tile: Size,
  draw: (time: number) => Picture,
  wantedColumns = bestColumns(times.length, tile),
): Picture {
  const columns = Math.min(wantedColumns, times.length);
  const across = Math.max(tile.width, 3 * LABEL) + GAP;
  const down = tile.height + LABEL;
  const size = { width: columns * across + GAP, height: Math.ceil(times.length / columns) * down + GAP };
  const sheet = blankPicture(size, PAPER);
  const labels = times.map((time, i) => {
    const left = GAP + (i % columns) * across;
    const top = LABEL + Math.floor(i / columns) * down;
    paste(sheet, draw(time), left, top);
    const tags = `\\an1\\pos(${left},${top - 1})\\fs18\\bord0\\shad0\\q2\\c${LABEL_COLOR}`;
    return `Dialogue: 0:00:00.00,0:00:01.00,{${tags}}${formatTime(time)}`;
  });
  const head = ["[Script Info]", "ScriptType: v4.00+", `PlayResX: ${size.width}`, `PlayResY: ${size.height}`];
  const script = [...head, "[Events]", "Format: Start,End,Text", ...labels].join("\n");
  paint(sharedLibass().draw(script, labelFonts(), 0, size), sheet.data);
  return sheet;
}
