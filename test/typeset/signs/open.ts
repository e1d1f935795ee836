import { expect } from "vitest";
import { Ass, Timestamps } from "../../../src/index.ts";
import { script } from "../../support/script.ts";
import { comparePictures } from "../picture.ts";
import { SIGN_FONTS as fonts } from "../random-sign.ts";

/** Opens a script at 10 frames a second, with a check that it still draws as it did. */
export async function open(before) {
  const warnings = [];
  const onWarning = ({ code, message }) => code === "effect" && warnings.push(message);
  const io = await Ass.parse(before, { fonts, timestamps: Timestamps.fromFps(10), onWarning });
  const difference = (time, options) =>
    comparePictures(before, io.toString(), { fonts, time, slack: true, ...options });
  const expectSame = (...times) => {
    for (const time of times.length > 0 ? times : [0]) {
      const found = difference(time);
      expect(found.ink).toBeGreaterThan(50);
      expect(found.difference, `at ${time} ms`).toBeLessThan(0.005);
    }
  };
  return { io, before, warnings, difference, expectSame, texts: () => io.lines.map((line) => line.rawText) };
}

/** Opens events a second long, in a frame of 640 by 360. */
export function openEvents(events, style = {}, info = {}) {
  const timed = events.map((event) => ({
    End: "0:00:01.00",
    ...(typeof event === "string" ? { Text: event } : event),
  }));
  const styles = [{ Fontsize: 50, SecondaryColour: "&H000000FF", OutlineColour: "&H00800000", ...style }];
  return open(script(timed, { styles, info: { PlayResX: 640, PlayResY: 360, ...info } }));
}
