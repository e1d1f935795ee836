import { setLimits } from "../../../base/limits.ts";
import type { ColorShift } from "../../../color/ycbcr.ts";
import type { LibassBinary } from "../../../render/libass/instance.ts";
import { type FontSet, Libass, type View } from "../../../render/libass/libass.ts";
import { paint, recolored, trimmed } from "../../../render/libass/paint.ts";
import type { FontsHeader, WindowInfo } from "../../protocol.ts";
import { getJson, request } from "../request.ts";

// The page's worker. It runs libass, on the part of the result that is around the playhead.

export interface PaintRequest {
  readonly resultId: number;
  readonly time: number;
  readonly view: View;
  readonly colorShift?: ColorShift;
  readonly rasterArea: number;
}

/** The part of the frame that has ink, if any; or why it could not be drawn. */
export interface Painted {
  readonly patch?: { readonly image: ImageData; readonly left: number; readonly top: number };
  readonly error?: string;
  /** The time from which libass has played up to it. */
  readonly since?: number;
}

declare function importScripts(url: string): void;
declare const libassLoader: LibassBinary["loader"];

const WINDOWS_KEPT = 4;

importScripts("/libass.js");
const libass = WebAssembly.compileStreaming(fetch("/libass.wasm")).then(
  (module) => new Libass({ loader: libassLoader, module }),
);

let held: { resultId: number; windows: WindowInfo[]; coming?: Promise<unknown> } = { resultId: -1, windows: [] };
/** `fetchedFor` is the window whose needs made them be fetched. */
let fonts: (FontSet & { key: string; fetchedFor: WindowInfo }) | undefined;

const find = (time: number): WindowInfo | undefined =>
  held.windows.find(({ start, end }) => start <= time && time < end);

async function fetchWindow(time: number): Promise<WindowInfo> {
  const owner = held;
  const window = await getJson<WindowInfo>(`/window?time=${time}`);
  owner.windows = [window, ...owner.windows].slice(0, WINDOWS_KEPT);
  return window;
}

async function windowAt({ resultId, time }: PaintRequest): Promise<WindowInfo> {
  if (held.resultId !== resultId) held = { resultId, windows: [] };
  const ready = find(time);
  if (!ready) await held.coming;
  const window = find(time) ?? (await fetchWindow(time));
  // A second frame from one window means that the playhead is moving: the next window is fetched meanwhile.
  const owner = held;
  if (ready && !owner.coming && !find(window.end) && window.end < Number.MAX_SAFE_INTEGER) {
    const done = (): boolean => delete owner.coming;
    owner.coming = fetchWindow(window.end).then(done, done);
  }
  return window;
}

/** The server's fonts only ever grow, so the newest window's serve for the older ones too. */
async function newestFonts(): Promise<FontSet> {
  const [newest] = held.windows;
  if (fonts?.key !== newest.fontsKey && fonts?.fetchedFor !== newest) {
    const bytes = await (await request("/fonts")).arrayBuffer();
    const [length] = new Uint32Array(bytes, 0, 1);
    const header: FontsHeader = JSON.parse(new TextDecoder().decode(new Uint8Array(bytes, 4, length)));
    fonts = { ...header, files: [new Uint8Array(bytes, 4 + length)], fetchedFor: newest };
  }
  return fonts;
}

async function paintFrame(wanted: PaintRequest): Promise<Painted> {
  const { text } = await windowAt(wanted);
  const fontSet = await newestFonts();
  setLimits({ rasterArea: wanted.rasterArea });
  const renderer = await libass;
  const drawn = renderer.draw(text, fontSet, wanted.time, wanted.view);
  const ink = trimmed(recolored(drawn, wanted.colorShift));
  const patch = ink && { image: new ImageData(paint(ink), ink.width), left: ink.left, top: ink.top };
  return { patch, since: renderer.playingSince };
}

self.onmessage = async ({ data }: MessageEvent<PaintRequest>) => {
  const painted = await paintFrame(data).catch((error: Error): Painted => ({ error: error.message }));
  self.postMessage(painted, { transfer: painted.patch ? [painted.patch.image.data.buffer] : [] });
};
