import { expect, test } from "vitest";
import { signsToShapes } from "../../../src/index.ts";
import { openEvents } from "./open.ts";

const WIDE = { width: 512, height: 288 };

test.each([
  [{}, true],
  [{ LayoutResX: 512, LayoutResY: 288 }, false],
])(
  "at the default PlayRes with %o, a warning comes just when a wide video shows the result stretched",
  async (info, isStretched) => {
    const { io, warnings, difference } = await openEvents(["Wide text"], {}, { PlayResX: 384, PlayResY: 288, ...info });
    signsToShapes(io, io.sources);
    expect(difference(0, WIDE).difference > 0.05).toBe(isStretched);
    expect(warnings).toEqual(isStretched ? [expect.stringContaining("--video")] : []);
  },
);
