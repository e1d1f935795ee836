import { Ass } from "../ass/ass.ts";
import { finite } from "../base/arguments.ts";
import { concatBytes } from "../base/bytes.ts";
import { KirafxError, show } from "../base/error.ts";
import { type FilePath, toPath } from "../base/file-path.ts";
import type { Bounds } from "../base/geometry.ts";
import { lazy } from "../base/lazy.ts";
import { checkLimit } from "../base/limits.ts";
import { checkOptions } from "../base/options.ts";
import { Color, type ColorLike } from "../color/color.ts";
import { formatTime } from "../time/ass-time.ts";
import type { FrameRate } from "../time/rate.ts";
import type { TimeSpan } from "../time/span.ts";
import { Timestamps } from "../time/timestamps.ts";
import { readVideoMatrix } from "../time/video.ts";
import { parseResult } from "./bulk.ts";
import { colorShiftOf } from "./colors.ts";
import { sharedLibass } from "./libass/binary.ts";
import { inkBox } from "./libass/ink.ts";
import { type Drawn, TooLargeToDraw, type View } from "./libass/libass.ts";
import { paint, recolored } from "./libass/paint.ts";
import { MOST_FPS, saveGif } from "./output/gif.ts";
import { contactSheet } from "./output/sheet.ts";
import { checkSpan, type Film, filmOf, samplesOf, spread } from "./output/times.ts";
import { saveVideo } from "./output/video.ts";
import { type Backdrop, videoFrame, videoFrames } from "./output/video-input.ts";
import { blankPicture, type Picture, SLATE } from "./picture.ts";
import { checkPasses, hasManyPasses, likeliestTooLarge } from "./too-large.ts";
import { Track } from "./track.ts";
import {
  counting,
  measuringView,
  type PictureView,
  pictureViewOf,
  sizeOf,
  toScript,
  type ViewOptions,
} from "./view.ts";

/** How a `Renderer`'s pictures look. */
export interface RenderOptions extends ViewOptions {
  /** A colour, or `"checker"`. By default a frame is clear, and sheets, GIFs and videos are slate grey. */
  readonly background?: ColorLike;
  /** The path of a video to draw over, in the place of a background. It needs ffmpeg. */
  readonly video?: string;
}

/** How a contact sheet is made up. */
export interface SheetOptions {
  /** How many pictures, evenly spaced in time. Default: 12. */
  readonly frames?: number;
  /** How many in a row. By default, what makes the sheet about 4:3. */
  readonly columns?: number;
}

/** How a GIF or a video is made. */
export interface FilmOptions {
  /** By default, the rate of the video drawn over, else of `io.timestamps`. */
  readonly fps?: FrameRate;
  /** Told how far the work is, from 0 to 1. */
  onProgress?(fraction: number): void;
}

/** What one frame asks of a player. */
export interface FrameCost {
  /** The milliseconds that libass took, without loading or blending. As in a player, earlier frames fill its caches. */
  readonly drawTime: number;
  /** The events on screen. */
  readonly events: number;
  /** The bitmaps that the player has to blend. */
  readonly bitmaps: number;
  /** Their area in all. */
  readonly pixels: number;
}

/**
 * Draws an `Ass` as it stands now, written lines included, with libass and the fonts that the layout chose.
 * @example
 * await savePng(new Renderer(io, { width: 960, background: "black" }).frame(12_500), "frame.png");
 */
export class Renderer {
  /** The width of its pictures. */
  readonly width: number;
  /** The height of its pictures. */
  readonly height: number;
  readonly #io: Ass;
  readonly #options: RenderOptions;
  readonly #track: Track;
  readonly #view: PictureView;
  readonly #videoTimes = lazy(() => {
    const { video } = this.#options;
    return video === undefined ? undefined : Timestamps.fromVideoSync(video);
  });
  readonly #backdrop = lazy((): Backdrop | undefined => {
    const { video } = this.#options;
    return video === undefined ? undefined : { path: video, matrix: readVideoMatrix(video) };
  });
  /** The last stretch of the track that was drawn from. */
  #window: { readonly text: string; readonly hasManyPasses: boolean } | undefined;
  readonly #colorShift = lazy(() => colorShiftOf(this.#io, this.#backdrop()?.matrix));

  constructor(io: Ass, options: RenderOptions = {}) {
    if (!(io instanceof Ass)) throw new KirafxError(`A Renderer takes what Ass.load gives, not ${show(io)}`);
    this.#options = checkOptions(options, "Renderer", ["videoSize", "crop", "width", "background", "video"]);
    this.#io = io;
    this.#view = pictureViewOf(io, options, options.video);
    const { document, bulk } =
      io.written > 0 ? parseResult(concatBytes([...io.chunks()])) : { document: io.document.clone() };
    this.#track = new Track(document, io.fonts, bulk);
    ({ width: this.width, height: this.height } = sizeOf(this.#view.region));
  }

  /** The picture at a time, in milliseconds from the start of the video. */
  frame(time: number): Picture {
    return this.#still(finite(time, "A frame's time"), this.#options.background);
  }

  /**
   * Has libass draw a frame, and measures the work. Ask for frames in order, as a player does.
   * @example
   * const slow = [...io.frames(0, 5000)].filter(({ startTime }) => renderer.cost(startTime).drawTime > 40);
   */
  cost(time: number): FrameCost {
    const { masks, took } = this.#draw(finite(time, "A frame's time"), this.#view);
    const pixels = masks.reduce((sum, { w, h }) => sum + w * h, 0);
    return { drawTime: took, events: this.#track.countAt(time), bitmaps: masks.length, pixels };
  }

  /** The box in script pixels of all that is drawn within a span, such as a line's; undefined if nothing is. */
  inkBounds(span: TimeSpan): Bounds | undefined {
    checkSpan(span);
    const view = measuringView(this.#io, 400, this.#view.storage);
    const box = inkBox(samplesOf(span), (time) => this.#draw(time, view));
    return box && toScript(box, view, this.#io.meta);
  }

  /**
   * Pictures from all through a span, in a grid, each with its time.
   * @example
   * await savePng(new Renderer(io, { width: 480 }).contactSheet(line, { frames: 9 }), "sheet.png");
   */
  contactSheet(span: TimeSpan, options: SheetOptions = {}): Picture {
    const { frames = 12, columns } = checkOptions(options, "contactSheet", ["frames", "columns"]);
    checkSpan(span);
    checkLimit(
      "rasterArea",
      counting(frames, "The number of frames") * this.width * this.height,
      "Pixels in the sheet",
    );
    // Whole centiseconds, so that a label is the very time that was drawn.
    const times = spread(span.startTime, span.endTime, frames).map((time) => Math.floor(time / 10) * 10);
    const draw = (time: number): Picture => this.#still(time, this.#opaque());
    return contactSheet(
      times,
      this,
      draw,
      columns === undefined ? columns : counting(columns, "The number of columns"),
    );
  }

  /**
   * Writes a span as a looping GIF, which fewer `colors` (4 to 255) make smaller. It needs no other program.
   * @example
   * await new Renderer(io, { width: 640 }).saveGif("line.gif", line);
   */
  async saveGif(
    target: FilePath,
    span: TimeSpan,
    options: FilmOptions & { readonly colors?: number } = {},
  ): Promise<void> {
    const path = toPath(target, "saveGif needs a file's path");
    const { fps, colors, onProgress } = checkOptions(options, "saveGif", ["fps", "colors", "onProgress"]);
    const own = this.#timestamps(fps);
    const isTooFast = fps === undefined && own.fps > MOST_FPS;
    const timestamps = isTooFast ? Timestamps.fromFps(own.fps / Math.ceil(own.fps / MOST_FPS)) : own;
    const film = filmOf(timestamps, span, "gifFrames");
    await saveGif(path, (part) => this.#pictures(part), film, this, { onProgress, colors });
  }

  /** Writes a span as mp4, mkv or webm, with the sound of `audio` or else of the video. It needs ffmpeg. */
  async saveVideo(
    target: FilePath,
    span: TimeSpan,
    options: FilmOptions & { readonly audio?: string } = {},
  ): Promise<void> {
    const path = toPath(target, "saveVideo needs a file's path");
    const { fps, audio, onProgress } = checkOptions(options, "saveVideo", ["fps", "audio", "onProgress"]);
    const video = this.#backdrop();
    const film = filmOf(this.#timestamps(fps), span);
    const draw = (frame: number): Picture => {
      onProgress?.(frame / film.times.length);
      return this.#paintOver(blankPicture(this, video === undefined ? this.#opaque() : undefined), film.times[frame]);
    };
    const complaints = await saveVideo(path, draw, film, this.#view, { video, audio });
    if (complaints === "") return;
    this.#io.warn(`ffmpeg found faults, so look at the result for damaged frames: ${complaints.split(/\r?\n/)[0]}`);
  }

  #timestamps(fps: FrameRate | undefined): Timestamps {
    if (fps !== undefined) return Timestamps.fromFps(fps);
    const isChosen = this.#io.options.timestamps !== undefined;
    return isChosen ? this.#io.timestamps : (this.#videoTimes() ?? this.#io.timestamps);
  }

  #opaque(): ColorLike {
    const { background = SLATE } = this.#options;
    return background === "checker" ? background : Color.from(background).withAlpha(0);
  }

  #still(time: number, background: ColorLike | undefined): Picture {
    const video = this.#backdrop();
    if (video === undefined) return this.#paintOver(blankPicture(this, background), time);
    // A time between two frames has the earlier one behind it.
    const film = { fps: 1000, times: [this.#videoTimes()?.snap(time) ?? time] };
    return this.#paintOver(videoFrame(video, this.#view, film), time);
  }

  /** The opaque pictures of a film's frames, in order. */
  async *#pictures(film: Film): AsyncGenerator<Picture> {
    const video = this.#backdrop();
    if (video === undefined) {
      for (const time of film.times) yield this.#paintOver(blankPicture(this, this.#opaque()), time);
      return;
    }
    let frame = 0;
    for await (const ground of videoFrames(video, this.#view, film)) yield this.#paintOver(ground, film.times[frame++]);
  }

  #paintOver(picture: Picture, time: number): Picture {
    const shift = this.#colorShift();
    paint(recolored(this.#draw(time, this.#view), shift), picture.data);
    return picture;
  }

  #draw(time: number, view: View): Drawn {
    const { text } = this.#track.windowAt(time);
    if (this.#window?.text !== text) this.#window = { text, hasManyPasses: hasManyPasses(text) };
    for (const event of this.#window.hasManyPasses ? this.#track.between(time, time + 0.5) : []) {
      if (hasManyPasses(event.text)) checkPasses(event, time, view, this.#io.document, this.#io.fonts);
    }
    try {
      return sharedLibass().draw(text, this.#track.fonts.set, time, view);
    } catch (cause) {
      if (!(cause instanceof TooLargeToDraw)) throw cause;
      const line = likeliestTooLarge(this.#track.between(time, time + 0.5), this.#io.document)?.lineNumber;
      throw new TooLargeToDraw(`At ${formatTime(time)}: ${cause.message}`, { file: this.#io.path, line, cause });
    }
  }
}
