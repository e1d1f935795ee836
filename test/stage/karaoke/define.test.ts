import { Color, defineKaraoke, definePart, param, parts, Shape } from "kirafx";
import { describe, expect, test } from "vitest";
import { change, frame } from "../../builtins/gallery/run.ts";
import { at, distance, file, inkAt, runKaraoke, SWEEP, shareOf, WORDS } from "./support.ts";

const ONE = file([at(2000, 5000)]);
const home = inkAt(ONE, 4500);

/** What `read` makes of each cue of a phase. */
async function noted(phase, read, definition = {}, source = ONE, options = {}) {
  const notes = [];
  await runKaraoke(
    { ...definition, [phase]: [definition[phase], (cue) => void notes.push(read(cue))] },
    source,
    options,
  );
  return notes;
}
const textOf = ({ piece }) => piece.text;

/** The colour of the most covered pixel, as whole red, green and blue from 0 to 1. */
function colorAt(text, time) {
  const values = frame(text, time, 1);
  const i = values.findIndex((value, k) => k % 4 === 3 && value > 0.99);
  return [...values.slice(i - 3, i)].map(Math.round);
}

describe("by", () => {
  test.each([
    ["char", [..."paperlantern"]],
    ["syl", ["pa", "per", "lan", "tern"]],
    ["word", ["paper", "lantern"]],
    ["line", ["paper lantern"]],
  ])("%s cuts the line so, and the pieces add up to it", async (by, texts) => {
    expect(await noted("sing", textOf, { by })).toEqual(texts);
    const got = inkAt((await runKaraoke({ ...SWEEP, by }, ONE)).text, 4500);
    expect(Math.min(shareOf(got, home), shareOf(home, got))).toBeGreaterThan(0.93);
  });

  test("an untimed line goes by words, and is never sung", async () => {
    const source = file([at(2000, 5000, "paper lantern")]);
    expect(await noted("enter", textOf, {}, source)).toEqual(["paper", "lantern"]);
    expect(await noted("sing", textOf, {}, source)).toEqual([]);
  });
});

describe("choosing", () => {
  const DUET = file(
    [at(2000, 5000, WORDS, { Name: "Aki" }), at(8000, 11_000, WORDS, { Name: "Ben", Style: "Low" })],
    [{}, { Name: "Low" }],
  );

  test("the unit by actor", async () => {
    const by = ({ line }) => (line.actor === "Aki" ? "line" : "word");
    expect(await noted("sing", textOf, { by }, DUET)).toEqual(["paper lantern", "paper", "lantern"]);
  });

  test("the look by style", async () => {
    const { text } = await runKaraoke({ look: ({ line }) => ({ fill: line.style === "Low" ? "blue" : "red" }) }, DUET);
    expect([colorAt(text, 4500), colorAt(text, 10_500)]).toEqual([
      [1, 0, 0],
      [0, 0, 1],
    ]);
  });

  test("a part by inline effect, and by a held note", async () => {
    const source = file([at(2000, 6000, "{\\k50}la {\\k50\\-jump}la {\\k50\\-none}la {\\k200}la")]);
    const sing = ({ piece }) => {
      if (piece.inlineFx === "jump") return { y: [0, -40, 0] };
      return piece.duration > 1000 && { y: [0, -80, 0] };
    };
    const { text } = await runKaraoke({ sing }, source);
    const rises = [2250, 2750, 3250, 4500].map((time) => inkAt(source, time).box[1] - inkAt(text, time).box[1]);
    expect(distance(rises, [0, 40, 0, 80])).toBeLessThanOrEqual(2);
  });

  test("a chosen part's duration counts", async () => {
    const enter = ({ line }) =>
      line.actor === "Aki"
        ? parts.sweep.with({ duration: 900, stagger: 0 })
        : { from: { y: 9 }, duration: 200, stagger: 0 };
    const starts = await noted("sing", ({ stay }) => stay.startTime, { enter }, DUET);
    expect([...new Set(starts)]).toEqual([1100, 7800]);
  });
});

test("a cue knows its neighbours, and its phases follow each other", async () => {
  const around = ({ previous, next, i, count }) => [previous?.piece.text, next?.piece.text, i, count];
  expect(await noted("sing", around, { by: "word" })).toEqual([
    [undefined, "lantern", 0, 2],
    ["paper", undefined, 1, 2],
  ]);
  const nextSung = await noted("sing", ({ next }) => next?.phases.sing.startTime);
  expect(nextSung).toEqual([2500, 3000, 3500, undefined]);
  for (const phases of await noted("sing", ({ phases }) => Object.values(phases))) {
    expect(phases.slice(1).map(({ startTime }) => startTime)).toEqual(
      phases.slice(0, -1).map(({ endTime }) => endTime),
    );
  }
});

describe("parts in a list", () => {
  test("add their moves up, and the text is drawn once", async () => {
    const { text } = await runKaraoke({ by: "line", sing: [{ x: [0, 30, 0] }, { y: [0, -50, 0] }] }, ONE);
    const { box, ink } = inkAt(text, 3000);
    const moved = home.box.map((side, i) => side + (i % 2 ? -50 : 30));
    expect(distance(box, moved)).toBeLessThanOrEqual(1);
    expect(ink / home.ink).toBeCloseTo(1, 1);
  });

  test.each([
    ["enter", { from: { y: -40 }, to: { y: -20 } }],
    ["sing", { y: [-20, -40] }],
    ["leave", { from: { y: -20 }, to: { y: -40 } }],
  ])("make no jump where %s does not start or end at home", async (phase, animation) => {
    const { text } = await runKaraoke({ by: "line", enter: {}, leave: {}, [phase]: animation }, ONE);
    const times = { enter: [1500, 2000], sing: [1800, 2300], leave: [4850, 5390] }[phase];
    const tops = [];
    for (let time = times[0]; time < times[1]; time += 10) tops.push(inkAt(text, time).box[1]);
    const steps = tops.slice(1).map((top, i) => Math.abs(top - tops[i]));
    expect(Math.max(...steps)).toBeLessThanOrEqual(4);
    expect(Math.max(...tops) - Math.min(...tops)).toBeGreaterThanOrEqual(20);
  });
});

describe("definePart", () => {
  const hop = definePart({
    params: { height: param.number(20) },
    timing: { leadIn: 800, stagger: 0 },
    enter: { from: { opacity: 0 } },
    sing: ({ params }) => ({ y: [0, -params.height, 0] }),
  });
  const riseOf = async (definition, options) => {
    const { text } = await runKaraoke({ by: "line", ...definition }, ONE, options);
    return home.box[1] - inkAt(text, 3000).box[1];
  };

  test("has defaults, which with changes on a copy", async () => {
    const rises = [await riseOf({ sing: hop.with({ height: 50 }) }), await riseOf({ sing: hop })];
    expect(distance(rises, [50, 20])).toBeLessThanOrEqual(1);
    expect((await noted("sing", ({ stay }) => stay.startTime, { enter: hop }))[0]).toBe(1200);
  });

  test("takes the values of an effect that lists its parameters", async () => {
    const rise = await riseOf({ params: hop.params, sing: hop }, { params: { height: 35 } });
    expect(Math.abs(rise - 35)).toBeLessThanOrEqual(1);
  });

  test("works inside another part, each with its own values", async () => {
    const twice = definePart({
      params: { height: param.number(5) },
      sing: ({ params }) => [hop, hop.with({ height: params.height * 2 })],
    });
    expect(Math.abs((await riseOf({ sing: twice.with({ height: 15 }) })) - 50)).toBeLessThanOrEqual(1);
  });

  test("a built-in that is tuned differs from its default", async () => {
    const run = async (enter) => frame((await runKaraoke({ enter }, ONE)).text, 1550);
    const usual = await run("sweep");
    expect(change(await run(parts.sweep), usual, usual)).toBe(0);
    expect(change(await run(parts.sweep.with({ slide: 200 })), usual, usual)).toBeGreaterThan(0.5);
  });
});

describe("accent", () => {
  const accentOf = async (style, options) =>
    (await noted("sing", ({ accent }) => accent, {}, file([at(2000, 5000)], [style]), options))[0];
  const hueOf = (color) => color.to("hsv")[0];

  test("auto passes over Aegisub's default red, but not a colour that was chosen", async () => {
    const RED = "&H000000FF";
    expect(`${await accentOf({ SecondaryColour: RED })}`).toBe(`${await accentOf({})}`);
    const besideBlue = await accentOf({ SecondaryColour: RED, Outline: 2, OutlineColour: "&H00C04000" });
    expect(Math.abs(hueOf(besideBlue) - 210)).toBeLessThan(30);
    expect(hueOf(await accentOf({ PrimaryColour: RED }))).toBeLessThan(30);
  });

  test("can be set, and colours a shape that has no look", async () => {
    expect(`${await accentOf({}, { params: { accent: "lime" } })}`).toBe(`${Color.parse("lime")}`);
    const sing = ({ draw }) => draw(Shape.rectangle(20), { at: { x: 0, y: -100 } });
    const { text } = await runKaraoke({ sing }, ONE, { params: { accent: "lime" } });
    expect(colorAt(text, 2200)).toEqual([0, 1, 0]);
  });
});

describe("a bad definition", () => {
  test.each([
    [{ entre: "sweep" }, /"entre".*"enter"/],
    [{ by: "syllable" }, /by.*"syllable"/],
    [{ look: "glod" }, /In look: .*"glod"/],
    [{ look: { border: [] } }, /In look: .*"border".*"borders"/],
    [{ enter: 5 }, /In enter: A part must be .* not 5/],
    [{ sing: ["sweep", { sclae: 2 }] }, /In sing: .*"sclae".*"scale"/],
    [{ leave: { to: { opacity: "none" } } }, /In leave: .*opacity/],
    [{ leave: { duration: -1 } }, /In leave: .*duration/],
    [{ enter: { easing: "outBak" } }, /In enter: .*"outBak"/],
    [{ timing: { leadin: 100 } }, /timing.*"leadin"/],
    [{ transition: "fade" }, /transition.*"turns" or "crossfade", not "fade"/],
    [{ layout: "two-rows" }, /layout.*"two-row", not "two-rows"/],
    [{ countdown: 3 }, /countdown.*boolean/],
    [{ presets: { soft: { blur: 2 } } }, /Preset "soft".*"blur"/],
  ])("%j is refused at once", (definition, message) => {
    expect(() => defineKaraoke(definition)).toThrow(message);
  });

  const loop = () => loop;
  test.each([
    ["an unknown part", { leave: "swep" }, /In leave: .*"swep".*"sweep"/],
    ["an unknown setting", { sing: parts.sweep.with({ sofness: 1 }) }, /In sing: The part sweep: .*"sofness"/],
    ["a part with no such phase", { leave: definePart({ enter: {} }) }, /In leave: .*has no leave/],
    ["an async part", { sing: async () => {} }, /In sing: .*async/],
    ["a part that returns itself", { sing: loop }, /keeps returning itself/],
    ["a bad choice of part", { sing: () => 7 }, /In sing: A part must be/],
    ["a bad choice of unit", { by: () => "letter" }, /by.*"letter"/],
    ["a choice of no unit", { by: () => undefined }, /by.*undefined/],
    ["a bad choice of look", { look: () => "glod" }, /In look: .*"glod"/],
  ])("%s stops the run", async (_, definition, message) => {
    await expect(runKaraoke(definition, ONE)).rejects.toThrow(message);
  });

  test("definePart names the phase, and with the setting", () => {
    expect(() => definePart({ sing: { sclae: 1 } })).toThrow(/In sing: .*"sclae"/);
    expect(() => definePart({ params: { a: param.number(1, { max: 2 }) } }).with({ a: 3 })).toThrow(/with: a must be/);
  });
});

test.each([{}, { layout: "two-row", transition: "crossfade" }])(
  "a second run changes nothing, under %j",
  async (params) => {
    const source = file([
      at(5000, 7000, `{\\fad(100,100)}${WORDS}`),
      at(7000, 9000, "{\\fscx0\\t(0,200,\\fscx100)\\k100}星|ほし{\\k100}の"),
      at(7000, 9000, "{\\an8\\t(\\1c&HFF&)}a star"),
      at(8500, 10_500),
    ]);
    const first = await runKaraoke(SWEEP, source, { params });
    expect(first.io.warnings).toEqual([]);
    expect((await runKaraoke(SWEEP, first.text, { params })).text).toBe(first.text);
  },
);
