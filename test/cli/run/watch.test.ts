import { existsSync, renameSync } from "node:fs";
import { expect, test } from "vitest";
import { effect, project, until, writes } from "../../support/command.ts";
import { FOUR } from "./songs.ts";

const GOOD = `import { tag } from "./tag.ts";${writes("tag + line.text")}`;

test("--watch follows the script, its imports and the input, through errors, endless loops and exits", async () => {
  const p = project({ "song.ass": FOUR, "fx.ts": GOOD, "tag.ts": "export const tag = 'a';" });
  const watch = p.start("run", "fx.ts", "song.ass", "--watch");
  const shows = (text) => until(() => existsSync(p.path("song.fx.ass")) && p.fx()[0] === text);
  const prints = (text) => until(() => (watch.printed.stdout + watch.printed.stderr).includes(text));
  await shows("aone");

  // Many editors save by renaming.
  p.write("tag.new", "export const tag = 'b';");
  renameSync(p.path("tag.new"), p.path("tag.ts"));
  await shows("bone");
  p.write("song.ass", FOUR.replace("one", "uno"));
  await shows("buno");

  p.write("fx.ts", effect("for (const line of lines) line.nothing();"));
  await prints("subtitle line 1");
  p.write("fx.ts", effect("process.exit(3);"));
  await prints("process.exit(3)");
  p.write("fx.ts", effect('(await import("node:fs")).writeFileSync("busy", ""); for (;;);'));
  await until(() => existsSync(p.path("busy")));
  p.write("fx.ts", GOOD.replace("tag.ts", "later.ts"));
  await prints('Could not resolve "./later.ts"');
  expect(p.fx()[0]).toBe("buno");
  p.write("later.ts", "export const tag = 'c';");
  await shows("cuno");

  watch.kill("SIGINT");
  await watch.ended;
  expect(p.list()).toEqual(["busy", "fx.ts", "later.ts", "song.ass", "song.fx.ass", "tag.ts"]);
});

test.each([
  ["nothing", "", true],
  ["a global", "globalThis.runs = 1;", false],
  ["a timer", "setInterval(() => {}, 1000);", false],
  ["a limit", '(await import("kirafx")).setLimits({ samples: 5 });', false],
  ["a method of Shape", '(await import("kirafx")).Shape.prototype.move = () => 0;', false],
  ["a new method of a base class", 'Object.getPrototypeOf((await import("kirafx")).Line).prototype.a = 1;', false],
  ["a longer exported list", '(await import("kirafx")).easingNames.push("mine");', false],
  [
    "another Array method",
    "{ const { at } = [].constructor.prototype; Array.prototype.at = function (i) { return at.call(this, i); }; }",
    false,
  ],
  ["another environment", 'process.env.KIRAFX_SYSTEM_FONTS = "00";', false],
  ["a global that Node loads on first use", "new Blob([]);", true],
  ["Math.random", "Math.random = () => 0;", false],
])("only a clean thread serves another run: an effect leaves %s behind", async (_, leaves, isSameThread) => {
  const thread = '(await import("node:worker_threads")).threadId';
  const source = (mark) => effect(`${leaves} io.writeLine(lines[0], { text: "${mark}" + ${thread} });`);
  const p = project({ "song.ass": FOUR, "fx.ts": source("a") });
  const watch = p.start("run", "fx.ts", "song.ass", "--watch");
  await until(() => watch.printed.stdout.includes("Watching"));
  const first = p.fx()[0].slice(1);
  p.write("fx.ts", source("b"));
  await until(() => p.fx()[0].startsWith("b"));
  expect(p.fx()[0].slice(1) === first).toBe(isSameThread);
});

test("--watch runs a plain script, and follows the file that it loads", async () => {
  const plain = `import { Ass } from "kirafx";
    const io = await Ass.load("song.ass"); io.writeLine(io.lines[0], { text: io.lines[0].text }); await io.save("song.fx.ass");`;
  const p = project({ "song.ass": FOUR, "plain.ts": plain });
  const watch = p.start("run", "plain.ts", "-w");
  await until(() => watch.printed.stdout.includes("Watching"));
  p.write("song.ass", FOUR.replace("one", "uno"));
  await until(() => p.fx()[0] === "uno");
  expect(watch.printed.stderr).toBe("");
});

test("a script that saves over what it read does not start itself again", async () => {
  const plain = (mark) => `import { Ass } from "kirafx";
    const io = await Ass.load("song.ass"); io.replaceLine(io.lines[0], { text: io.lines[0].text + "${mark}" });
    await io.save("song.ass", { overwriteInput: true }); await new Promise((done) => setTimeout(done, 200));`;
  const p = project({ "song.ass": FOUR, "plain.ts": plain("!") });
  const watch = p.start("run", "plain.ts", "-w");
  await until(() => watch.printed.stdout.includes("Watching"));
  p.write("plain.ts", plain("?"));
  await until(() => watch.printed.stdout.split("Watching").length > 2);
  expect(p.read("song.ass")).toContain(",one!?\n");
});

test.each([
  [["fx.ts", "song.ass", "--overwrite-input"], /each run would start another/],
  [["fx.ts"], /Name the subtitles too/],
])("--watch refuses %j, which no save can mend", async (args, message) => {
  const result = await project({ "song.ass": FOUR, "fx.ts": writes("'x'") }).kirafx("run", ...args, "--watch");
  expect(result).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
});
