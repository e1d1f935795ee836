import type { Ass } from "../../../ass/ass.ts";
import type { Line } from "../../../ass/line.ts";
import { KirafxError, show } from "../../../base/error.ts";
import { checkOptions, warnOfUnknownOptions } from "../../../base/options.ts";
import type { AssDocument } from "../../../format/document.ts";
import { DEFAULT_STYLE, type Style } from "../../../format/style.ts";
import { editLines, isTemplate } from "../edit-lines.ts";
import { scaleEvent } from "./event.ts";
import { ASPECTS, type Scaling, scaleMargins, scalingBetween } from "./scaling.ts";

/** The options of `resample`. */
export interface ResampleOptions {
  /** The new PlayResX. */
  readonly width: number;
  /** The new PlayResY. */
  readonly height: number;
  /**
   * What became of the video if the aspect ratio changes: it is the same (`keep`, the default), or it was
   * stretched (`stretch`), given bars (`fit`) or cropped (`fill`).
   */
  readonly aspect?: "keep" | "stretch" | "fit" | "fill";
  /** Says that the video is resized too. The old size is then written as LayoutRes, the unit of blur and perspective. */
  readonly resizedVideo?: boolean;
  /** The size that the lines were made for, if they were pasted from another script. Only they change, not styles or headers. */
  readonly from?: { readonly width: number; readonly height: number };
}

/** A size that no renderer could draw must still stay a number. */
const LARGEST = 1e9;

function checkSize(size: { width: number; height: number }): void {
  for (const side of [size?.width, size?.height]) {
    if (!Number.isInteger(side) || side < 1 || side > 100_000) {
      throw new KirafxError(`A width or height must be a whole number from 1 to 100000, not ${show(side)}`);
    }
  }
}

function scaleStyle(style: Style, scaling: Scaling): Partial<Style> {
  const border = scaling.borders ? scaling.y : 1;
  const round = (value: number): number => Math.round(Math.min(value, LARGEST) * 1e4) / 1e4;
  return {
    ...scaleMargins(style, scaling),
    fontsize: round(style.fontsize * scaling.y),
    scaleX: round(style.scaleX * scaling.stretch),
    spacing: round((style.spacing * scaling.x) / scaling.stretch),
    outline: round(style.outline * border),
    shadow: round(style.shadow * border),
  };
}

function scaleHead(document: AssDocument, scaling: Scaling, options: ResampleOptions): void {
  const { playResX, playResY, layoutResX, layoutResY } = document.meta;
  const { width, height, aspect = "keep" } = options;
  // libass's own style for lines that have none is in script pixels too.
  const needsDefault = document.events.some(({ style }) => document.findStyle(style) === DEFAULT_STYLE);
  for (const style of needsDefault ? [...document.styles, DEFAULT_STYLE] : document.styles) {
    document.setStyle(style.name, scaleStyle(style, scaling));
  }
  document.setHeader("PlayResX", width);
  document.setHeader("PlayResY", height);
  if (layoutResX === undefined && !options.resizedVideo) return;
  // The layout takes the new video's shape, or libass would read the video as anamorphic.
  const [wider, taller] = [width / (playResX * scaling.x), height / (playResY * scaling.y)];
  document.setHeader(
    "LayoutResX",
    Math.round((layoutResX ?? playResX) * (aspect === "stretch" ? scaling.stretch : wider)),
  );
  document.setHeader("LayoutResY", Math.round((layoutResY ?? playResY) * taller));
}

/**
 * Changes the script's resolution: styles, margins, tags, drawings and clips are scaled so that it draws as before.
 * @example
 * resample(io, io.lines, { width: 1920, height: 1080 });
 */
export function resample(io: Ass, lines: readonly Line[], options: ResampleOptions): void {
  const aspects = Object.keys(ASPECTS);
  checkOptions(options, "resample", {
    width: "any",
    height: "any",
    aspect: aspects,
    resizedVideo: "boolean",
    from: "any",
  });
  const { playResX, playResY, scaledBorderAndShadow } = io.meta;
  const { from = { width: playResX, height: playResY }, aspect = "keep" } = options;
  checkSize(options);
  if (options.from) checkSize(options.from);
  // A renderer or a picture has a size too, and its other fields are not options.
  if (options.from?.constructor === Object && !("data" in options.from)) {
    warnOfUnknownOptions(options.from, "resample's from", ["width", "height"]);
  }
  const scaling = scalingBetween(from, options, aspect, scaledBorderAndShadow);
  const changesSize = from.width !== options.width || from.height !== options.height;
  editLines(io, changesSize ? lines : [], (event, line) => {
    if (!isTemplate(event)) return scaleEvent(event, scaling);
    return void io.warn("A template's numbers are code, and were not resampled", line);
  });
  if (options.from) return;
  if (changesSize && lines.length < io.document.events.length) {
    io.warn("The styles and PlayRes were resampled, but the lines that were not chosen keep their old coordinates");
  }
  scaleHead(io.document, scaling, options);
}
