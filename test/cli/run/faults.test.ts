import { spawnSync } from "node:child_process";
import { chmodSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { CLI, effect, project, until, writes } from "../../support/command.ts";
import { FOUR } from "./songs.ts";

const FILES = ["fx.ts", "song.ass", "song.fx.ass"];
const RUN = ["run", "fx.ts", "song.ass"];
const withOutput = (source, env) => project({ "song.ass": FOUR, "fx.ts": source, "song.fx.ass": "old" }, env);
const expectUntouched = (p) => expect([p.list(), p.read("song.fx.ass")]).toEqual([FILES, "old"]);
const many = (text) => effect(`for (let i = 0; i < 2000; i++) io.writeLine(lines[0], { text: ${text}.repeat(2000) });`);

/** An effect whose save stalls once its first bytes are in the temporary file, as on a slow disk. */
const STALLS = effect(`io.writeLine(lines[0]);
  const file = await (await import("node:fs/promises")).open("song.ass");
  const handles = Object.getPrototypeOf(file), { write } = handles;
  await file.close();
  handles.write = async function (...args) {
    await write.apply(this, args);
    console.log("saving");
    await new Promise((done) => setTimeout(done, 100_000));
  };`);

describe.skipIf(process.platform === "win32")("signals", () => {
  test("Ctrl-C ends a busy loop", async () => {
    const p = withOutput(effect('io.writeLine(lines[0]); console.log("busy"); for (;;);'));
    const run = p.start(...RUN);
    await until(() => run.printed.stdout.includes("busy"));
    run.kill("SIGINT");
    expect((await run.ended).signal).toBe("SIGINT");
    expectUntouched(p);
  });

  async function killWhileSaving(signal) {
    const p = withOutput(STALLS);
    const run = p.start(...RUN);
    await until(() => run.printed.stdout.includes("saving"));
    expect(p.list()).toHaveLength(FILES.length + 1);
    run.kill(signal);
    expect((await run.ended).signal).toBe(signal);
    return p;
  }

  test.each(["SIGINT", "SIGTERM"])("%s during saving leaves no litter", async (signal) => {
    expectUntouched(await killWhileSaving(signal));
  });

  test("what a SIGKILL during saving leaves is swept by the next run", async () => {
    const p = await killWhileSaving("SIGKILL");
    expect(p.read("song.fx.ass")).toBe("old");
    p.write("fx.ts", writes("'new'"));
    await p.kirafx(...RUN);
    expect([p.list(), p.fx()[0]]).toEqual([FILES, "new"]);
  });
});

test("of two runs at once, one's whole result stays", async () => {
  const p = withOutput(many("params.letter").replace("async run", 'params: { letter: param.text("") }, async run'));
  const results = await Promise.all(["a", "b"].map((letter) => p.kirafx(...RUN, "--set", `letter=${letter}`)));
  expect(results.map(({ code }) => code)).toEqual([0, 0]);
  expect([p.list(), p.fx().length, new Set(p.fx()).size]).toEqual([FILES, 2000, 1]);
});

describe.skipIf(process.platform !== "linux")("disks", () => {
  const through = (p, program, ...args) =>
    spawnSync(program, [...args, process.execPath, CLI, ...RUN], { cwd: p.dir, encoding: "utf8" });

  test("a full one is named", async () => {
    const result = await withOutput(effect("io.writeLine(lines[0]);")).kirafx(...RUN, "-o", "/dev/full");
    expect(result).toMatchObject({ code: 1, stderr: "error: /dev/full: cannot write the file: the disk is full\n" });
  });

  test("running out of room half-way loses nothing", () => {
    const p = withOutput(many("'x'"));
    const result = through(p, "prlimit", "--fsize=1000000");
    expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining("song.fx.ass: cannot write the file") });
    expectUntouched(p);
  });

  test("a read-only folder is named", () => {
    const p = withOutput(writes("'new'"));
    chmodSync(p.dir, 0o555);
    // Permissions bind root only once it gives up the capability to override them.
    const result = process.getuid() === 0 ? through(p, "setpriv", "--bounding-set=-dac_override") : through(p, "env");
    chmodSync(p.dir, 0o755);
    expect(result).toMatchObject({
      status: 1,
      stderr: "error: song.fx.ass: cannot write the file: permission denied\n",
    });
    expectUntouched(p);
  });
});

test("a cache that cannot be written does not stop a run", async () => {
  const p = withOutput(writes("'new'"), { KIRAFX_CACHE_DIR: "song.ass/cache" });
  expect(await p.kirafx(...RUN)).toMatchObject({ code: 0, stderr: "" });
  expect(p.fx()[0]).toBe("new");
});
