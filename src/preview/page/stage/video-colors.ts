import { type ColorMatrix, STANDARDS, shiftAsAffine } from "../../../color/ycbcr.ts";
import { byId } from "../dom.ts";
import { watch } from "../signal.ts";
import { result } from "../store.ts";

// A browser takes a video's matrix from other places than mpv does, and guesses otherwise where none is named.
// Where the two differ, a filter turns the browser's colours into mpv's, so that signs match their background.

const video = byId<HTMLVideoElement>("video");

/** The matrix that the browser shows the video by, if it tells. */
function matrixInBrowser(): ColorMatrix | undefined {
  if (typeof VideoFrame === "undefined" || video.readyState < video.HAVE_CURRENT_DATA || !video.videoWidth)
    return undefined;
  const frame = new VideoFrame(video);
  const { matrix, fullRange } = frame.colorSpace;
  const isYCbCr = /^(?:I4|NV)/.test(frame.format ?? "");
  frame.close();
  const standard = STANDARDS[matrix ?? "smpte170m"];
  return isYCbCr && standard && standard !== "RGB" ? `${fullRange ? "PC" : "TV"}.${standard}` : undefined;
}

function correct(): void {
  const from = matrixInBrowser();
  const to = result.value?.videoMatrix;
  const rows = from && to && shiftAsAffine({ from, to });
  video.classList.toggle("corrected", rows !== undefined);
  if (!rows) return;
  const withAlpha = rows.map(([red, green, blue, offset]) => [red, green, blue, 0, offset / 255]);
  byId("video-matrix").setAttribute("values", [...withAlpha.flat(), 0, 0, 0, 1, 0].join(" "));
}

export function mountVideoColors(): void {
  for (const type of ["loadeddata", "seeked"]) video.addEventListener(type, correct);
  watch([result], correct);
}
