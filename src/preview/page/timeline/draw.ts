import { formatTime } from "../../../time/ass-time.ts";
import type { LineInfo } from "../../protocol.ts";
import { piecesOf } from "../pieces.ts";
import { loopSpan } from "../player.ts";
import { current, frameAt, frames, looping } from "../store.ts";
import type { Lane } from "./lanes.ts";
import { view } from "./view.ts";

/** The heights of the timeline's rows, in CSS pixels. styles/timeline.css gives their labels the same. */
export const ROW = { ruler: 24, graph: 44, lane: 28 };
/** A line narrower than this shows no syllables. */
const DETAIL_WIDTH = 90;
const TICKS = [100, 200, 500, 1000, 2000, 5000, 10_000, 30_000, 60_000, 120_000, 300_000, 600_000, 3_600_000];

interface Sheet {
  readonly pen: CanvasRenderingContext2D;
  readonly width: number;
  readonly height: number;
  x(ms: number): number;
}

function drawRuler({ pen, width, height, x }: Sheet): void {
  const { start, length } = view.value;
  const tick = TICKS.find((ms) => (ms * width) / length >= 70) ?? length / 8;
  for (let ms = Math.floor(start / tick) * tick; ms < start + length; ms += tick) {
    pen.fillStyle = "#ffffff10";
    pen.fillRect(Math.round(x(ms)), 0, 1, height);
    pen.fillStyle = "#9aa1b2";
    pen.fillText(formatTime(ms).replace(tick < 1000 ? /^0:0?|0$/g : /^0:0?|\.\d+$/g, ""), x(ms) + 5, ROW.ruler / 2);
  }
}

/** Each column shows its busiest frame, against the busiest of the whole result. */
function drawGraph({ pen, width }: Sheet, peak: number): void {
  const { start, length } = view.value;
  const { counts } = frames.value;
  for (let column = 0; column < width; column++) {
    const [first, last] = [column, column + 1].map((edge) => frameAt(start + (edge * length) / width));
    const most = counts.subarray(first, last + 1).reduce((a, b) => Math.max(a, b), 0);
    if (most === 0) continue;
    const bar = Math.max(1.5, (most / peak) * (ROW.graph - 8));
    const top = ROW.ruler + ROW.graph - 3 - bar;
    pen.fillStyle = "#8b9dff48";
    pen.fillRect(column, top, 1, bar);
    pen.fillStyle = "#8b9dff";
    pen.fillRect(column, top, 1, 1.5);
  }
}

/** The syllables that a line shows on the timeline at its present zoom. */
export function visibleSyllables(line: LineInfo, width: number) {
  const isWide = ((line.endTime - line.startTime) * width) / view.value.length >= DETAIL_WIDTH;
  const syllables = (isWide && piecesOf(line)?.syl) || [];
  return syllables.length > 1 ? syllables : [];
}

function drawLine({ pen, width, x }: Sheet, line: LineInfo, top: number, hue: number): void {
  const left = Math.max(-10, x(line.startTime));
  const right = Math.min(width + 10, x(line.endTime));
  const middle = top + ROW.lane / 2;
  const isCurrent = line === current.value;
  pen.save();
  pen.beginPath();
  pen.roundRect(left, top + 2, Math.max(2, right - left - 1), ROW.lane - 4, 4);
  pen.fillStyle = `hsl(${hue} ${isCurrent ? "50% 34%" : "30% 24%"})`;
  pen.fill();
  pen.clip();
  const syllables = visibleSyllables(line, width);
  for (const { startTime, endTime, text } of syllables) {
    const from = x(startTime);
    const to = x(endTime);
    pen.fillStyle = "#00000055";
    if (startTime > line.startTime) pen.fillRect(Math.round(from), top, 1, ROW.lane);
    pen.fillStyle = `hsl(${hue} 70% 92%)`;
    const needed = pen.measureText(text).width;
    if (needed * 0.7 < to - from - 2)
      pen.fillText(text, Math.max(from + 1.5, (from + to - needed) / 2), middle, to - from - 2);
  }
  pen.fillStyle = `hsl(${hue} 70% 92%)`;
  if (syllables.length === 0 && right - left > 24) pen.fillText(line.text, Math.max(0, left) + 6, middle);
  pen.restore();
}

function drawLoop({ pen, height, x }: Sheet, line: LineInfo): void {
  const [left, right] = loopSpan(line).map(x);
  pen.fillStyle = "#ffd16614";
  pen.fillRect(left, 0, right - left, height);
  pen.fillStyle = "#ffd166";
  pen.fillRect(left, 0, right - left, 2);
}

/** Draws the ruler, the graph of events per frame and the lanes. */
export function drawTimeline(canvas: HTMLCanvasElement, lanes: readonly Lane[], peak: number): void {
  const height = ROW.ruler + ROW.graph + lanes.length * ROW.lane + 4;
  canvas.style.height = `${height}px`;
  const width = canvas.clientWidth;
  Object.assign(canvas, { width: width * devicePixelRatio, height: height * devicePixelRatio });
  const pen = canvas.getContext("2d") as CanvasRenderingContext2D;
  pen.scale(devicePixelRatio, devicePixelRatio);
  Object.assign(pen, { font: `12px ${getComputedStyle(canvas).fontFamily}`, textBaseline: "middle" });
  const { start, length } = view.value;
  const sheet = { pen, width, height, x: (ms: number): number => ((ms - start) * width) / length };
  drawRuler(sheet);
  if (looping.value && current.value) drawLoop(sheet, current.value);
  drawGraph(sheet, peak);
  for (const [row, { lines, hue }] of lanes.entries()) {
    for (const line of lines.filter(({ startTime, endTime }) => endTime >= start && startTime <= start + length)) {
      drawLine(sheet, line, ROW.ruler + ROW.graph + row * ROW.lane, hue);
    }
  }
}
