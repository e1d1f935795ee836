import { expect, test } from "vitest";
import { project } from "../../support/command.ts";
import { script } from "../../support/script.ts";

test("a warning that many lines share is printed five times, and then once for the rest", async () => {
  const input = script(Array.from({ length: 40 }, (_, i) => `Line ${i}`));
  const first = input.split("\n").findIndex((row) => row.startsWith("Dialogue")) + 1;
  const { stderr, code } = await project({ "a.ass": input }).kirafx("run", "gradient", "a.ass", "-o", "b.ass");
  const printed = stderr.split("\n").filter((row) => row.includes("left this line alone"));
  expect(code).toBe(0);
  expect(printed).toHaveLength(6);
  expect(printed[4]).toContain(`a.ass:${first + 4}: `);
  expect(printed[5]).toContain(`a.ass: 35 more lines (${first + 5}-${first + 39}): gradient left`);
});

test("tags says so when it is given nothing to do", async () => {
  const { stderr } = await project({ "a.ass": script(["Text"]) }).kirafx("run", "tags", "a.ass", "-o", "b.ass");
  expect(stderr).toContain("Nothing changes");
});
