import { chmodSync, existsSync } from "node:fs";
import { expect, test } from "vitest";
import { project, until, writes } from "../../support/command.ts";
import { scratchDir } from "../../support/files.ts";
import { FOUR } from "./songs.ts";

const files = { "song.ass": FOUR, "fx.ts": writes("line.text") };

test.each([
  ["mpv", "KIRAFX_MPV"],
  ["aegisub", "KIRAFX_AEGISUB"],
])("a missing %s is a clear message, after the result is written", async (program, variable) => {
  const p = project(files, { [variable]: "no-such-program", XDG_RUNTIME_DIR: scratchDir() });
  const { code, stderr } = await p.kirafx("run", "fx.ts", "song.ass", "--open", program);
  expect(stderr.toLowerCase()).toBe(
    `error: ${program} is not at no-such-program. set ${variable.toLowerCase()} to the program's path\n`,
  );
  expect([code, p.fx().length]).toEqual([1, 4]);
});

test.skipIf(process.platform === "win32")(
  "Aegisub gets the file as one argument, with the line made active",
  async () => {
    const p = project(
      { ...files, aegisub: '#!/bin/sh\nprintf "%s\\n" "$@" > got.tmp; mv got.tmp got' },
      { KIRAFX_AEGISUB: "./aegisub" },
    );
    chmodSync(p.path("aegisub"), 0o755);
    const output = "a b; $(c).ass";
    expect((await p.kirafx("run", "fx.ts", "song.ass", "-o", output, "--open", "aegisub", "--at-line", "3")).code).toBe(
      0,
    );
    await until(() => existsSync(p.path("got")));
    expect(p.read("got").split("/").pop()).toBe(`${output}\n`);
    expect(p.read(output)).toMatch(/\nActive Line: 2\n/);
  },
);
