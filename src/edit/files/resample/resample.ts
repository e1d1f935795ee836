import type { Ass } from "../../../ass/ass.ts";
import type { Line } from "../../../ass/line.ts";
import { ToolRun, type ToolSummary } from "../../../ass/tools/tool-run.ts";
import { KirafxError, show } from "../../../base/error.ts";
import { checkOptions } from "../../../base/options.ts";
import { warnOfStrayFields } from "../../../base/stray-fields.ts";
import type { AssDocument } from "../../../format/document.ts";
import { ASPECT_HEADERS } from "../../../format/store/video-aspect.ts";
import { DEFAULT_STYLE, type Style } from "../../../format/style.ts";
import { isTemplate } from "../is-template.ts";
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
  // The video has a new shape, so the one that Aegisub noted is no longer true.
  if (aspect !== "keep") for (const key of ASPECT_HEADERS) document.setHeader(key, undefined);
  if (layoutResX === undefined && !options.resizedVideo) return;
  // The layout takes the new video's shape, or libass would read the video as anamorphic.
  const wider = width / (playResX * scaling.x);
  const taller = height / (playResY * scaling.y);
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
export function resample(io: Ass, lines: Iterable<Line>, options: ResampleOptions): ToolSummary {
  const aspects = Object.keys(ASPECTS);
  checkOptions(options, "resample", {
    width: "any",
    height: "any",
    aspect: aspects,
    resizedVideo: "boolean",
    from: "any",
  });
  const run = new ToolRun(io, lines, "resample");
  const { playResX, playResY, scaledBorderAndShadow } = io.meta;
  const { from = { width: playResX, height: playResY }, aspect = "keep" } = options;
  checkSize(options);
  if (options.from) {
    checkSize(options.from);
    warnOfStrayFields(options.from, "resample's from", ["width", "height"]);
  }
  const scaling = scalingBetween(from, options, aspect, scaledBorderAndShadow);
  const changesSize = from.width !== options.width || from.height !== options.height;
  const summary = run.editEach((event, line) => {
    if (!changesSize) return undefined;
    if (!isTemplate(event)) return scaleEvent(event, scaling);
    io.warn("A template's numbers are code, and were not resampled", line);
    return void run.refuse(line);
  });
  if (options.from) return summary;
  if (changesSize && !run.isWholeFile) {
    io.warn("The styles and PlayRes were resampled, but the lines that were not chosen keep their old coordinates");
  }
  scaleHead(io.document, scaling, options);
  return summary;
}
