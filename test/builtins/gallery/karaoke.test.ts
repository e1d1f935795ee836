import { checkAss, looks, parts } from "kirafx";
import { describe, expect, test } from "vitest";
import { runKaraoke } from "../parts/run.ts";
import { fileOf } from "./awkward.ts";
import { change, effectOf, frame, run, sum } from "./run.ts";

const START = 5000;
const END = 7000;
const SOURCE = fileOf([{ Start: "0:00:05.00", End: "0:00:07.00", Text: "{\\k50}ki{\\k50}ra {\\k100}fx" }]);
const USUAL = { enter: "fade", sing: "sweep", leave: "fade" };
const { params, presets } = await effectOf("karaoke");

const mix = (values) => run("karaoke", SOURCE, { params: values });
const eventsOf = ({ fx }) => fx.map(({ layer, startTime, endTime, rawText }) => [layer, startTime, endTime, rawText]);

/** How long the line shows before its start and after its end, to 100 ms: a moment too faint to see gets no event. */
function leadsOf({ fx }) {
  const before = START - Math.min(...fx.map(({ startTime }) => startTime));
  const after = Math.max(...fx.map(({ endTime }) => endTime)) - END;
  return [before, after].map((time) => 100 * Math.round(time / 100));
}

/** Expects some values to write what a script does. Its parts come from functions, so that both draw the same random numbers. */
async function expectScript(values, script) {
  const { enter, sing, leave, ...rest } = { ...USUAL, ...script };
  const scripted = await runKaraoke({ ...rest, enter: () => enter, sing: () => sing, leave: () => leave }, SOURCE);
  expect(scripted.fx.length).toBeGreaterThan(0);
  expect(eventsOf(await mix(values))).toEqual(eventsOf(scripted));
}

test("every part is on offer in every place, and so is every look", () => {
  for (const key of ["enter", "enter2", "sing", "sing2", "leave", "leave2"]) {
    expect([...params[key].choices].sort()).toEqual(["none", ...Object.keys(parts)].sort());
  }
  expect(params.look.choices).toEqual(Object.keys(looks));
});

describe("it writes what the script with the same choices does", () => {
  test.each(Object.keys(parts))("for the part %s", (name) => {
    const everywhere = { enter: name, sing: name, leave: name };
    return expectScript(everywhere, everywhere);
  });

  test.each(Object.keys(looks))("for the look %s", (look) => expectScript({ look }, { look }));

  test.each(["char", "word", "line"])("by %s", (by) => expectScript({ by }, { by }));

  test("for a different part in each phase", () => {
    const choices = { enter: "flip", sing: "sweep", leave: "shatter", look: "gold" };
    return expectScript(choices, choices);
  });

  test("for second parts", () =>
    expectScript(
      { enter2: "sweep", sing2: "sparkles", leave: "none", leave2: "sweep" },
      { enter: ["fade", "sweep"], sing: ["sweep", "sparkles"], leave: "sweep" },
    ));

  test("for a part that is chosen twice, which plays once", () => expectScript({ sing2: "sweep" }, {}));

  test.each(["sweep.softness=80,sweep.shine=off", " sweep.softness=80  sweep.shine=off, "])("for tune=%s", (tune) =>
    expectScript({ tune }, { sing: parts.sweep.with({ softness: 80, shine: false }) }),
  );
});

test("with no parts libass draws the plain karaoke line", async () => {
  const result = await mix({ enter: "none", sing: "none", leave: "none" });
  expect(leadsOf(result)).toEqual([0, 0]);
  const plain = frame(SOURCE, END - 100);
  expect(change(frame(result.text, END - 100), plain, plain)).toBeLessThan(0.1);
});

test.each([
  // A lead is one piece's time and the stagger: 300 and 200 ms for fade, 400 and 300 for sweep.
  [{}, [500, 500]],
  [{ enter: "sweep" }, [700, 500]],
  [{ leave2: "sweep" }, [500, 700]],
  [{ leadIn: 1000 }, [1200, 500]],
  [{ leadOut: 1000, leave2: "sweep" }, [500, 1300]],
  [{ stagger: 0 }, [300, 300]],
  [{ leadIn: 0, leadOut: 0 }, [0, 0]],
])("with %j the leads are %j ms", async (values, leads) => {
  expect(leadsOf(await mix(values))).toEqual(leads);
});

test.each(Object.keys(presets))("the preset %s shows the line, and check finds nothing", async (preset) => {
  const { io, text, result } = await run("karaoke", SOURCE, { preset });
  expect(io.warnings).toEqual([]);
  expect(checkAss(result)).toEqual([]);
  expect(text).not.toBe((await mix({})).text);
  expect(sum(frame(text, 6200))).toBeGreaterThan(0.6 * sum(frame(SOURCE, 6200)));
});

describe("tune", () => {
  test.each([
    ["softness=80", '"softness=80": write part.key=value'],
    ["swoop.softness=80", "there is no part swoop. There are sweep, bounce"],
    ["sweep.soft=80", "sweep has no parameter soft. It has softness, shine, slide"],
    ["sweep.softness=800", '"sweep.softness=800": softness must be a number from 0 to 100'],
    ["sweep.softness=rgb(1, 2, 3)", '"sweep.softness=rgb(1, 2, 3)"'],
  ])("refuses %s", async (tune, message) => {
    await expect(mix({ tune })).rejects.toThrow(message);
  });

  test("warns once of a part that is not in use", async () => {
    const { io } = await mix({ sing: "fade", tune: "sweep.softness=80" });
    expect(io.warnings.map(({ message }) => message)).toEqual([expect.stringContaining("no phase has the part sweep")]);
  });
});
