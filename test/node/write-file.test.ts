import { spawnSync } from "node:child_process";
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { writeFileAtomic } from "../../src/node/disk/write.ts";
import { scratchDir } from "../support/files.ts";

function oldFile() {
  const folder = scratchDir();
  writeFileSync(join(folder, "out.ass"), "old");
  return { folder, file: join(folder, "out.ass") };
}

test("a full disk leaves the old file and nothing else", async () => {
  const { folder, file } = oldFile();
  function* failing() {
    yield "half";
    throw Object.assign(new Error("no space"), { code: "ENOSPC" });
  }
  await expect(writeFileAtomic(file, failing())).rejects.toThrow(/out\.ass: cannot write the file: the disk is full/);
  expect(readFileSync(file, "utf8")).toBe("old");
  expect(readdirSync(folder)).toEqual(["out.ass"]);
});

test("a write-protected file is refused, even to an administrator", async () => {
  const { folder, file } = oldFile();
  chmodSync(file, 0o444);
  await expect(writeFileAtomic(file, "new")).rejects.toThrow(/out\.ass: it is write-protected/);
  expect([readFileSync(file, "utf8"), readdirSync(folder)]).toEqual(["old", ["out.ass"]]);
});

test("of two saves at once, one wins whole", async () => {
  const { folder, file } = oldFile();
  await Promise.all(["a", "b"].map((letter) => writeFileAtomic(file, Array(50).fill(letter))));
  expect(readFileSync(file, "utf8")).toMatch(/^(a{50}|b{50})$/);
  expect(readdirSync(folder)).toEqual(["out.ass"]);
});

test("a save clears what a killed one left, and not what a running one is writing", async () => {
  const { folder, file } = oldFile();
  const { pid } = spawnSync(process.execPath, ["--version"]);
  for (const owner of [pid, process.ppid]) writeFileSync(join(folder, `.kirafx-${owner}-x.tmp`), "");
  await writeFileAtomic(file, "new");
  expect(readdirSync(folder).sort()).toEqual([`.kirafx-${process.ppid}-x.tmp`, "out.ass"]);
});

test.skipIf(process.platform === "win32")("links and permissions are kept", async () => {
  const { folder, file } = oldFile();
  chmodSync(file, 0o640);
  symlinkSync(file, join(folder, "link.ass"));
  await writeFileAtomic(join(folder, "link.ass"), "new");
  expect(lstatSync(join(folder, "link.ass")).isSymbolicLink()).toBe(true);
  expect(readFileSync(file, "utf8")).toBe("new");
  expect(statSync(file).mode & 0o777).toBe(0o640);
});
