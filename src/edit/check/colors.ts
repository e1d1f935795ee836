import type { Ass } from "../../ass/ass.ts";
import { headerMatrix, MATRIX_HEADER, shiftColor, shiftInMpv } from "../../color/ycbcr.ts";
import type { AssDocument } from "../../format/document.ts";
import { videoMatrixOf } from "../../render/colors.ts";
import type { Finding } from "./finding.ts";

/** A green that every pair of matrices shifts. */
const EXAMPLE = 0x40c040;

const channels = (rgb: number): string => [rgb >> 16, (rgb >> 8) & 255, rgb & 255].join(",");

/** The finding for a `YCbCr Matrix` header, or the lack of one, that shifts colours on the file's real video. */
export function matrixFindings(io: Ass, document: AssDocument): Finding[] {
  const written = document.header(MATRIX_HEADER);
  const header = headerMatrix(written);
  if (header === "None") return [];
  const video = videoMatrixOf(io);
  if (video === undefined || video === "None" || video === header) return [];
  const cause = written
    ? `The ${MATRIX_HEADER} header is ${header}`
    : `With no ${MATRIX_HEADER} header, players assume TV.601`;
  const players = shiftInMpv(header, video) ? "" : " by VSFilter, though not by mpv";
  const shown = `${channels(EXAMPLE)} is shown as ${channels(shiftColor(EXAMPLE, { from: header, to: video }))}${players}`;
  const remedy =
    "If the colours look right in a player, kirafx run color-matrix keeps that look. " +
    "If they are right as written, add --set keep=values";
  return [{ code: "color-matrix", message: `${cause}, but the video is ${video}: ${shown}. ${remedy}` }];
}
