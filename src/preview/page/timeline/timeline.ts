import { byId, element } from "../dom.ts";
import { piecesArrived } from "../pieces.ts";
import { goToLine, seek } from "../player.ts";
import { watch } from "../signal.ts";
import { current, frames, looping, result, time } from "../store.ts";
import { drawTimeline, ROW, visibleSyllables } from "./draw.ts";
import { type Lane, lanesOf } from "./lanes.ts";
import { reveal, setView, view, zoom } from "./view.ts";

/** How far the pointer must move before a click becomes a drag. */
const SLOP = 4;

const canvas = byId<HTMLCanvasElement>("lanes");
let lanes: Lane[] = [];
let peak = 0;

const timeAt = ({ offsetX }: MouseEvent): number =>
  view.value.start + (offsetX * view.value.length) / canvas.clientWidth;

function lineAt(event: MouseEvent) {
  const ms = timeAt(event);
  const lane = lanes[Math.floor((event.offsetY - ROW.ruler - ROW.graph) / ROW.lane)];
  return lane?.lines.findLast(({ startTime, endTime }) => startTime <= ms && ms < endTime);
}

/** A click on a line goes to the start of its syllable there, or of the line. Anywhere else, and dragging, scrubs. */
function mountPointer(): void {
  let pressedAt = 0;
  canvas.onpointerdown = (event) => {
    canvas.setPointerCapture(event.pointerId);
    pressedAt = event.offsetX;
    const line = lineAt(event);
    const ms = timeAt(event);
    if (!line) return seek(ms);
    goToLine(line, visibleSyllables(line, canvas.clientWidth).findLast(({ startTime }) => startTime <= ms)?.startTime);
  };
  canvas.onpointermove = (event) => {
    const line = lineAt(event);
    Object.assign(canvas, { title: line ? `${line.i + 1}: ${line.text}` : "", className: line ? "on-line" : "" });
    if (!canvas.hasPointerCapture(event.pointerId) || Math.abs(event.offsetX - pressedAt) < SLOP) return;
    pressedAt = Number.POSITIVE_INFINITY;
    const { start, length } = view.value;
    seek(Math.min(start + length, Math.max(start + 50, timeAt(event))));
  };
  const onWheel = (event: WheelEvent): void => {
    const { deltaX, deltaY, ctrlKey, metaKey, shiftKey } = event;
    const scrolls = byId("timeline").scrollHeight > byId("timeline").clientHeight;
    if (scrolls && !ctrlKey && !metaKey && !shiftKey && deltaX === 0) return;
    event.preventDefault();
    if (ctrlKey || metaKey) zoom(1.002 ** deltaY, timeAt(event));
    else setView(view.value.start + ((deltaX || deltaY) * view.value.length) / canvas.clientWidth);
  };
  canvas.addEventListener("wheel", onWheel, { passive: false });
}

export function mountTimeline(): void {
  const redraw = (): void => drawTimeline(canvas, lanes, peak);
  result.listen(() => {
    lanes = lanesOf(result.value?.lines ?? []);
    peak = frames.value.counts.reduce((a, b) => Math.max(a, b), 0);
    byId("peak").textContent = `peak ${peak.toLocaleString("en")}`;
    byId("lane-names").replaceChildren(...lanes.map(({ style }) => element("div", { title: style }, style)));
    setView(view.value.start);
  });
  watch([time], () => reveal(time.value));
  watch([view, current, looping, piecesArrived], redraw);
  watch([time, view], () => {
    byId("playhead").style.left = `${(100 * (time.value - view.value.start)) / view.value.length}%`;
  });
  new ResizeObserver(redraw).observe(byId("timeline"));
  mountPointer();
}
