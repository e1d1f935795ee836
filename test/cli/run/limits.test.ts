import { truncateSync } from "node:fs";
import { expect, test } from "vitest";
import { project } from "../../support/command.ts";
import { script } from "../../support/script.ts";

// With this small a heap, a refusal that came after the memory was taken would be a crash instead.
const SMALL_HEAP = { NODE_OPTIONS: "--max-old-space-size=192" };

const doing = (body) => `import { Convert, defineEffect, Shape } from "kirafx";
export default defineEffect({ run({ io, lines: [line] }) { ${body}; io.writeLine(line); } });`;

test.each([
  ["lineLength", "", "a".repeat(17_000_000)],
  ["lineLength", 'io.writeLine(line, { text: "a".repeat(17e6) })', "a"],
  ["layoutLength", "line.width", "word ".repeat(400_000)],
  ["tagNesting", "line.width", `{${"\\t(".repeat(100_000)}\\b1}a`],
  ["drawingPoints", "Shape.rectangle(1e6).split(0.001)", "a"],
  ["rasterArea", "Convert.shapeToPixels(Shape.rectangle(1e5))", "a"],
  ["rasterArea", "Convert.textToPixels(line)", "{\\fs100000}big"],
  ["samples", "io.frames(0, 1e12)", "a"],
  ["samples", "Shape.rectangle(10).shatter({ count: 1e9 })", "a"],
])("case %#: past the %s limit a run is refused by name", async (limit, body, text) => {
  const { kirafx, list } = project({ "e.ts": doing(body), "in.ass": script([text]) }, SMALL_HEAP);
  const { code, stderr } = await kirafx("run", "e.ts", "in.ass");
  expect(stderr).toContain(`past the ${limit} limit`);
  expect(code).toBe(1);
  expect(list()).toEqual(["e.ts", "in.ass"]);
});

test("a file past the fileSize limit is not read", async () => {
  const { kirafx, path } = project({ "in.ass": script(["a"]) }, SMALL_HEAP);
  truncateSync(path("in.ass"), 500_000_001);
  expect((await kirafx("inspect", "in.ass")).stderr).toContain("past the fileSize limit");
});

test("a run ends at the outputLines limit, which --limit moves", async () => {
  const body = "for (let i = 0; i < 3000; i++) io.writeLine(line)";
  const { kirafx, fx } = project({ "e.ts": doing(body), "in.ass": script(["a"]) }, SMALL_HEAP);
  const run = (limit) => kirafx("run", "e.ts", "in.ass", "--limit", `outputLines=${limit}`);
  expect((await run(3000)).stderr).toContain("3,001 is past the outputLines limit of 3,000");
  expect((await run(3001)).code).toBe(0);
  expect(fx("in.fx.ass")).toHaveLength(3001);
});

test("a loop that writes for ever ends at the outputSize limit", async () => {
  const body = 'for (const text = "a".repeat(1e5); ; ) io.writeLine(line, { text })';
  const { kirafx } = project({ "e.ts": doing(body), "in.ass": script(["a"]) }, SMALL_HEAP);
  const { stderr } = await kirafx("run", "e.ts", "in.ass", "--limit", "outputSize=50000000");
  expect(stderr).toContain("past the outputSize limit");
});
