import { readFileSync } from "node:fs";
import fc from "fast-check";
import { Ass, defineEffect, parseAss, resample, revert, runEffect, shiftTimes, sortLines } from "kirafx";
import { describe, expect, test } from "vitest";
import { formatTime } from "../../src/time/ass-time.ts";
import { project } from "../support/command.ts";
import { repoPath } from "../support/files.ts";
import { script } from "../support/script.ts";

const sample = (...path) => readFileSync(repoPath("test", "cases", ...path), "utf8");
const at = (start, end) => ({ Start: formatTime(start), End: formatTime(end) });
const STYLES = { styles: [{ Name: "Romaji" }, { Name: "Kanji" }, { Name: "Default" }] };

const SONG = script(
  [
    { Text: "a", Style: "Romaji" },
    { Text: "b", Style: "Kanji" },
  ],
  STYLES,
);

/** Runs an effect that puts `mark` before each selected line's text. A `rich` one adds a lead-in, a lead-out and a pixel. */
async function run(text, mark, selection, { rich = false, warnings = [], ...load } = {}) {
  const io = await Ass.parse(text, { ...load, onWarning: ({ code }) => warnings.push(code) });
  const effect = defineEffect({
    run({ lines }) {
      for (const line of lines) {
        const { startTime, endTime } = line;
        const own = { text: mark + line.text };
        io.writeLine(line, own);
        if (!rich) continue;
        io.writeLine(line, { ...own, layer: 1, startTime: startTime - 700, endTime: startTime });
        io.writeLine(line, { ...own, startTime: endTime, endTime: endTime + 700 });
        io.writeLine(line, { ...own, style: io.pixelStyle, actor: "", startTime: startTime + 100 });
      }
    },
  });
  await runEffect(effect, io, { selection });
  return io.toString();
}

async function edited(text, edit) {
  const io = await Ass.parse(text, { onWarning() {} });
  edit(io);
  return io.toString();
}

const shown = (text) => parseAss(text).events.flatMap((event) => (event.comment ? [] : event.text));
const numberOf = (text, source) => `${parseAss(text).events.findIndex((event) => event.text === source) + 1}`;

test("each style can be given its own effect, and have it replaced, in turn", async () => {
  const both = await run(await run(SONG, "1", { style: "Romaji" }), "2", { style: "Kanji" });
  expect(shown(both)).toEqual(["1a", "2b"]);
  expect(await run(both, "2", { style: "Kanji" })).toBe(both);
  expect(shown(await run(both, "3", { style: "Romaji" }))).toEqual(["2b", "3a"]);
  expect(shown(await run(both, "4"))).toEqual(["4a", "4b"]);
});

test.each([
  ["--actor Aki", "--actor Ben"],
  ["--lines 1", "--lines 2"],
  ["--to 2.5", "--from 2.5"],
])("two singers keep their effects with %s and %s", async (first, second) => {
  const p = project({ "duet.ass": sample("faults", "duet.ass") });
  const kirafx = (line) => p.kirafx("run", ...line.split(" "));
  const of = (actor, file) => p.read(file).match(new RegExp(`^Dialogue:.*,${actor},0,0,0,fx,.*`, "gm"));
  await kirafx(`glow duet.ass ${first} -o 1.ass`);
  expect(await kirafx(`sweep 1.ass ${second} -o 2.ass`)).toMatchObject({ code: 0, stderr: "" });
  expect(of("Aki", "2.ass")).toEqual(of("Aki", "1.ass"));
  await kirafx(`dissolve 2.ass ${first} -o 3.ass`);
  await kirafx(`glow 3.ass ${first} -o 4.ass`);
  expect(of("Ben", "4.ass")).toEqual(of("Ben", "2.ass"));
  expect(p.fx("4.ass").sort()).toEqual(p.fx("2.ass").sort());
});

describe("after other edits", () => {
  const isFx = ({ effect }) => effect === "fx";
  const EDITS = {
    nothing: () => {},
    "sorting by time": (io) => sortLines(io, io.lines, { by: ["start"] }),
    "sorting by layer and style": (io) => sortLines(io, io.lines, { by: ["layer", "style"] }),
    "shifting everything": (io) => shiftTimes(io, io.lines, { by: 1000 }),
    "sorting and shifting": (io) => {
      sortLines(io, io.lines, { by: ["start"] });
      shiftTimes(io, io.lines, { by: 2000 });
    },
    resampling: (io) => resample(io, io.lines, { width: 1920, height: 1080 }),
    "retiming the sources alone": (io) => shiftTimes(io, io.sources, { by: 1500 }),
    "adding dialogue above": (io) => io.document.insertEvents([{ text: "talk" }], { before: io.document.events[0] }),
    "uncommenting the sources": (io) => {
      for (const { event } of io.sources) io.document.changeEvent(event, { comment: false });
    },
  };
  const line = fc.record({
    start: fc.constantFrom(1000, 2000, 2500, 3000),
    length: fc.constantFrom(1000, 2000),
    Style: fc.constantFrom("Romaji", "Kanji"),
    Name: fc.constantFrom("", "Aki"),
  });

  test.each(Object.keys(EDITS))("a run replaces exactly its own lines, after %s", async (name) => {
    const property = fc.asyncProperty(fc.array(line, { minLength: 2, maxLength: 5 }), fc.nat(), async (lines, pick) => {
      const events = lines.map(({ start, length, ...rest }, i) => ({
        ...at(start, start + length),
        ...rest,
        Text: `s${i}`,
      }));
      const warnings = [];
      const before = await edited(await run(script(events, STYLES), "old ", undefined, { rich: true }), EDITS[name]);
      const chosen = `s${pick % lines.length}`;
      const after = await run(before, "new ", { lines: numberOf(before, chosen) }, { warnings });
      const expected = events.flatMap(({ Text }) => (Text === chosen ? `new ${Text}` : Array(4).fill(`old ${Text}`)));
      const texts = parseAss(after).events.flatMap((event) => (isFx(event) ? event.text : []));
      expect(texts.sort()).toEqual(expected.sort());
      expect(warnings).toEqual([]);
    });
    await fc.assert(property, { numRuns: 25 });
  });

  const THREE = script(["la", "la", "na"].map((Text, i) => ({ ...at(i * 2000, i * 2000 + 1000), Text })));
  const change = (i, changes) => (io) => io.document.changeEvent(io.document.events[i], changes);
  const remove = (i) => (io) => io.document.replaceEvent(io.document.events[i], []);

  test.each([
    ["its text corrected", change(1, { text: "ra" }), "2", ["1la", "1na", "2ra"]],
    [
      "its text and times changed",
      change(1, { text: "ra", startTime: 9000, endTime: 9900 }),
      "2",
      ["1la", "1na", "2ra"],
    ],
    ["another actor", change(1, { actor: "Ben" }), "2", ["1la", "1na", "2la"]],
    ["its twin deleted", remove(0), "1", ["1la", "1na", "2la"]],
    ["another's fx line deleted", remove(3), "2", ["1na", "2la"]],
    ["its fx line retouched", change(4, { text: "by hand" }), "2", ["1la", "1na", "2la"]],
  ])("a source is known again with %s", async (_, edit, lines, expected) => {
    const after = await run(await edited(await run(THREE, "1"), edit), "2", { lines });
    expect(shown(after)).toEqual(expected);
    expect(
      parseAss(after)
        .events.filter(({ text }) => text === "1la")
        .map(({ startTime }) => startTime),
    ).not.toContain(2000);
  });

  test("fx lines that were added by hand are a guess, which is said", async () => {
    const warnings = [];
    const doubled = await edited(await run(THREE, "1"), (io) =>
      io.document.replaceEvent(io.document.events[4], [{}, {}]),
    );
    expect(shown(await run(doubled, "2", { lines: "2" }, { warnings }))).toEqual(["1la", "1na", "2la"]);
    expect(warnings).toEqual(["untraced-fx"]);
  });

  test("lines whose sources were dropped stay until a run with no selection", async () => {
    const first = await run(THREE, "1", { lines: "1" }, { keepOriginal: false });
    const second = await run(first, "2", { lines: "1" });
    expect(shown(second)).toEqual(["na", "1la", "2la"]);
    expect(shown(await run(second, "3"))).toEqual(["3la", "3na"]);
  });

  test("lines that were added with keepFx are replaced with the rest of their source's", async () => {
    const stacked = await run(await run(THREE, "1"), "2", undefined, { keepFx: true });
    expect(shown(await run(stacked, "3", { lines: "3" }))).toEqual(["1la", "1la", "2la", "2la", "3na"]);
  });

  test("revert takes the record away with the lines", async () => {
    const done = await run(THREE, "1", undefined, { revertible: true });
    expect(await edited(done, (io) => revert(io, io.lines))).toBe(`${THREE}`);
  });
});

describe("stored files", () => {
  test("version 1 of the record tells apart lines that share their style and times", async () => {
    const after = await run(sample("stored", "owners-1.ass"), "new ", { lines: "2" });
    expect(shown(after)).toEqual([...Array(4).fill("old a"), "new b"]);
  });

  test.each([
    ['{"version":2}', "newer"],
    ['{"version":1,"sources":[],"blocks":[[4,1]],"steps":{}}', "damaged"],
    ["null", "damaged"],
  ])("the record %s is reported, and the run goes on", async (header, word) => {
    const text = sample("stored", "owners-1.ass").replace(/(?<=Kirafx Owners: ).*/, header);
    const io = await Ass.parse(text, { onWarning() {} });
    const effect = defineEffect({ run: ({ lines }) => io.writeLine(lines[0]) });
    await runEffect(effect, io, { selection: { lines: "1" } });
    expect(shown(io.toString())).toEqual(["a"]);
    expect(io.warnings).toMatchObject([{ code: "untraced-fx", message: expect.stringContaining(word) }]);
  });

  /** A result with no record, as Aegisub's templater and kirafx 0.1 write it. */
  const unrecorded = (text) => text.replace(/^Kirafx Owners:.*\n/m, "");

  test("without a record, a run replaces the lines of its styles, or all", async () => {
    const both = unrecorded(await run(SONG, "1"));
    expect(shown(await run(both, "2", { style: "Romaji" }))).toEqual(["1b", "2a"]);
    expect(shown(await run(both, "2"))).toEqual(["2a", "2b"]);
  });

  test("without a record, lines that are plainly another's stay", async () => {
    const duet = sample("faults", "duet.ass");
    expect(shown(await run(unrecorded(await run(duet, "1")), "2", { actor: "Ben" }))).toEqual(["1lala", "2nana"]);
    const first = unrecorded(await run(duet.replace("Ben", "Aki"), "1", { lines: "1" }));
    expect(shown(await run(first, "2", { lines: "2" }))).toEqual(["1lala", "2nana"]);
  });

  test("without a record, a line that loses its effect is named, unless it is empty", async () => {
    const twins = unrecorded(await run(sample("faults", "duet.ass").replace("Ben", "Aki"), "1"));
    const p = project({ "twins.ass": twins, "empty.ass": sample("faults", "empty-comment.ass") });
    expect((await p.kirafx("run", "sweep", "twins.ass", "--lines", "2")).stderr).toMatch(
      /twins.ass:13: .* may not show/,
    );
    expect((await p.kirafx("run", "sweep", "empty.ass")).stderr).not.toContain("may not show");
  });
});
