import { expect, test } from "vitest";
import { BUILT_INS } from "../../src/builtins/built-ins.ts";
import { repoPath } from "../support/files.ts";
import { runBuiltIn } from "./run.ts";

const r = String.raw;

/** What libass reads whole and VSFilter does not, as it is spelled when it has a fraction. */
const FRACTIONS = {
  "rectangular clip": /\\i?clip\([-\d,]*\.[-\d.,]*\)/,
  "time of a transform": /\\t\((-?\d+\.\d+,-?[\d.]+|-?\d+,-?\d+\.\d+),/,
  "time of a move": /\\move\(([^,)]*,){4}[^)]*\.[^)]*\)/,
  "time of a fade": /\\fade?\([^)]*\.[^)]*\)/,
  "time of a syllable": /\\k[fot]?-?\d*\.\d\d/,
  "be or pbo": /\\(be|pbo)-?\d*\./,
};

/** MPC-HC rounds a drawing's points to its units, so a unit must not be more than a pixel unless they are whole. */
function isBlownUp(text) {
  const [, level, points] = /\\p(\d+)[^}]*\}([^{]*)/.exec(text) ?? [];
  const scales = [...text.matchAll(/\\fsc[xy]([\d.]+)/g)].map(([, scale]) => Number(scale));
  return points?.includes(".") && Math.max(100, ...scales) / 2 ** (level - 1) > 100;
}

const faultsOf = (text) => [
  ...Object.entries(FRACTIONS).flatMap(([what, pattern]) =>
    pattern.test(text) ? `${what}: ${pattern.exec(text)}` : [],
  ),
  ...(isBlownUp(text) ? [`blown up: ${text.slice(0, 200)}`] : []),
];

const EVENTS = [
  { Start: "0:00:01.00", End: "0:00:02.33", Text: r`{\pos(300.3,80.7)\fs130\k37}Ka{\kf59}ra` },
  { Layer: 1, End: "0:00:00.37", Text: r`{\move(201.3,150.6,263.9,171.2)\fscx310\clip(101,53,407,299)\fad(77,91)}Go` },
  { Layer: 2, End: "0:00:00.29", Text: r`{\pos(320,200)\clip(0,0,301,360)\t(\clip(33,7,377,311)\be3)\kf29}a b` },
  { Layer: 3, Text: r`{\pos(100.5,300)\be0\clip(10,11,300,350)\t(0,101,\fscx150)}Key` },
  { Layer: 3, Text: r`{\pos(171.2,310)\be3\clip(10,11,300,350)\t(0,334,\fscx150)}Key` },
  { Layer: 4, Text: r`{\pos(400,300)\iclip(10,11,300,350)}Mask` },
  { Layer: 4, Text: r`{\pos(400,300)\iclip(77,40,413,301)}Mask` },
];

const ZONES = r`\clip(%x%,0,400,300)\be%x%\fad(%x%,0)\t(0,%x%,\blur1)\move(0,0,9,9,%x%,500)`;
const file = repoPath("test", "convert", "images", "two.png");

/** Settings to run each built-in with, in place of its defaults alone. */
const SETTINGS = {
  tags: [{ change: "clip iclip be fad kf pbo", multiply: 1.337, add: 0.25 }],
  "to-shape": ["text", "to-clip", "from-clip", "xor"].map((mode) => ({ mode })),
  split: [{ by: "char" }],
  gradient: [{}, { by: "char" }, { stops: r`\be0|\be5`, angle: 33, maxLines: 20, step: 2.5 }],
  "soft-clip": [{ size: 7.5, maxLines: 20 }],
  zones: [{ variables: "x=0.5,7.3", tags: ZONES }],
  "move-clip": ["follow", "move", "shift", "copy"].map((mode) => ({ mode, x: 10.6, y: -3.3 })),
  image: [{ file, pixelSize: 1.3 }],
  "note-box": [{ border: 1.5 }],
  bounce: [{ ball: true }],
  "color-matrix": [{ to: "TV.709" }],
  "frame-rate": [{ to: "24000/1001" }],
  lead: [{ leadIn: 33.3 }],
  resample: [{ width: 853, height: 480 }],
  "take-text": [{ from: repoPath("examples", "song.ass") }],
  "copy-karaoke": [{ from: 1 }],
  "tidy-karaoke": [{ fit: "all", blanks: "both" }],
  "split-lines": [{ syllables: true }],
};

test.each(Object.keys(BUILT_INS))("%s writes numbers that VSFilter reads as libass does", async (name) => {
  const { presets = {} } = (await BUILT_INS[name]()).default;
  const runs = [
    ...(SETTINGS[name] ?? [{}]).map((params) => ({ params })),
    ...Object.keys(presets).map((preset) => ({ preset, params: name === "gradient" ? { maxLines: 20 } : {} })),
  ];
  for (const { params, preset } of runs) {
    const { texts } = await runBuiltIn(name, params, EVENTS, { preset });
    expect(texts.flatMap(faultsOf)).toEqual([]);
  }
});

test("a clip's corner is cut as libass cuts it, and what the user wrote stays", async () => {
  const halved = await runBuiltIn("tags", { change: "clip", multiply: 0.5 }, [r`{\be0.5\clip(-3,3,7,115)}a`]);
  expect(halved.texts).toEqual([r`{\be0.5\clip(-1,1,3,57)}a`]);
  const zoned = await runBuiltIn("zones", { variables: "x=7.9,7.9" }, [r`{\be0.5\clip(%x%,0,90,90)}a`]);
  expect(zoned.texts).toEqual([r`{\be0.5\clip(7,0,90,90)}a`]);
});

test("the bands of a gradient cover each pixel once", async () => {
  const params = { colors: "red,blue", angle: 33, step: 7.5 };
  const { texts } = await runBuiltIn("gradient", params, [r`{\pos(320.4,200.7)\fs90}Bands`]);
  const covered = new Uint8Array(640 * 360);
  for (const text of texts) {
    const [left, top, right, bottom] = /\\clip\((.*?)\)/.exec(text)[1].split(",").map(Number);
    for (let y = Math.max(0, top); y < Math.min(360, bottom); y++) {
      for (let x = Math.max(0, left); x < Math.min(640, right); x++) covered[y * 640 + x]++;
    }
  }
  expect([texts.length > 10, [...new Set(covered)]]).toEqual([true, [1]]);
});
