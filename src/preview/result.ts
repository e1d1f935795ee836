import { dirname } from "node:path";
import { Ass, type LoadOptions } from "../ass/ass.ts";
import type { Line } from "../ass/line.ts";
import { KirafxError, type Warning } from "../base/error.ts";
import type { Size } from "../base/geometry.ts";
import { lazy } from "../base/lazy.ts";
import { limits } from "../base/limits.ts";
import { sha256 } from "../base/platform/sha256.ts";
import { lastWhere } from "../base/search.ts";
import type { ColorMatrix, ColorShift } from "../color/ycbcr.ts";
import { type Bulk, parseResult } from "../render/bulk.ts";
import type { mediaOf } from "../render/media.ts";
import { Track } from "../render/track.ts";
import { resolveTimestamps } from "../time/source.ts";
import { playable } from "./media.ts";
import { type Playback, piecesOf } from "./pieces.ts";
import type { FontsHeader, LineInfo, LinePieces, ResultInfo, ShownEvents, WindowInfo } from "./protocol.ts";

/** What a run's thread tells of its `Ass`, besides the output's bytes. */
export interface RunData {
  readonly input?: string;
  readonly load: LoadOptions;
  /** The input's headers. The output's count from another folder. */
  readonly video?: string;
  readonly timecodes?: string;
  readonly media: ReturnType<typeof mediaOf>;
  readonly storage: Size;
  readonly aspect: number;
  readonly colorShift?: ColorShift;
  readonly videoMatrix?: ColorMatrix;
}

const MOST = { lines: 5000, frames: 1_000_000, shown: 60, text: 600 };
/** How long the timeline goes on after the last event. */
const TAIL = 2000;

let lastId = 0;

const cut = (text: string, most: number): string => (text.length > most ? `${text.slice(0, most)}…` : text);

function lineInfo(line: Line): LineInfo {
  const { i, startTime, endTime, style } = line;
  try {
    return { i, startTime, endTime, style, text: cut(line.text.replace(/\\[Nnh]/g, " "), 120) };
  } catch (error) {
    if (error instanceof KirafxError) return { i, startTime, endTime, style, text: "" };
    throw error;
  }
}

/** The output of one good run, and all that the page asks about it. */
export class Result {
  readonly info: ResultInfo;
  /** Each frame's time, and then how many events each has on screen. */
  readonly frames: Int32Array;
  readonly media: ReturnType<typeof playable>;
  /** The lines of the timeline, by their index. */
  readonly lines: ReadonlyMap<number, Line>;
  readonly #io: Ass;
  readonly #track: Track;
  #playback: Playback | undefined;
  /** The layout chose its fallback faces in the order of the sources, and the order can decide a face. */
  readonly #chooseFaces = lazy(() => {
    const sources = [...this.lines.values()].map(({ event }) => event).filter(({ comment }) => comment);
    this.#track.fonts.add(sources, this.#io.document);
  });

  private constructor(io: Ass, bulk: Bulk | undefined, data: RunData, time: number) {
    this.#io = io;
    this.#track = new Track(io.document, io.fonts, bulk);
    const { sources } = io;
    const lines = (sources.length > 0 ? sources : io.lines.filter(({ comment }) => !comment)).slice(0, MOST.lines);
    this.lines = new Map(lines.map((line) => [line.i, line]));
    this.media = playable(data.media);
    this.frames = this.#listFrames(data);
    // Counted from the clock, so that a page left open knows the results of the next server for new ones.
    lastId = Math.max(lastId + 1, Date.now());
    this.info = {
      id: lastId,
      playRes: { width: io.meta.playResX, height: io.meta.playResY },
      storage: data.storage,
      aspect: data.aspect,
      colorShift: data.colorShift,
      videoMatrix: data.videoMatrix,
      rasterArea: limits.rasterArea,
      media: this.media.info,
      lines: lines.map(lineInfo).sort((a, b) => a.startTime - b.startTime),
      events: this.#track.length,
      time,
    };
  }

  /** `onWarning` hears of fonts and glyphs that turn out to be missing as frames are drawn. */
  static async open(bytes: Uint8Array, data: RunData, time: number, onWarning: (warning: Warning) => void) {
    const ofFonts = (warning: Warning): unknown => /font|glyph/.test(warning.code) && onWarning(warning);
    const { document, bulk } = parseResult(bytes);
    const io = await Ass.parse(document.toBytes(), {
      ...data.load,
      encoding: "utf-8",
      path: data.input,
      onWarning: ofFonts,
    });
    return new Result(io, bulk, data, time);
  }

  #listFrames({ load, video, timecodes, input }: RunData): Int32Array {
    const hints = { option: load.timestamps, video, timecodes, folder: input && dirname(input), warn: () => {} };
    const timestamps = resolveTimestamps(hints);
    const end = this.#io.document.events.reduce((latest, { endTime }) => Math.max(latest, endTime), this.#track.end);
    const ofVideo = (this.media.video && timestamps.frameCount) || 0;
    const count = Math.min(MOST.frames, Math.max(ofVideo, timestamps.timeToFrame(Math.min(end, 2e9) + TAIL) + 1));
    const numbers = new Int32Array(2 * count);
    for (let frame = 0; frame < count; frame++) {
      numbers[frame] = timestamps.exactTime(frame);
      numbers[count + frame] = this.#track.countAt(numbers[frame]);
    }
    return numbers;
  }

  window(time: number): WindowInfo {
    this.#chooseFaces();
    return { ...this.#track.windowAt(time), fontsKey: this.#fontsKey() };
  }

  /** The length of a header, the header as JSON, and the font collection. */
  fonts(): Uint8Array {
    const { files, ...rest } = this.#track.fonts.set;
    const header = Buffer.from(JSON.stringify({ ...rest, key: this.#fontsKey() } satisfies FontsHeader));
    return Buffer.concat([new Uint8Array(Uint32Array.of(header.length).buffer), header, ...files]);
  }

  shown(time: number): ShownEvents {
    const events = this.#track.between(time, time + 0.5, MOST.shown);
    const texts = events.map((event) => this.#io.document.formatEvent(event).trimEnd());
    return { count: this.#track.countAt(time), events: texts.map((text) => cut(text, MOST.text)) };
  }

  /** A line's boxes at a time, when the page has played from `since`. */
  pieces(i: number, time?: number, since = 0): LinePieces | null {
    const line = this.lines.get(i);
    if (!line) return null;
    if (this.#playback?.since !== since) {
      const times = this.frames.subarray(0, this.frames.length / 2);
      const frameFrom = (from: number): number => times[lastWhere(0, (n) => n < 0 || times[n] < from) + 1] ?? from;
      this.#playback = { since, collisions: line.collisions.inPlayback((from) => frameFrom(Math.max(from, since))) };
    }
    return piecesOf(line, time ?? line.startTime, this.#playback);
  }

  #fontsKey(): string {
    return sha256(this.#track.fonts.describe());
  }
}
