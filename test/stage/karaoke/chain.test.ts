import { describe, expect, test } from "vitest";
import { change, frame } from "../../builtins/gallery/run.ts";
import { project, until } from "../../support/command.ts";
import { at, distance, file, inkAt, runKaraoke, WORDS } from "./support.ts";

const SOURCE = file([at(2000, 5000, WORDS, { Name: "a" }), at(8000, 11_000, WORDS, { Name: "b" })]);
const home = inkAt(SOURCE, 3000);
const karaoke = (fields) =>
  `import { defineKaraoke, param, Shape } from "kirafx";\nexport default defineKaraoke({ ${fields} });`;
/** Both have a parameter and a preset of the same name. */
const mover = (axis, far) =>
  karaoke(`by: "line", params: { far: param.number(${far}) }, presets: { big: { far: ${far * 2} } },
    sing: ({ params }) => ({ ${axis}: [0, params.far, 0] })`);
const FILES = { "song.ass": SOURCE, "right.ts": mover("x", 30), "up.ts": mover("y", -50) };
const CHAIN = ["run", "right.ts", "song.ass", "--chain", "up.ts"];

/** Expects the text once, moved by so much, in the middle of its singing. */
function expectMoved(text, x, y, time = 3000) {
  const { box, ink } = inkAt(text, time);
  const wanted = home.box.map((side, i) => side + (i % 2 ? y : x));
  expect(distance(box, wanted)).toBeLessThanOrEqual(1);
  expect(ink / home.ink).toBeCloseTo(1, 1);
}

describe("karaoke effects in a chain", () => {
  test.each([
    [[], 30, -50],
    [["--preset", "big"], 60, -100],
    [["--set", "up.far=-20", "--set", "1.far=5"], 5, -20],
    [["--set", "far=-10"], -10, -10],
  ])("merge, each with its own values under %j", async (flags, x, y) => {
    const { kirafx, read } = project(FILES);
    const { code, stderr } = await kirafx(...CHAIN, ...flags);
    expect([code, /warning/i.test(stderr)]).toEqual([0, false]);
    expectMoved(read("song.fx.ass"), x, y);
  });

  test("look like their parts in one list, with one lead-in and the looks of both", async () => {
    const { kirafx, read } = project({
      "song.ass": SOURCE,
      "red.ts": karaoke('look: { fill: "red" }, sing: { scale: [1, 1.4, 1] }'),
      "edge.ts": karaoke('look: { borders: [{ width: 3, color: "blue" }] }, leave: { to: { y: -40 }, duration: 600 }'),
    });
    await kirafx("run", "red.ts", "song.ass", "--chain", "edge.ts", "--chain", "sweep");
    const { text } = await runKaraoke(
      {
        look: { fill: "red", borders: [{ width: 3, color: "blue" }] },
        enter: "sweep",
        sing: [{ scale: [1, 1.4, 1] }, "sweep"],
        leave: [{ to: { y: -40 }, duration: 600 }, "sweep"],
      },
      SOURCE,
    );
    for (const time of [1600, 2700, 5300]) {
      const wanted = frame(text, time);
      expect(change(frame(read("song.fx.ass"), time), wanted, wanted)).toBeLessThan(0.01);
    }
  });

  test("keep their own accents, and what each has worked out once", async () => {
    const square = (size, y) =>
      karaoke(`sing: ({ draw, once }) => draw(once("it", () => Shape.rectangle(${size})), { at: { x: 0, y: ${y} } })`);
    const { kirafx, read } = project({ "song.ass": SOURCE, "a.ts": square(10, -60), "b.ts": square(20, -120) });
    await kirafx("run", "a.ts", "song.ass", "--chain", "b.ts", "--set", "a.accent=red", "--set", "b.accent=blue");
    const values = frame(read("song.fx.ass"), 2200, 1);
    const excess = (channel) =>
      values.reduce((sum, value, i) => (i % 4 === channel ? sum + value - values[i - channel + 1] : sum), 0);
    expect(distance([excess(0), excess(2)], [100, 400])).toBeLessThan(15);
  });

  test("take the selection, also after a tool, and replace their own lines on a second run", async () => {
    const { kirafx, read } = project(FILES);
    const steps = ["--chain", "right.ts", "--chain", "up.ts", "--actor", "b"];
    await kirafx("run", "sort", "song.ass", ...steps, "-o", "once.ass");
    await kirafx("run", "sort", "once.ass", ...steps, "-o", "twice.ass");
    for (const name of ["once.ass", "twice.ass"]) {
      expectMoved(read(name), 0, 0);
      expectMoved(read(name), 30, -50, 9000);
    }
  });

  test("run again when the second script is saved", async () => {
    const { start, read, write, list } = project(FILES);
    start(...CHAIN, "--watch");
    await until(() => list().includes("song.fx.ass"));
    const first = read("song.fx.ass");
    write("up.ts", mover("y", -80));
    await until(() => read("song.fx.ass") !== first);
    expectMoved(read("song.fx.ass"), 30, -80);
  });

  test("warn if they go by different units", async () => {
    const { kirafx } = project({ ...FILES, "chars.ts": karaoke('by: "char"') });
    const { stderr } = await kirafx(...CHAIN, "--chain", "chars.ts");
    expect(stderr.match(/go by line and by char\. Merged, all go by char/g)).toHaveLength(1);
  });

  test("warn if they cannot be merged, and only if the text shows twice", async () => {
    const wrapper = (actor) => `import { defineEffect, runEffect } from "kirafx";
      import up from "./up.ts";
      export default defineEffect({ run: ({ io }) => runEffect(up, io, { selection: { actor: "${actor}" } }) });`;
    const { kirafx } = project({ ...FILES, "a.ts": wrapper("a"), "b.ts": wrapper("b") });
    const parted = await kirafx("run", "right.ts", "song.ass", "--chain", "sort", "--chain", "up.ts");
    expect(parted.stderr).toMatch(/up draws the text that right has drawn.*put other steps first or last/s);
    expect((await kirafx("run", "right.ts", "song.ass", "--chain", "a.ts")).stderr).toContain("shows twice");
    expect((await kirafx("run", "a.ts", "song.ass", "--chain", "b.ts")).stderr).not.toContain("shows twice");
  });
});
