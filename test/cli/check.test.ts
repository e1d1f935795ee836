import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { project } from "../support/command.ts";
import { SONG } from "../support/files.ts";
import { script } from "../support/script.ts";

const files = { "song.ass": readFileSync(SONG), "bad.ass": script(["{\\an0}a", ...new Array(25).fill("{\\x\x1b}a")]) };

it("says nothing on the song, with --cost too", async () => {
  const { kirafx } = project({ ...files, "short.ass": script([{ End: "0:00:00.20", Text: "a" }]) });
  expect(await kirafx("check", "song.ass")).toMatchObject({ code: 0, stdout: "", stderr: "" });
  expect(await kirafx("check", "short.ass", "--budget", "1000000")).toMatchObject({ code: 0, stdout: "" });
  expect((await kirafx("check", "short.ass", "--budget", "0.000001")).stdout).toContain("[slow-frames]");
});

it("prints a few findings of each kind, and goes on past a file that it cannot read", async () => {
  const { code, stdout, stderr } = await project(files).kirafx("check", "gone.ass", "bad.ass");
  const rows = stdout.trimEnd().split("\n");
  expect([code, rows.length, stderr]).toEqual([1, 22, expect.stringContaining("gone.ass")]);
  expect(rows[0]).toMatch(/^bad\.ass:13: .* \[malformed-tag\]$/);
  expect(rows[21]).toContain("26 findings in bad.ass: 1 malformed-tag, 25 unknown-tag");
  expect(stdout).not.toContain("\x1b");
});

it("gives JSON, and leaves out what is ignored", async () => {
  const { kirafx } = project(files);
  const { code, stdout } = await kirafx("check", "bad.ass", "--json", "--ignore", "unknown-tag");
  expect([code, JSON.parse(stdout)]).toMatchObject([
    1,
    { findings: [{ code: "malformed-tag", file: "bad.ass", line: 13 }] },
  ]);
  expect((await kirafx("check", "bad.ass", "--ignore", "unknown-tag,malformed-tag")).code).toBe(0);
  expect((await kirafx("check", "bad.ass", "--ignore", "everything")).code).toBe(2);
});
