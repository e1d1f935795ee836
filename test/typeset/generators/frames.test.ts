import { describe, expect, test } from "vitest";
import { animateZones, Color, carryEdit, interpolateKeys, moveClips } from "../../../src/index.ts";
import { openEvents } from "../signs/open.ts";
import { block, gap, inkOf, onFrame, pixelsOf, tags, worstPixel } from "./look.ts";

async function run(tool, events, options) {
  const opened = await openEvents(events);
  return { ...opened, summary: tool(opened.io, opened.io.sources, options) };
}

const drawn = async (...events) => (await openEvents(events)).io;

describe("interpolateKeys", () => {
  test("fills the frames between keys as \\move and \\t would", async () => {
    const keys = [
      onFrame(0, tags`{\pos(100,100)\c&H000000&}Key`),
      onFrame(8, tags`{\pos(500,260)\frz40\bord4\c&HC8C8C8&}Key`),
    ];
    const { io } = await run(interpolateKeys, keys);
    const model = await drawn(tags`{\move(100,100,500,260,0,800)\c&H000000&\t(0,800,\frz40\bord4\c&HC8C8C8&)}Key`);
    expect(io.lines.length).toBe(9);
    for (const time of [0, 200, 400, 600, 800]) expect(worstPixel(model, io, { time })).toBeLessThan(2);
    expect([io.lines[0].startTime, io.lines[8].endTime]).toEqual([0, 900]);
    expect(io.lines.slice(1).map((line) => line.startTime)).toEqual(io.lines.slice(0, -1).map((line) => line.endTime));
  });

  test("keys with the same times share them, under one fade", async () => {
    const { io } = await run(interpolateKeys, [block(tags`\fad(400,0)\fscx10`), block()]);
    expect([0, 300, 900].map((time) => inkOf(io, { time }).box[2])).toEqual([0, 300, 420]);
    expect(Math.abs(pixelsOf(io, { time: 200 })(230, 180)[3] - 127)).toBeLessThan(2);
  });

  test("drawings and clips are blended too", async () => {
    const key = (i, size) =>
      onFrame(i, tags`{\clip(m 0 0 l ${size} 0 0 9)\iclip(0,0,${size},5)\p2}m 0 0 l ${size} 0 0 ${size}`);
    const { texts } = await run(interpolateKeys, [key(0, 10), key(2, 30)]);
    expect(texts()[1]).toBe(tags`{\clip(m 0 0 l 20 0 0 9)\iclip(0,0,20,5)\p2}m 0 0 l 20 0 0 20`);
  });

  test("tracked lines keep their own positions, between marked keys", async () => {
    const blurs = [0, 9, 4, 9, 1];
    const frames = blurs.map((blur, i) => onFrame(i, tags`{\pos(${i * i},9)\blur${blur}}a`));
    const { texts } = await run(interpolateKeys, frames, { fill: "lines", except: "pos", isKey: (_, i) => i === 2 });
    expect(texts()).toEqual([0, 2, 4, 2.5, 1].map((blur, i) => tags`{\pos(${i * i},9)\blur${blur}}a`));
  });

  test("keys that are far apart are warned of", async () => {
    const late = { Start: "0:00:20.00", End: "0:00:21.00", Text: tags`{\i1}la` };
    expect((await run(interpolateKeys, ["la", late])).warnings).toEqual([expect.stringContaining("another sign")]);
  });

  test("lines that are merely repeated are left, and other alignments are refused", async () => {
    const same = await run(interpolateKeys, [onFrame(0, "la"), onFrame(5, "la")]);
    expect(`${same.io}`).toBe(same.before);
    const mixed = await run(interpolateKeys, [onFrame(0, tags`{\an1}la`), onFrame(5, tags`{\an9}la`)]);
    expect([`${mixed.io}`, mixed.warnings]).toEqual([mixed.before, [expect.stringContaining("alignment")]]);
  });
});

describe("animateZones", () => {
  test("numbers and colours change by zone, and text switches", async () => {
    const variables = {
      n: [0, [100, 2], 50],
      word: ["up", "down", "down"],
      c: ["black", "#c8c8c8", "#c8c8c8"].map(Color.parse),
    };
    const { texts } = await run(animateZones, [tags`{\c%c%}%word% %n:0% 5%off%`], {
      variables,
      times: [0, 400, "80%"],
    });
    expect([0, 2, 4, 6, 8].map((i) => texts()[i])).toEqual([
      tags`{\c&H000000&}up 0 5%off%`,
      tags`{\c&H646464&}up 25 5%off%`,
      tags`{\c&HC8C8C8&}down 100 5%off%`,
      tags`{\c&HC8C8C8&}down 75 5%off%`,
      tags`{\c&HC8C8C8&}down 50 5%off%`,
    ]);
    expect(texts().length).toBe(9);
  });

  test("a line's own animation and karaoke run on across the cuts", async () => {
    const text = tags`{\move(200,100,400,200,200,600)\fad(300,300)\t(\frz30)\kf50}ka{\kf40}ra`;
    const { io, expectSame } = await run(animateZones, [text], {
      tags: tags`\4c%c%`,
      variables: { c: ["red", "blue"].map(Color.parse) },
    });
    expect(io.lines.length).toBe(10);
    expectSame(100, 400, 600, 800);
  });

  test("faults are named", async () => {
    const { io } = await openEvents(["%x%"]);
    const attempt = (options) => () => animateZones(io, io.sources, options);
    expect(attempt({ times: [0, 5, 9], variables: { x: [1, 2] } })).toThrow("list of 3 values");
    expect(attempt({ tags: tags`\fs%y%`, variables: { x: [1, 2] } })).toThrow('"y"');
    expect(attempt({ times: [0, "soon"], variables: { x: [1, 2] } })).toThrow("soon");
  });
});

describe("carryEdit", () => {
  const tracked = [
    onFrame(0, tags`{\pos(100,100)\bord2\c&H0000FF&}Old`),
    onFrame(1, tags`{\pos(150,120)\fscx200\fscy200\frz90\bord4\c&H0000FF&\alpha&H80&}Old`),
  ];

  test("colours are set, sizes scale, and an offset turns with the sign", async () => {
    const { io } = await run(carryEdit, [...tracked, onFrame(0, tags`{\pos(110,100)\bord3\frz5\c&H00FF00&}N{\i1}ew`)]);
    const model = await drawn(
      onFrame(0, tags`{\pos(110,100)\bord3\frz5\c&H00FF00&}N{\i1}ew`),
      onFrame(1, tags`{\pos(150,100)\fscx200\fscy200\frz95\bord6\c&H00FF00&\alpha&H80&}N{\i1}ew`),
    );
    expect(io.lines.length).toBe(2);
    for (const time of [0, 100]) expect(worstPixel(model, io, { time })).toBe(0);
  });

  test("only the edited layer changes", async () => {
    const upper = tracked.map((line) => ({ ...line, Layer: 1 }));
    const edit = { ...upper[0], Name: "edit", Text: upper[0].Text.replace("0000FF", "FF0000") };
    const { texts } = await run(carryEdit, [edit, ...tracked, ...upper], { isEdit: (line) => line.actor === "edit" });
    expect(texts().slice(0, 2)).toEqual(tracked.map((line) => line.Text));
    expect(texts().slice(2)).toEqual(upper.map(() => expect.stringContaining("&HFF0000&")));
  });

  test("with no edit it warns", async () => {
    const { io, before, warnings } = await run(carryEdit, tracked);
    expect([`${io}`, warnings]).toEqual([before, [expect.stringContaining("no edited lines")]]);
  });
});

describe("moveClips", () => {
  const CLIPS = [tags`\clip(240,140,300,200)`, tags`\clip(m 240 140 l 300 140 300 200 240 200)`];
  const boxAt = (io, time) => inkOf(io, { time }).box;

  test.each(CLIPS)("%s follows, moves, shifts and is copied", async (clip) => {
    const followed = await run(moveClips, [block(clip).replace("pos(220,130)", "move(220,130,320,30,200,600)")]);
    const moved = await run(moveClips, [block(clip)], { mode: "move", x: 100, y: -100, start: 200, end: 600 });
    for (const { io } of [followed, moved]) {
      expect([100, 400, 800].map((time) => boxAt(io, time))).toEqual([
        [240, 140, 300, 200],
        [290, 90, 350, 150],
        [340, 40, 400, 100],
      ]);
      expect(io.lines.length).toBe(clip === CLIPS[0] ? 1 : 5);
    }
    expect(boxAt((await run(moveClips, [block(clip)], { mode: "shift", x: 7, y: 9 })).io, 0)).toEqual([
      247, 149, 307, 209,
    ]);
    const copied = await run(moveClips, [onFrame(0, block(clip)), onFrame(1, block().replace("220,130", "20,30"))], {
      mode: "copy",
    });
    expect(boxAt(copied.io, 100)).toEqual([40, 40, 100, 100]);
  });

  test("a line that turns about an \\org takes it along", async () => {
    const { io, before } = await run(moveClips, [block(tags`\org(0,0)\frz9`)], { mode: "move", x: 100 });
    expect(
      gap(
        boxAt(io, 500),
        boxAt(before, 0).map((side, i) => side + (i % 2 ? 0 : 50)),
      ),
    ).toBe(0);
  });
});
