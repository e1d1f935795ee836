import { KirafxError } from "../../base/error.ts";
import type { Bounds, Size } from "../../base/geometry.ts";
import { limits } from "../../base/limits.ts";
import { type Binding, type Instance, instantiate, type LibassBinary, type Mask } from "./instance.ts";

/** How a script is mapped to pixels. */
export interface View extends Size {
  /** The size the video is stored at: the unit of `\blur` and perspective without LayoutRes. Default: the view's. */
  readonly storage?: Size;
  /** The part to draw, in whole pixels of the view. Default: all of it. */
  readonly region?: Bounds;
}

/** The fonts libass may use. It sees no others, but for those embedded in the track. */
export interface FontSet {
  readonly files: readonly Uint8Array[];
  /** The family for missing families and characters. Without one, libass drops events, even drawings. */
  readonly defaultFamily: string;
  /** A track to draw once, at time 0, when the fonts are new: libass prefers faces in the order it first used them. */
  readonly primer?: string;
}

/** What libass drew, bottom layer first, valid until it is next used. */
export interface Drawn extends Size {
  readonly masks: readonly Mask[];
  readonly heap: Uint8Array;
  /** The milliseconds that libass took, not counting the loading of fonts and track. */
  readonly took: number;
}

/** The error for a frame whose bitmaps would take more memory than the limits allow. */
export class TooLargeToDraw extends KirafxError {}

interface Running {
  readonly instance: Instance;
  binding?: Binding;
  fonts?: FontSet;
  track?: string;
  time?: number;
  /** The time of the first frame since the track was loaded. */
  since?: number;
}

/** A step forward of up to this many milliseconds is playing; any other is a seek. */
const LONGEST_STEP = 250;

const encoder = new TextEncoder();

/** libass itself: the text of a script, fonts and a time in, masks out. It runs in Node and in a browser. */
export class Libass {
  readonly #binary: LibassBinary;
  #running: Running | undefined;

  constructor(binary: LibassBinary) {
    this.#binary = binary;
  }

  /** The time of the last seek, from which the last frame was played up to. Collisions before it are forgotten. */
  get playingSince(): number | undefined {
    return this.#running?.since;
  }

  /** Draws a frame. Fonts are loaded again only when they differ from the last call's. */
  draw(track: string, fonts: FontSet, time: number, view: View): Drawn {
    const drawn = this.#tryToDraw(track, fonts, time, view);
    if (drawn) return drawn;
    const remedy = "Look for a huge size, scale, border or drawing, or raise the limit with --limit rasterArea=N";
    const most = limits.rasterArea.toLocaleString("en");
    throw new TooLargeToDraw(
      `libass needs more memory for this frame than the rasterArea limit of ${most} allows. ${remedy}`,
    );
  }

  /** Undefined if the frame needs too much memory. */
  #tryToDraw(track: string, fonts: FontSet, time: number, view: View): Drawn | undefined {
    try {
      this.#running ??= { instance: instantiate(this.#binary) };
      const hasCaches = this.#running.fonts === fonts;
      const drawn = drawWith(this.#running, track, fonts, time, view);
      // Earlier frames' bitmaps may be what took the room. A failure has emptied the caches.
      return drawn || !hasCaches ? drawn : drawWith(this.#running, track, fonts, time, view);
    } catch (cause) {
      // After an abort the heap is in an unknown state, so the next call starts afresh.
      this.#running = undefined;
      const reason = cause === "exit(4)" ? "it is not an ASS script" : `it failed or ran out of memory (${cause})`;
      throw new KirafxError(`libass cannot draw this frame: ${reason}`, { cause });
    }
  }
}

function loadFonts(running: Running, fonts: FontSet): Binding {
  const { instance } = running;
  running.binding?.quitLibrary();
  running.binding?.delete();
  const binding = new instance.JASSUB(16, 16, fonts.defaultFamily);
  for (const [i, file] of fonts.files.entries()) {
    const address = instance._malloc(file.length);
    if (address === 0) throw new Error("no room for the fonts");
    instance.heap().set(file, address);
    binding.addFont(`font-${i}`, address, file.length);
  }
  binding.reloadFonts();
  if (fonts.primer !== undefined) {
    binding.createTrackMem(encoder.encode(fonts.primer));
    binding.rawRender(0, 1);
  }
  Object.assign(running, { binding, fonts, track: undefined });
  return binding;
}

/**
 * How large the heap may grow. libass makes a bitmap of a whole glyph, however little of it is in the frame, so one
 * huge letter can take gigabytes. It has room for what it was given, for some layers of the frame, and for four bitmaps
 * as large as the `rasterArea` limit.
 */
function heapAllowed(track: string, fonts: FontSet, pixels: number): number {
  const fontBytes = fonts.files.reduce((sum, file) => sum + file.length, 0);
  return 3 * fontBytes + 16 * track.length + 12 * pixels + 4 * limits.rasterArea;
}

function drawWith(running: Running, track: string, fonts: FontSet, time: number, view: View): Drawn | undefined {
  const binding = running.binding && running.fonts === fonts ? running.binding : loadFonts(running, fonts);
  // libass keeps a line where a collision first pushed it. Loading the track again makes it forget, as a seek should.
  const step = time - (running.time ?? time);
  if (running.track !== track || step < 0 || step > LONGEST_STEP) {
    binding.createTrackMem(encoder.encode(track));
    running.since = time;
  }
  Object.assign(running, { track, time });
  const { left, top, right, bottom } = view.region ?? { left: 0, top: 0, right: view.width, bottom: view.height };
  const width = right - left;
  const height = bottom - top;
  const storage = view.storage ?? view;
  binding.resizeCanvas(width, height, storage.width, storage.height);
  binding.setMargin(-top, bottom - view.height, -left, right - view.width);
  const { instance } = running;
  const allowed = heapAllowed(track, fonts, width * height);
  let wasRefused = false;
  instance.mayGrow = (size) => {
    wasRefused ||= size > allowed;
    return size <= allowed;
  };
  const started = performance.now();
  // The binding adds half a millisecond and truncates, which would move a time before zero.
  const masks = binding.rawRender((Math.floor(time) - Number(time < 0)) / 1000, 1) ?? [];
  const took = performance.now() - started;
  instance.mayGrow = () => true;
  if (!wasRefused) return { width, height, masks, took, heap: instance.heap() };
  // libass has left out what it had no memory for, and its caches remember those glyphs as empty.
  running.fonts = undefined;
  return undefined;
}
