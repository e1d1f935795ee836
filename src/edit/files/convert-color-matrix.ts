import type { Ass } from "../../ass/ass.ts";
import type { Line } from "../../ass/line.ts";
import { ToolRun, type ToolSummary } from "../../ass/tools/tool-run.ts";
import { KirafxError } from "../../base/error.ts";
import { checkOptions } from "../../base/options.ts";
import { Color } from "../../color/color.ts";
import {
  type ColorMatrix,
  type ColorShift,
  HEADER_MATRICES,
  headerMatrix,
  MATRIX_HEADER,
  shiftColor,
} from "../../color/ycbcr.ts";
import type { AssDocument } from "../../format/document.ts";
import { rewriteBlocks, rewriteTags } from "../../format/tags/rewrite.ts";
import { formatText, parseText } from "../../format/tags/text.ts";
import { videoMatrixOf } from "../../render/colors.ts";
import { isTemplate } from "./is-template.ts";

/** The options of `convertColorMatrix`. */
export interface ColorMatrixOptions {
  /** The new `YCbCr Matrix` header. By default, the matrix of the file's video. */
  readonly to?: ColorMatrix;
  /** The matrix that the colours were picked under. By default, the header's; `TV.601` if there is none. */
  readonly from?: ColorMatrix;
  /** Whether colours are rewritten to keep their `look` (the default), or keep their `values` under the new header. */
  readonly keep?: "look" | "values";
}

const STYLE_COLORS = ["color1", "color2", "color3", "color4"] as const;

function shifted({ r, g, b, alpha }: Color, shift: ColorShift): Color {
  const rgb = shiftColor((r << 16) | (g << 8) | b, shift, true);
  return Color.rgb(rgb >> 16, (rgb >> 8) & 255, rgb & 255, alpha);
}

function shiftText(text: string, shift: ColorShift): string {
  const parts = rewriteBlocks(parseText(text), (tags) =>
    rewriteTags(tags, (tag) => {
      if (!("value" in tag) || !(tag.value instanceof Color)) return tag;
      const value = shifted(tag.value, shift);
      return value.equals(tag.value) ? tag : ({ ...tag, value } as typeof tag);
    }),
  );
  return formatText(parts);
}

function shiftStyles(document: AssDocument, shift: ColorShift): void {
  for (const style of document.styles) {
    document.setStyle(style.name, Object.fromEntries(STYLE_COLORS.map((key) => [key, shifted(style[key], shift)])));
  }
}

/** The header for a video. It has no value for some videos' matrices, and `None` shows colours as written on any. */
function headerFor(video: ColorMatrix | undefined): ColorMatrix {
  if (video === undefined) {
    throw new KirafxError("There is no video to take the matrix from. Give one with --video, or name it: to=TV.709");
  }
  return HEADER_MATRICES.includes(video) ? video : "None";
}

/**
 * Gives a file another `YCbCr Matrix` header, and rewrites the colours of its styles and tags so that they look as
 * before. Use it on an old script whose signs were matched under `TV.601`, before adding colours picked from the video.
 * If only some lines are given, as when they were pasted from such a script, only their tags change.
 * @example
 * convertColorMatrix(io, io.lines, { to: "TV.709" });
 */
export function convertColorMatrix(io: Ass, lines: Iterable<Line>, options: ColorMatrixOptions = {}): ToolSummary {
  const kinds = { to: HEADER_MATRICES, from: HEADER_MATRICES, keep: ["look", "values"] };
  checkOptions(options, "convertColorMatrix", kinds);
  const run = new ToolRun(io, lines, "convertColorMatrix");
  const { isWholeFile } = run;
  const header = headerMatrix(io.document.header(MATRIX_HEADER));
  const video = videoMatrixOf(io);
  const { from = header, keep = "look" } = options;
  const to = options.to ?? (isWholeFile ? headerFor(video) : header);
  // Under None a colour is shown as it is written, just as under the video's own matrix.
  const asMatrix = (matrix: ColorMatrix): ColorMatrix => (matrix === "None" ? (video ?? "TV.709") : matrix);
  const shift = { from: asMatrix(from), to: asMatrix(to) };
  if (keep === "look" && video === undefined && from !== to && (from === "None" || to === "None")) {
    io.warn("What None stands for depends on the video, so a TV.709 video is assumed. To choose, use --video");
  }
  if (keep === "look" && shift.from !== shift.to) {
    run.editEach((event, line) => {
      if (!isTemplate(event)) return { text: shiftText(event.text, shift) };
      io.warn("A template's colours may be code, and were not converted", line);
      return void run.refuse(line);
    });
    if (isWholeFile) shiftStyles(io.document, shift);
  }
  if (isWholeFile) io.document.setHeader(MATRIX_HEADER, to);
  else io.warn("Only the tags of the chosen lines were converted. The styles and the header are as they were");
  return run.summary();
}
