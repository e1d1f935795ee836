import { Ass, parseAss, Renderer } from "kirafx";
import { expect, test } from "vitest";
import { parseResult } from "../../src/render/bulk.ts";
import { formatTime } from "../../src/time/ass-time.ts";
import { drawRgba } from "../support/ink.ts";
import { script } from "../support/script.ts";

const generated = Array.from({ length: 2500 }, (_, i) => ({
  Layer: i % 12,
  Start: formatTime(i * 12_340),
  End: formatTime(i * 12_340 + 990),
  Effect: "fx",
  Text: `{\\pos(${i},9)}かな, ${i}`,
}));
const plain = script(["source", ...generated]);

test.each([
  ["usual lines", plain, 500],
  ["CRLF and a section after them", `${plain}\n[Aegisub Extradata]\n`.replaceAll("\n", "\r\n"), 500],
  ["no last newline", plain.trimEnd(), 500],
  ["an event after them", script([...generated, "last"]), 0],
  ["a time spelt otherwise among them", plain.replace(generated[100].Start, "0:20:34.0"), 399],
  ["other columns", plain.replace("Start, End", "End, Start"), 0],
])("a result with %s reads as the parser reads it", (_, text, size) => {
  const { document, bulk } = parseResult(Buffer.from(text));
  const rest = bulk?.starts.map((_, i) => bulk.event(i)) ?? [];
  expect([...document.events, ...rest].map((event) => ({ ...event }))).toEqual(
    parseAss(text).events.map((event) => ({ ...event })),
  );
  expect(rest.map((event) => [event.startTime, event.endTime])).toEqual(
    rest.map((_, i) => [bulk.starts[i], bulk.ends[i]]),
  );
  expect(rest).toHaveLength(size);
});

test("thousands of written lines are drawn in their order", async () => {
  const io = await Ass.parse(script(["a"]));
  for (let i = 0; i < 2500; i++) {
    const text = `{\\pos(${100 + (i % 100) * 9},300)\\c&H${(i * 4321).toString(16)}&}${i}`;
    io.writeLine(io.lines[0], { startTime: (i % 50) * 100, endTime: (i % 50) * 100 + 150, text });
  }
  const { data } = new Renderer(io).frame(2020);
  expect(data.some(Boolean)).toBe(true);
  expect(Buffer.compare(Buffer.from(data), Buffer.from(drawRgba(io.toString(), { time: 2020 }).data))).toBe(0);
});
