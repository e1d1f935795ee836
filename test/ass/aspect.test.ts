import { readFileSync } from "node:fs";
import { Ass, nonEmpty, Renderer, resample } from "kirafx";
import { expect, test } from "vitest";
import { project, writes } from "../support/command.ts";
import { repoPath } from "../support/files.ts";
import { compareInk } from "../support/ink.ts";
import { script } from "../support/script.ts";

const LINE = "{\\k30}pa{\\k30}per {\\k30}lan{\\k30}tern {\\k30}ri{\\k30}ver";
const song = (info) =>
  script([LINE, { Text: LINE, Start: "0:00:06.00", End: "0:00:09.00" }], {
    styles: [{ Fontsize: 30 }],
    info: { PlayResX: 640, PlayResY: 480, ...info },
  });

/** Writes each syllable in its place, and gives the result with the warnings about the aspect. */
async function placeSyllables(text, options = {}) {
  const io = await Ass.parse(text, { onWarning() {}, ...options });
  for (const line of io.sources) {
    for (const syl of nonEmpty(line.syls))
      io.writeLine(line, { text: `{\\an5\\pos(${syl.center},${syl.middle})}${syl.text}` });
  }
  return { io, warnings: io.warnings.filter(({ code }) => code === "assumed-aspect") };
}

const WIDE = { width: 1280, height: 720 };

test.each([
  [{ "Video AR Mode": 4, "Video AR Value": "1.777778" }, {}, WIDE],
  [{ "Video AR Value": "1,777778", "Video Aspect Ratio": 0 }, {}, WIDE],
  [{ "Video AR Mode": 2 }, {}, WIDE],
  [{ "Video Aspect Ratio": 2 }, {}, WIDE],
  [{ "Video Aspect Ratio": 3 }, {}, { width: 1128, height: 480 }],
  [{ "Video Aspect Ratio": "c1.77778" }, {}, WIDE],
  [{ "Aegisub Video Aspect Ratio": "c1.777778", "Video Aspect Ratio": 0 }, {}, WIDE],
  [{ PlayResX: 1280, PlayResY: 720, "Video AR Mode": 1 }, {}, { width: 960, height: 720 }],
  [{ "Video AR Mode": 1, "Video File": "?dummy:24:100:1280:720:0:0:0:" }, {}, WIDE],
  [{ "Video AR Mode": 1 }, { aspect: 16 / 9 }, WIDE],
])("with %o and %o, libass draws the syllables where it draws the line", async (info, options, frame) => {
  const { io, warnings } = await placeSyllables(song(info), options);
  const { edge, overlap, inkA } = compareInk(song(info), io.toString(), { ...frame, time: 3000 });
  expect(inkA).toBeGreaterThan(500);
  expect(edge).toBeLessThanOrEqual(1);
  expect(overlap).toBeGreaterThan(0.9);
  expect(warnings).toEqual([]);
  const { width, height } = new Renderer(io).frame(3000);
  expect(width / height).toBeCloseTo(frame.width / frame.height, 2);
});

test("a file with no PlayRes and an absent video is laid out for the aspect that it states", async () => {
  const text = readFileSync(repoPath("test", "cases", "faults", "wide-video.ass"), "utf8");
  const source = text.replace("DejaVu Sans", "Rounded Mplus 1c");
  const { io, warnings } = await placeSyllables(source);
  const frame = { width: 640, height: 360, time: 3500 };
  expect(compareInk(source, io.toString(), frame).edge).toBeLessThanOrEqual(1);
  expect(warnings).toEqual([]);
});

test.each([
  [{}, 1],
  [{ PlayResX: 0, PlayResY: 0 }, 1],
  [{ "Video File": "gone.mkv", "Video Aspect Ratio": 0 }, 1],
  [{ "Video AR Value": "nonsense" }, 1],
  [{ PlayResX: 720, "Video AR Mode": 2 }, 1],
  [{ "Video AR Value": 1.333333 }, 0],
  [{ LayoutResX: 1280, LayoutResY: 720 }, 0],
  [{ PlayResX: 848 }, 0],
  [{ PlayResX: 1920, PlayResY: 800 }, 0],
  [{ PlayResX: 1080, PlayResY: 1920 }, 0],
])("with %o there are %i warnings of a guess", async (info, count) => {
  const { warnings } = await placeSyllables(song(info));
  expect(warnings).toHaveLength(count);
});

test("a DVD's size is taken as stored, and shown at the stated aspect", async () => {
  const dvd = await Ass.parse(song({ PlayResX: 720, "Video AR Mode": 2 }));
  const square = await Ass.parse(song({ PlayResX: 720 }));
  expect(dvd.lines[0].width).toBe(square.lines[0].width);
  expect(new Renderer(dvd).frame(0)).toMatchObject({ width: 853, height: 480 });
});

test("resampling for a video of another shape drops the old aspect", async () => {
  const io = await Ass.parse(song({ "Video AR Mode": 1 }));
  resample(io, io.lines, { width: 960, height: 720 });
  expect(io.meta.videoAspect).toBe(4 / 3);
  resample(io, io.lines, { width: 1280, height: 720, aspect: "fit" });
  expect(io.meta.videoAspect).toBeUndefined();
});

test("the command warns once of placed pieces, and the flag that it names ends that", async () => {
  const { kirafx } = project({
    "song.ass": song({}),
    "place.ts": writes(String.raw`"{\\pos(" + line.syls[1].center + ",9)}per"`),
    "whole.ts": writes("line.text + line.syls.length"),
  });
  const { stderr } = await kirafx("run", "place.ts", "song.ass", "--chain", "place.ts");
  expect(stderr.match(/--aspect 16:9/g)).toHaveLength(1);
  expect((await kirafx("run", "place.ts", "song.ass", "--aspect", "16:9")).stderr).toBe("");
  expect((await kirafx("run", "whole.ts", "song.ass")).stderr).toBe("");
  expect((await kirafx("run", "whole.ts", "song.ass", "--aspect", "wide")).stderr).toContain("as 16:9");
  await expect(Ass.parse(song({}), { aspect: 0 })).rejects.toThrow(/aspect option/);
});
