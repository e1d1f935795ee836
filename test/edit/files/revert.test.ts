import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as tools from "../../../src/edit/files/index.ts";
import { parseAss } from "../../../src/format/parse.ts";
import { repoPath } from "../../support/files.ts";
import { script } from "../../support/script.ts";
import { at, messages, open } from "./open.ts";

const { revert } = tools;
const r = String.raw;

const EVENTS = [
  at(3000, 4000, r`{=1}{\pos(1.50,2)\K20}c\Nd`),
  at(1000, 2000, "a, b: #1|"),
  at(1000, 2000, "{=2}a, b: #1|", { MarginL: "0000" }),
  at(500, 900, r`{\p1}m 0 0 l 9 9`, { Style: "*Other" }),
  at(0, 500, "é ", { comment: true }),
];
const SOURCE = `${script(EVENTS, { info: { PlayResX: " 1280 " } }).replace("\nComment:", "\n; note\n\nComment:")}
[Aegisub Extradata]
Data: 1,mine,eone
Data: 2,mine,etwo
`.replaceAll("\n", "\r\n");

const RUNS = {
  shift: (io, lines) => tools.shiftTimes(io, lines, { by: -700 }),
  lead: (io, lines) => tools.addLead(io, lines, { leadIn: 100 }),
  resample: (io, lines) => tools.resample(io, lines, { width: 1000, height: 500, resizedVideo: true }),
  strip: tools.stripTags,
  dedupe: tools.removeDuplicates,
  sort: tools.sortLines,
  join: tools.joinLines,
  split: tools.splitLines,
  remove: (io, lines) => lines.map((line) => line.effect === "revert" || io.replaceLine(line, [])),
  rewrite: (io, lines) => lines.map((line) => io.replaceLine(line, [{ text: "x" }, { text: "y" }])),
  insert: (io, [line]) => io.document.insertEvents([{ text: "new" }], { before: line?.event }),
  style: (io) => io.addStyle("Added", { fontsize: io.lines.length }),
  effect: (io, lines) => lines.map((line) => io.writeLine(line, { text: "made", effect: "glow" })),
};

async function run(text, tool, pick = () => true) {
  const io = await open(text, { revertible: true });
  tool(io, io.lines.filter(pick));
  return `${io}`;
}

async function reverted(text, options, pick = () => true) {
  const io = await open(text);
  revert(io, io.lines.filter(pick), options);
  return `${io}`;
}

const texts = (text) => parseAss(text).events.map((event) => event.text.replace(/^\{[=\d]+\}/, ""));

/** As Aegisub saves: records that no line names are dropped, and of a line's records one for each key. */
function savedByAegisub(text) {
  const named = parseAss(text).events.flatMap((event) => /^\{([=\d]+)\}/.exec(event.text)?.[1].split("=") ?? []);
  return text.replace(/^Data: (\d+),.*\r\n/gm, (line, id) => (named.includes(id) ? line : ""));
}

test.each(Object.keys(RUNS))("%s is undone byte for byte", async (name) => {
  const edited = await run(SOURCE, RUNS[name]);
  expect(edited).not.toBe(SOURCE);
  expect(await reverted(edited)).toBe(SOURCE);
  const again = parseAss(await reverted(savedByAegisub(edited)));
  expect(again.events).toEqual(parseAss(SOURCE).events);
  expect(again.events.slice(0, 3).map((event) => again.extradata(event, "mine"))).toEqual(["one", undefined, "two"]);
});

test("any tools in a row, on any lines, are undone one by one or at once", async () => {
  const step = fc.tuple(fc.constantFrom(...Object.keys(RUNS)), fc.nat(255));
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 1, maxLength: 4 }), async (steps) => {
      const stages = [SOURCE];
      for (const [name, mask] of steps) {
        const next = await run(stages.at(-1), RUNS[name], (line) => (mask >> (line.i % 8)) & 1);
        if (next !== stages.at(-1)) stages.push(next);
      }
      expect(await reverted(stages.at(-1))).toBe(SOURCE);
      expect(await reverted(stages.at(-1), { steps: 1 })).toBe(stages.at(-2) ?? SOURCE);
    }),
    { numRuns: 150 },
  );
});

test("one chosen line brings back its whole original and no other", async () => {
  const source = script([r`a\Nb`, r`c\Nd`]);
  const edited = await run(await run(source, RUNS.split), RUNS.lead);
  expect(texts(await reverted(edited, {}, (line) => line.text === "b"))).toEqual([r`a\Nb`, "c", "d"]);
  const joined = await run(script(["a", "b", "c", "d"]), (io, lines) => tools.joinLines(io, lines, { count: 2 }));
  expect(texts(await reverted(joined, {}, (line) => line.i === 1))).toEqual(["a b", "c", "d"]);
});

test("lines that were not changed get no mark", async () => {
  const edited = await run(script(["a", "b", "c"]), RUNS.lead, (line) => line.i === 1);
  expect(parseAss(edited).events.map((event) => event.text)).toEqual(["a", "b", "c"]);
  const shifted = await run(script(["a", "b", "c"]), RUNS.shift, (line) => line.i === 1);
  expect(parseAss(shifted).events.map((event) => event.text)).toEqual(["a", "{=1}b", "c"]);
});

test("a line added since a sort stays behind its neighbour", async () => {
  const document = parseAss(await run(script([at(200, 900, "b"), at(100, 900, "a")]), RUNS.sort));
  document.insertEvents([{ text: "after b" }], { after: document.events[1] });
  expect(texts(await reverted(`${document}`))).toEqual(["b", "after b", "a"]);
});

test("a file with its own Format comes back too", async () => {
  const source = script([at(2000, 3000, "a")])
    .replace("Start, End", "End, Start")
    .replace("Fontname, Fontsize", "Fontname, Fontsize ");
  expect(await reverted(await run(await run(source, RUNS.resample), RUNS.rewrite))).toBe(source);
});

test("reads version 1 of the stored format", async () => {
  const line = "Dialogue#3A 0#2C0#3A00#3A00.00#2C0#3A00#3A05.00#2CDefault#2C#2C0#2C0#2C0#2C#2Cold";
  const data = `Data: 4,kirafx.lines.1,e{"version"#3A1#2C"events"#3A[{"line"#3A"${line}"}]}`;
  expect(await reverted(`${script(["{=4}new", "{=4}newer"])}\n[Aegisub Extradata]\n${data}\n`)).toBe(script(["old"]));
});

test.each([
  ['"version"#3A1', '"version"#3A2', /newer kirafx/],
  ['"events"', '"evnts"', /damaged/],
  ["#2CDefault#2C", "#0A", /damaged/],
])("a record with %s made %s is refused, and nothing changes", async (from, to, message) => {
  const io = await open(
    (await run(script(["a", "b"]), RUNS.shift)).replace(new RegExp(`(Data: 2.*)${from}`), `$1${to}`),
  );
  expect(() => revert(io, io.lines)).toThrow(message);
  expect(io.document.edited).toBe(false);
});

test("says so when nothing was stored", async () => {
  const io = await open(["a"]);
  expect([revert(io, io.lines), messages(io)]).toEqual([0, expect.stringContaining("--revertible")]);
});

const recordIds = (text) => [...`${text}`.matchAll(/^Data: (\d+)/gm)].map((match) => Number(match[1]));

test("a record that comes back takes its place in order of id, which Aegisub relies on", async () => {
  const io = await open(readFileSync(repoPath("test", "cases", "faults", "extradata.ass"), "utf8"));
  revert(io, io.lines);
  expect(recordIds(io)).toEqual([1, 2, 3]);
  expect(io.document.events.map((event) => io.document.extradata(event, "a-mo"))).toEqual(["ONE", "TWO", "THREE"]);
});

test("whatever writes extradata puts records that were out of order in order", async () => {
  const disordered = SOURCE.replace(/(Data: 1.*\r\n)(Data: 2.*\r\n)/, "$2$1");
  const document = parseAss(disordered);
  document.setExtradata(document.events[1], "new", "value");
  expect(recordIds(document)).toEqual([1, 2, 3]);
  expect(recordIds(await run(disordered, RUNS.style))).toEqual([1, 2, 3]);
  expect(recordIds(await run(disordered, RUNS.shift)).slice(0, 3)).toEqual([1, 2, 3]);
});
