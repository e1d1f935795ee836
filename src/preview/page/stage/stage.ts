import { byId } from "../dom.ts";
import { mediaNote } from "../media.ts";
import { oneAtATime, Signal, watch } from "../signal.ts";
import { connected, playingSince, result, time } from "../store.ts";
import type { Painted, PaintRequest } from "./painter.ts";
import { mountVideoColors } from "./video-colors.ts";

const WIDEST = 1920;
/** A frame of an old result that has taken this long is given up, with the worker that draws it. */
const PATIENCE = 1500;

const canvas = byId<HTMLCanvasElement>("subtitles");
const pixelWidth = new Signal(0);
const paintError = new Signal("");

let painter = new Worker("/painter.js");

function ask(wanted: PaintRequest): Promise<Painted | undefined> {
  return new Promise((resolve) => {
    const timer = setInterval(() => {
      if (result.value?.id === wanted.resultId) return;
      painter.terminate();
      painter = new Worker("/painter.js");
      answer(undefined);
    }, PATIENCE);
    const answer = (painted: Painted | undefined): void => {
      clearInterval(timer);
      resolve(painted);
    };
    painter.onmessage = ({ data }) => answer(data);
    painter.onerror = () => answer({ error: "libass could not start in this browser" });
    painter.postMessage(wanted);
  });
}

const repaint = oneAtATime(async () => {
  if (!result.value || pixelWidth.value === 0) return;
  const { id, aspect, storage, colorShift, rasterArea } = result.value;
  const size = { width: pixelWidth.value, height: Math.max(1, Math.round(pixelWidth.value / aspect)) };
  const wanted = { resultId: id, time: time.value, view: { ...size, storage }, colorShift, rasterArea };
  const painted = await ask(wanted);
  if (!painted) return;
  playingSince.value = painted.since ?? wanted.time;
  paintError.value = painted.error ?? "";
  const context = canvas.getContext("2d") as CanvasRenderingContext2D;
  if (canvas.width !== size.width || canvas.height !== size.height) Object.assign(canvas, size);
  else context.clearRect(0, 0, size.width, size.height);
  if (painted.patch) context.putImageData(painted.patch.image, painted.patch.left, painted.patch.top);
  Object.assign(canvas.dataset, { result: id, time: wanted.time });
});

/** Keeps the picture drawn at the playhead, at the size it has on screen. Frames that take too long are skipped. */
export function mountStage(): void {
  mountVideoColors();
  new ResizeObserver(([{ contentRect }]) => {
    pixelWidth.value = Math.min(WIDEST, Math.round(contentRect.width * devicePixelRatio));
  }).observe(byId("picture"));
  watch([result], () => byId("picture").style.setProperty("--aspect", `${result.value?.aspect ?? 16 / 9}`));
  watch([result, time, pixelWidth, connected], repaint);
  watch([mediaNote, paintError], () => {
    const note = paintError.value || mediaNote.value;
    Object.assign(byId("note"), { textContent: note, title: note, className: paintError.value ? "bad" : "" });
  });
}
