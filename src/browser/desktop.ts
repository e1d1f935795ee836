import { KirafxError } from "../base/error.ts";

export async function openInAegisub(): Promise<never> {
  throw new KirafxError("A page cannot start Aegisub. Offer io.toString() as a download, or run this in Node");
}

export async function openInMpv(): Promise<never> {
  throw new KirafxError("A page cannot start mpv. Draw a Renderer's frames on a canvas, or run this in Node");
}

export async function playLineAudio(): Promise<never> {
  throw new KirafxError("A page cannot start mpv. Play the line's span with an <audio> element, or run this in Node");
}

export async function savePng(): Promise<never> {
  const remedy = "Put new ImageData(picture.data, picture.width) on a canvas and call its toBlob, or run this in Node";
  throw new KirafxError(`A page cannot save a file. ${remedy}`);
}
