import { resolve } from "node:path";
import { warnOfUnknownOptions } from "../../base/options.ts";
import { writeFileAtomic } from "../disk/write.ts";
import { type Moment, readSubtitles, timeOf } from "./media.ts";
import { startProgram } from "./program.ts";

/**
 * Opens a subtitle file in Aegisub. Aegisub takes its position only from the file, so `at` is stored there,
 * in the `Active Line` and `Scroll Position` headers.
 * @example
 * await openInAegisub("song.fx.ass", { at: line });
 */
export async function openInAegisub(path: string, options: { readonly at?: Moment } = {}): Promise<void> {
  const { at } = warnOfUnknownOptions(options, "openInAegisub", ["at"]);
  const document = readSubtitles(path);
  if (at !== undefined) {
    const { events } = document;
    const { style, rawText } = at as { style?: string; rawText?: string };
    const time = timeOf(at);
    const found = [
      events.findIndex((event) => event.startTime === time && event.style === style && event.text === rawText),
      events.findIndex((event) => event.startTime === time),
      events.findIndex((event) => event.endTime > time),
    ];
    const row = found.find((index) => index >= 0) ?? 0;
    document.setHeader("Active Line", row);
    document.setHeader("Scroll Position", Math.max(0, row - 3));
    if (document.edited) await writeFileAtomic(path, document.toBytes());
  }
  await startProgram("Aegisub", [resolve(path)], true);
}
