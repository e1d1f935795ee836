import { mkdirSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { FileWatcher } from "../../src/runner/watch-files.ts";
import { until } from "../support/command.ts";
import { scratchDir } from "../support/files.ts";

vi.mock("node:fs", async (original) => {
  const fs = await original();
  return { ...fs, statSync: vi.fn(fs.statSync) };
});

function watched(looksBlock) {
  const folder = join(scratchDir(), "song");
  const file = join(folder, "song.ass");
  mkdirSync(folder);
  writeFileSync(file, "0");
  const changes = [];
  const watcher = new FileWatcher((changed) => changes.push(changed), looksBlock);
  onTestFinished(() => watcher.close());
  watcher.add([file]);
  return { folder, file, changes };
}

test.each([true, false])("every kind of save is noticed (looksBlock: %s)", async (looksBlock) => {
  const { folder, file, changes } = watched(looksBlock);
  async function notices(save) {
    changes.length = 0;
    save();
    expect(await until(() => changes[0])).toBe(file);
  }
  await notices(() => writeFileSync(file, "in place"));
  await notices(() => {
    writeFileSync(`${file}.new`, "by renaming");
    renameSync(`${file}.new`, file);
  });
  await notices(() => rmSync(folder, { recursive: true }));
  await notices(() => {
    mkdirSync(folder);
    writeFileSync(file, "in a new folder");
  });
  await notices(() => writeFileSync(file, "and again"));
});

test("where a look would block an editor's save, an unchanged file is never looked at", async () => {
  const { folder, file } = watched(true);
  statSync.mockClear();
  writeFileSync(join(folder, "song.ass.new"), "the first step of a save");
  await until(() => statSync.mock.calls.length >= 5);
  expect(statSync.mock.calls.map(([path]) => path)).not.toContain(file);
});
