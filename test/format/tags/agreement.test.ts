// The kit, the tools and the checks all read a tag as libass does, in the corners too.
import { describe, expect, test } from "vitest";
import { listenToWarnings } from "../../../src/base/warn.ts";
import {
  addTransform,
  animateZones,
  applyGradient,
  ass,
  ColorTimeline,
  carryEdit,
  changeTagValues,
  checkAss,
  cleanTags,
  findTags,
  moveAlong,
  moveClips,
  shiftTimes,
  splitLines,
  splitSigns,
  tagContext,
  tagEach,
} from "../../../src/index.ts";
import { hasManyPasses } from "../../../src/render/too-large.ts";
import { mapTrack } from "../../../src/typeset/generators/shared/look.ts";
import { restyle } from "../../../src/typeset/generators/shared/restyle.ts";
import { Sign } from "../../../src/typeset/signs/sign.ts";
import { script } from "../../support/script.ts";
import { pixelsOf, worstPixel } from "../../typeset/generators/look.ts";
import { open, openEvents } from "../../typeset/signs/open.ts";

const r = String.raw;
const PLACE = r`\an5\pos(320,180)`;
const SQUARE = r`{\an7\pos(100,100)\p1}m 0 0 l 99 0 99 99 0 99`;
const CURVE = [
  { x: 300, y: 180 },
  { x: 320, y: 160 },
  { x: 340, y: 180 },
];

/** The largest difference in a pixel between libass's pictures of two texts. */
async function gapBetween(one: string, other: string, time = 0): Promise<number> {
  const [a, b] = await Promise.all([one, other].map((text) => openEvents([text], { Outline: 2 })));
  return worstPixel(a.before, b.before, { time });
}

async function findings(text: string): Promise<string[]> {
  const { io } = await openEvents([text]);
  return (await checkAss(io)).map(({ message }) => message);
}

describe("a generator that writes a value afresh keeps its course", () => {
  test.each([
    ["a \\t that heads below its range stops early", "xbord", r`\bord9\t(0,1000,\bord-9)`],
    ["with an acceleration too", "xbord", r`\bord9\t(0,1000,2,\bord-27)`],
    ["a \\t that heads above its range stops early", "blur", r`\fs300\t(0,1000,\blur400)`],
    ["a size shrinks to nothing, and is then the style's", "fs", r`\fs120\t(0,700,\fs0)`],
    ["a relative size acts on a changing one", "fs", r`\t(0,1000,\fs90)\fs+5`],
    ["a \\t on \\shad takes away a negative \\xshad", "xshad", r`\xshad-9\t(200,1000,\shad9)`],
  ])("%s", async (_, slot, tags) => {
    const { io, expectSame } = await openEvents([`{${PLACE}${tags}}Sign`]);
    const [line] = io.lines;
    const sign = new Sign(line, tagContext(io, line), line.rawText);
    const text = restyle(sign, (look) => ({ [slot]: mapTrack(look[slot], (value) => value + 1e-9) }));
    expect(text).not.toBe(line.rawText);
    io.replaceLine(line, { text });
    expectSame(100, 400, 800);
  });
});

test("a blend that overshoots is cut at the top of a tag's range too", async () => {
  const { io } = await openEvents([`{${PLACE}}gradient`]);
  applyGradient(io, io.lines, { by: "char", stops: [r`\blur0\be0`, r`\blur99\be126`], easing: "outBack" });
  const most = (name) => Math.max(...findTags(io.lines[0].rawText, name).map(({ value }) => value));
  expect([most("blur"), most("be")]).toEqual([100, 127]);
});

test("carryEdit keeps a frame's last \\q, which is the one that counts", async () => {
  const words = "many words that are too wide for one row of the frame";
  const frame = (i, tags, Name = "") => ({
    Start: `0:00:00.${i}0`,
    End: `0:00:00.${i + 1}0`,
    Name,
    Text: r`{\an5\q0\q2${tags}}${words}`,
  });
  const place = (x) => r`\pos(${x},180)`;
  const { io } = await openEvents([frame(0, place(300)), frame(0, place(310), "x"), frame(1, place(320))]);
  carryEdit(io, io.lines, { isEdit: (line) => line.actor === "x" });
  const { before } = await openEvents([frame(1, place(330))]);
  expect(worstPixel(before, io, { time: 100 })).toBe(0);
});

describe("ColorTimeline", () => {
  test.each([
    ["\\r takes a colour back", r`{\c&H0000FF&}{\r}`],
    ["\\r gives another style's colour", r`{\rOther}`],
    ["a bare tag gives the colour of the last \\r's style", r`{\rOther\c&H0000FF&\c}`],
  ])("%s", async (_, tags) => {
    const styles = [{}, { Name: "Other", PrimaryColour: "&H0000FF00" }];
    const { io } = await open(script([tags + SQUARE], { styles }));
    const color = new ColorTimeline(io.lines).at(0)["1c"];
    expect(color?.to("rgb")).toEqual(pixelsOf(io)(150, 150).slice(0, 3));
  });

  test("a \\r that changes no colour sets none", async () => {
    const { io } = await openEvents([r`{\b1}a{\r}b{\r}c`]);
    expect(new ColorTimeline(io.lines).tagsAt(0)).toBe("");
  });
});

describe("a line that is cut into several", () => {
  test("keeps a \\t on \\shad that takes away a negative \\xshad before it begins", async () => {
    const text = r`{\an5\xshad-9\t(900,1000,\shad4)}Sign`;
    const [leg] = moveAlong(CURVE, { startTime: 0, endTime: 1000, text });
    expect(leg.endTime).toBeLessThan(900);
    expect(await gapBetween(leg.text, r`{\pos(300,180)}${text}`)).toBe(0);
  });

  test("leaves out the values that a shorthand or a \\r overrides", async () => {
    const text = r`{\fs20\r\xbord9\bord3}Sign`;
    const [leg] = moveAlong(CURVE, { startTime: 0, endTime: 1000, text });
    expect(findTags(leg.text, "fs xbord")).toEqual([]);
    expect(await gapBetween(leg.text, r`{\pos(300,180)}${text}`)).toBe(0);
  });

  test("by splitLines never brings a second fade into force", async () => {
    const { io } = await openEvents([r`{\fad(100,0)\fad(400,400)}a\Nb`]);
    splitLines(io, io.lines);
    const { before } = await openEvents(["b"]);
    expect(worstPixel(before, io, { time: 850 })).toBe(0);
  });

  const TOOLS = {
    moveClips: [r`\move(300,180,340,180)\clip(m 0 0 l 640 0 640 300)`, (io) => moveClips(io, io.lines)],
    animateZones: [r`\pos(%x%,180)`, (io) => animateZones(io, io.lines, { variables: { x: [300, 300.2] } })],
    applyGradient: [
      r`\pos(320,180)\clip(0,0,600,360)\t(\clip(0,0,640,360))`,
      (io) => applyGradient(io, io.lines, { stops: [r`\2c&H0&`, r`\2c&H2&`] }),
    ],
    splitSigns: [r`\pos(320,180)\t(0,1000,3,\fsp40)`, (io) => splitSigns(io, io.lines, { by: "char" })],
  };

  // The fade-in plays to its end, and the fade then jumps to where the fade-out has come.
  describe.each([r`\fad(700,600)`, r`\fad(604,900)`, r`\fad(1300,200)`])("with %s", (fade) => {
    test.each(Object.keys(TOOLS))("by %s has its fades in order, and fades as before", async (name) => {
      const [tags, tool] = TOOLS[name];
      const { io } = await openEvents([r`{\an5${tags}${fade}}HH`]);
      tool(io);
      expect(io.lines.length).toBeGreaterThan(2);
      const fades = io.lines.flatMap((line) => findTags(line.rawText, "fade"));
      expect(fades.filter(({ t1, t2, t3, t4 }) => !(t1 <= t2 && t2 <= t3 && t3 <= t4))).toEqual([]);
      const model = await openEvents([`{${fade}}${SQUARE}`]);
      for (const time of [300, 590, 610, 690, 700, 900]) {
        const shown = io.lines.filter((line) => line.startTime <= time && time < line.endTime);
        const [own] = shown.map((line) => ({
          Start: `0:00:0${(line.startTime / 1000).toFixed(2)}`,
          End: `0:00:0${(line.endTime / 1000).toFixed(2)}`,
          Text: `{${/\\fade?\(.*?\)/.exec(line.rawText)}}${SQUARE}`,
        }));
        expect(worstPixel(model.before, (await openEvents([own])).before, { time }), `at ${time}`).toBe(0);
      }
    });
  });
});

test("a shifted \\fade does not turn into the mark of a \\fad", async () => {
  const { io, before } = await openEvents([r`{\fade(255,200,0,99,99,99,99)}${SQUARE}`]);
  shiftTimes(io, io.lines, { by: -100 });
  expect(pixelsOf(io, { time: 400 })(150, 150)).toEqual(pixelsOf(before, { time: 500 })(150, 150));
});

test("changeTagValues takes a value that libass does not accept for the style's", async () => {
  const { io } = await openEvents(["a"]);
  const flipped = changeTagValues(r`{\i7}Sign`, "i", (value) => 1 - value, tagContext(io, io.lines[0]));
  expect(await gapBetween(r`{\i7}Sign`, "Sign")).toBe(0);
  expect(await gapBetween(flipped, r`{\i1}Sign`)).toBe(0);
});

test("cleanTags drops a \\q, \\p or \\pbo that libass reads as the value in effect", async () => {
  const { io } = await openEvents(["a"]);
  const text = r`{\q7\p\pbo0.5}Sign`;
  expect(await gapBetween(text, "Sign")).toBe(0);
  expect(cleanTags(text, tagContext(io, io.lines[0]))).toBe("Sign");
});

test("the ass template writes \\be and \\pbo as the whole numbers that libass reads, as the tools do", async () => {
  const written = ass`\be${1.5}\pbo${7.9}\t(\be${0.4})`;
  expect(written).toBe(r`\be2\pbo7\t(\be0.4)`);
  expect(await gapBetween(`x{${written}}${SQUARE}`, r`x{\be1.5\pbo7.9\t(\be0.4)}${SQUARE}`, 300)).toBe(0);
});

test("tagEach repeats after its \\r only what that undoes", async () => {
  const { io } = await openEvents([r`{\-fx\b1}ab`]);
  expect(tagEach(io.lines[0], "chars", () => r`\i1`, { reset: true })).toBe(r`{\-fx\b1\i1}a{\r\b1\i1}b`);
});

test("check knows that a \\t does not ease a bare tag", async () => {
  expect(await gapBetween(r`{\fs20\t(800,900,\fs)}Sign`, "Sign")).toBe(0);
  expect(await findings(r`{\fs20\t(800,900,\fs)}Sign`)).toEqual([expect.stringContaining(r`animate a bare \fs`)]);
});

test("check finds any tag outside braces, but no escape of another language", async () => {
  for (const tag of [r`\u1`, r`\q2`, r`\K20`, r`\fe1`, r`\pbo4`]) {
    expect(await findings(`${tag} Sign`)).toEqual([expect.stringContaining("outside braces")]);
  }
  expect(await findings("\\u3042 C:\\box")).toEqual([]);
});

test("a large \\be is seen however it is spelled", async () => {
  for (const tag of [r`\ be20`, r`\be+20`, r`\be2e1`]) {
    expect(await gapBetween(`{${tag}}Sign`, r`{\be20}Sign`)).toBe(0);
    expect(hasManyPasses(`{${tag}}Sign`)).toBe(true);
  }
  expect(hasManyPasses(r`{\be9\blur20}Sign`)).toBe(false);
});

test("writeLine knows that a bare \\p ends a drawing", async () => {
  const { io } = await openEvents(["a"]);
  const text = r`${SQUARE}{\p}to Infinity`;
  expect(await gapBetween(text, r`${SQUARE}{\p0}to Infinity`)).toBe(0);
  expect(() => io.writeLine(io.lines[0], { text })).not.toThrow();
});

test("addTransform takes a spread syllable without a warning, as moveAlong does", async () => {
  const { io } = await openEvents([r`{\k20}a{\k30}b`]);
  const warnings = [];
  const stop = listenToWarnings((warning) => warnings.push(warning));
  const text = addTransform("a", r`\blur4`, { ...io.lines[0].syls[1], accel: 2 });
  stop();
  expect([text, warnings]).toEqual([r`{\t(200,500,2,\blur4)}a`, []]);
});
