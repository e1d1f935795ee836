import { checkAss, parts } from "kirafx";
import { describe, expect, test } from "vitest";
import { PARTS } from "../../../src/builtins/parts/index.ts";
import { fileOf, LYRICS, ODDITIES } from "../gallery/awkward.ts";
import { change, frame, sum } from "../gallery/run.ts";
import { manualOf, PART_NAMES, PHASES, runKaraoke } from "./run.ts";

const SMALL = { PlayResX: 240, PlayResY: 160 };
const timed = (Text, more = {}) => ({ Text, Start: "0:00:02.00", End: "0:00:04.50", ...more });
const alone = (text, more) => fileOf([timed(`{\\an5\\pos(120,80)\\k50}${text}`, more)], SMALL);

/** One piece alone, so that a fault in it is not lost among others. It waits until 2.5 s and is sung until 3.1 s. */
const ALONE = {
  plain: { source: alone("{\\k60\\fs72}ka") },
  rightToLeft: { source: alone("{\\k60\\fs72}של", { Style: "Hebrew" }) },
  vertical: { source: alone("{\\k60}星の"), load: { verticalKanji: true } },
  furigana: { source: alone("{\\k30\\fs60}星|ほ{\\k30}#|し"), load: { furigana: true } },
};

/** Lines that are hard to draw: those of the gallery, and some that have animations of their own. */
const AWKWARD = fileOf([
  ...Object.values(LYRICS),
  ...ODDITIES,
  timed("{\\move(200,620,400,640)\\fad(300,300)\\t(\\1c&H2080FF&\\frz10)\\k50}own {\\ko50}tags"),
  timed("{\\pos(900,640)\\fry30\\fax0.2\\clip(m 0 0 l 1280 0 950 720 0 720)\\kf50}tilt{\\kf50}ed"),
  timed("{\\an5\\pos(1150,500)\\k40}星|ほ{\\k40}#|し{\\k40}の"),
]);

/** Parts that show drawings in turn, or flicker on purpose. Each step is meant to be seen. */
const STEPPED = ["morph", "wave", "lineMorph", "typewriter", "scramble", "glitch", "lightning"];

/** A part beside others in all three phases, and the times at which its piece goes from one phase to the next. */
async function besideOthers(name, { source, load }) {
  const handOvers = new Set();
  const note = ({ phases }) => {
    for (const { startTime, endTime } of Object.values(phases)) handOvers.add(startTime).add(endTime);
  };
  const definition = {
    enter: [name, { from: { y: -10, rotate: 8 } }],
    sing: [{ scale: [1, 1.15, 1] }, name, note],
    leave: [{ to: { x: 12 } }, name],
  };
  return { ...(await runKaraoke(definition, source, { load })), handOvers: [...handOvers] };
}

describe.each(PART_NAMES)("the part %s", (name) => {
  test.each(Object.keys(ALONE))("makes no jump from phase to phase beside others, on a %s line", async (kind) => {
    const { text, result, handOvers } = await besideOthers(name, ALONE[kind]);
    const whole = frame(text, 4400, 4);
    expect(sum(whole)).toBeGreaterThan(20);
    const jumps = handOvers.map((time) => [time, change(frame(text, time - 1, 4), frame(text, time, 4), whole)]);
    expect(jumps.filter(([, jump]) => jump >= 0.1)).toEqual([]);
    expect(checkAss(result)).toEqual([]);
  });

  test("makes no jump where one event hands over to another", async () => {
    const { text, fx } = await besideOthers(name, ALONE.plain);
    const whole = frame(ALONE.plain.source, 4000, 4);
    const cuts = [...new Set(fx.flatMap(({ startTime, endTime }) => [startTime, endTime]))];
    const jumps = cuts.map((time) => [time, change(frame(text, time - 1, 4), frame(text, time, 4), whole)]);
    expect(jumps.filter(([, jump]) => jump >= (STEPPED.includes(name) ? 0.6 : 0.1))).toEqual([]);
  });

  test.each(PHASES)("does something in %s, and leaves the text as it was in the other phases", async (phase) => {
    const { source } = ALONE.plain;
    const plain = (await runKaraoke({}, source)).text;
    const { text } = await runKaraoke({ [phase]: name }, source);
    const whole = frame(source, 4400);
    const differs = (time) => change(frame(text, time), frame(plain, time), whole);
    const times = { enter: [1200, 1350, 1500, 1650], sing: [2580, 2750, 2900], leave: [4550, 4700, 4850, 5000] };
    expect(Math.max(...times[phase].map(differs))).toBeGreaterThan(0.05);
    // Only glow leaves something on a syllable that has been sung.
    for (const time of name === "glow" && phase === "sing" ? [2400] : [2400, 4400])
      expect(differs(time)).toBeLessThan(0.04);
  });

  test("takes awkward lines in a look, beside another part, and check finds nothing", async () => {
    const both = [name, "sweep"];
    const { result, fx } = await runKaraoke({ look: "gold", enter: both, sing: both, leave: both }, AWKWARD, {
      load: { furigana: true },
    });
    expect(result.lines.slice(0, Object.keys(LYRICS).length).every(({ comment }) => comment)).toBe(true);
    expect(fx.filter(({ duration }) => duration <= 0)).toEqual([]);
    expect(checkAss(result)).toEqual([]);
  });

  test("each parameter at its limits changes the result, and writes sound lines", async () => {
    const source = fileOf([timed("{\\k50}日|ひ{\\k90}の")]);
    const run = (values) => {
      const part = parts[name].with(values);
      return runKaraoke({ enter: part, sing: part, leave: part }, source);
    };
    const usual = (await run({})).text;
    const { params, description } = (await PARTS[name]()).default;
    expect(description).toMatch(/\w\.$/);
    for (const [key, { min, max, kind, choices, default: given }] of Object.entries(params)) {
      const values = { boolean: [!given], choice: choices, color: ["red"], text: ["{\\b1}\\N"] }[kind] ?? [min, max];
      for (const value of values.filter((each) => each !== given)) {
        const { text, result } = await run({ [key]: value });
        expect(text === usual, `${key}=${value}`).toBe(false);
        expect(checkAss(result), `${key}=${value}`).toEqual([]);
      }
    }
  });

  test("the manual names its parameters", async () => {
    const { params } = (await PARTS[name]()).default;
    expect(manualOf(name)).toContain(`images/parts/${name}.gif`);
    expect(Object.keys(params).filter((key) => !manualOf(name).includes(`\`${key}\``))).toEqual([]);
  });

  test("a line's events do not depend on which others are selected", async () => {
    const line = (Name, Start, End, at) => ({
      Name,
      Start,
      End,
      Text: `{\\pos(${at})\\k50}one {\\k50}two {\\k100}one`,
    });
    const source = fileOf([
      line("a", "0:00:01.00", "0:00:03.00", "333.3,301.7"),
      line("b", "0:00:03.00", "0:00:05.00", "340,300"),
    ]);
    const textsOf = async (selection) => {
      const { fx } = await runKaraoke({ enter: name, sing: name, leave: name }, source, { selection });
      return fx.filter(({ actor }) => actor === "b").map(({ rawText }) => rawText);
    };
    expect(await textsOf({ actor: "b" })).toEqual(await textsOf(undefined));
  });
});
