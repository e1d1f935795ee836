import { readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { parseAss } from "../../src/format/parse.ts";
import { writeFileAtomic } from "../../src/node/disk/write.ts";
import { blankVideo } from "../../src/node/open/blank-video.ts";
import { scratchDir } from "../support/files.ts";
import { script } from "../support/script.ts";

// Windows refuses a rename onto a file that is open. The system tests meet the real thing under Wine.

vi.mock("node:fs", async (original) => {
  const fs = await original();
  return { ...fs, renameSync: vi.fn(fs.renameSync) };
});
const realRename = (await vi.importActual("node:fs")).renameSync;

afterEach(() => {
  renameSync.mockImplementation(realRename);
  vi.useRealTimers();
});

/** Has another program hold `file` for so many tries, each of which takes a second. */
function hold(file, tries, code = "EPERM") {
  vi.useFakeTimers({ toFake: ["Date"] });
  let left = tries;
  renameSync.mockImplementation((from, to) => {
    if (to !== file || left-- <= 0) return realRename(from, to);
    vi.advanceTimersByTime(1000);
    throw Object.assign(new Error("held"), { code });
  });
}

function oldFile() {
  const folder = scratchDir();
  writeFileSync(join(folder, "out.gif"), "old");
  const contents = () => readdirSync(folder).map((name) => `${name}: ${readFileSync(join(folder, name))}`);
  return { file: join(folder, "out.gif"), contents };
}

test.each(["EPERM", "EACCES", "EBUSY"])("a save is tried again after %s", async (code) => {
  const { file, contents } = oldFile();
  hold(file, 3, code);
  await writeFileAtomic(file, "new");
  expect(contents()).toEqual(["out.gif: new"]);
});

test("a file that is never let go of stays, and a costly result is kept beside it", async () => {
  const { file, contents } = oldFile();
  hold(file, Infinity);
  await expect(writeFileAtomic(file, "new")).rejects.toThrow(/another program has it open/);
  expect(contents()).toEqual(["out.gif: old"]);
  await expect(writeFileAtomic(file, "new", { isCostly: true })).rejects.toThrow(
    /The result is in .*out\.unsaved\.gif/,
  );
  expect(contents()).toEqual(["out.gif: old", "out.unsaved.gif: new"]);
});

test("a second mpv shares the blank video that the first has open", async () => {
  const document = parseAss(script(["a"]));
  const first = await blankVideo(document);
  hold(first.at(-1), Infinity);
  renameSync.mockClear();
  expect(await blankVideo(document)).toEqual(first);
  expect(renameSync).not.toHaveBeenCalled();
});
