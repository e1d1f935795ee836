import { KirafxError } from "../../base/error.ts";
import type { Bounds } from "../../base/geometry.ts";
import { type Binding, type Instance, instantiate, type LibassBinary, type Mask } from "./instance.ts";

/** A width and a height in pixels. */
export interface Size {
  readonly width: number;
  readonly height: number;
}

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

interface Running {
  readonly instance: Instance;
  binding?: Binding;
  fonts?: FontSet;
  track?: string;
  time?: number;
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

  /** Draws a frame. Fonts are loaded again only when they differ from the last call's. */
  draw(track: string, fonts: FontSet, time: number, view: View): Drawn {
    try {
      this.#running ??= { instance: instantiate(this.#binary) };
      return drawWith(this.#running, track, fonts, time, view);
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

function drawWith(running: Running, track: string, fonts: FontSet, time: number, view: View): Drawn {
  const binding = running.binding && running.fonts === fonts ? running.binding : loadFonts(running, fonts);
  // libass keeps a line where a collision first pushed it. Loading the track again makes it forget, as a seek should.
  const step = time - (running.time ?? time);
  if (running.track !== track || step < 0 || step > LONGEST_STEP) binding.createTrackMem(encoder.encode(track));
  Object.assign(running, { track, time });
  const { left, top, right, bottom } = view.region ?? { left: 0, top: 0, right: view.width, bottom: view.height };
  const [width, height] = [right - left, bottom - top];
  const storage = view.storage ?? view;
  binding.resizeCanvas(width, height, storage.width, storage.height);
  binding.setMargin(-top, bottom - view.height, -left, right - view.width);
  const started = performance.now();
  // The binding adds half a millisecond and truncates, which would move a time before zero.
  const masks = binding.rawRender((Math.floor(time) - Number(time < 0)) / 1000, 1) ?? [];
  return { width, height, masks, took: performance.now() - started, heap: running.instance.heap() };
}
