import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { CLI, until, writes } from "../support/command.ts";
import { FONTS, scratchDir } from "../support/files.ts";
import { script } from "../support/script.ts";
import { launchBrowser } from "./browser.ts";
import { npm, pack, run } from "./package.ts";
import { startOnWindows, stopWine, WINDOWS_NODE, windowsPath } from "./wine.ts";

// The packed package on Windows' own build of Node, under Wine, in a folder with an awkward name.

const folder = join(scratchDir(), "歌 100% done");
const path = (...parts) => join(folder, ...parts);
const read = (name) => readFileSync(path(name));
const OWN_FONTS = { KIRAFX_SYSTEM_FONTS: "0" };

function startNode(args, env = OWN_FONTS) {
  const started = startOnWindows(folder, [WINDOWS_NODE, ...args], env);
  onTestFinished(() => void started.stop());
  return started;
}
const start = (args, env) => startNode([join("node_modules", "kirafx", "dist", "cli.js"), ...args], env);
const kirafx = (...args) => start(args).ended;
const onLinux = (...args) => run(folder, "env", "KIRAFX_SYSTEM_FONTS=0", process.execPath, CLI, ...args);

beforeAll(() => {
  mkdirSync(folder);
  writeFileSync(path("package.json"), '{ "type": "module" }');
  const forWindows = ["--os=win32", "--cpu=x64", "--ignore-scripts"];
  npm(folder, "install", "--prefer-offline", "--no-audit", "--no-fund", ...forWindows, pack());
}, 600_000);

afterAll(stopWine);

test("init makes a project with types, and prints commands that cmd.exe can take", async () => {
  const { code, printed } = await kirafx("init");
  expect(code).toBe(0);
  expect(printed).toContain(".kirafx\\kirafx.d.ts");
  expect(printed).not.toContain("#");
});

test("run writes the bytes that it does on Linux, with a list as PowerShell passes it", async () => {
  expect(await kirafx("run", "effect.ts", "song.ass", "--lines", "1 3")).toMatchObject({ code: 0 });
  onLinux("run", "effect.ts", "song.ass", "--lines", "1,3", "-o", "linux.ass");
  expect(`${read("song.fx.ass")}`.match(/^Comment:/gm)).toHaveLength(2);
  expect(read("song.fx.ass").equals(read("linux.ass"))).toBe(true);
});

test("render draws what it does on Linux", async () => {
  expect(await kirafx("render", "song.fx.ass", "--at", "6", "-o", "windows.png")).toMatchObject({ code: 0 });
  onLinux("render", "song.fx.ass", "--at", "6", "-o", "linux.png");
  const pixels = (name) => run(folder, "ffmpeg", "-v", "error", "-i", `file:${name}`, "-f", "md5", "-");
  expect(pixels("windows.png")).toBe(pixels("linux.png"));
  expect(read("windows.png").length).toBeGreaterThan(50_000);
});

test("check passes the song, and times frames that are shorter than a step of the processor clock", async () => {
  expect(await kirafx("check", "song.ass")).toMatchObject({ code: 0 });
  const moving = { End: "0:00:02.00", Text: "{\\blur3\\t(\\frz360)}Every frame is drawn anew" };
  writeFileSync(path("moving.ass"), script([moving]));
  const { printed } = await kirafx("check", "moving.ass", "--cost", "--budget", "0.01", "--fps", "25");
  expect(printed).toMatch(/50 frames from 0 .* to 49 .* are too slow/);
});

test("fonts finds a font that is registered outside the font folders, also after it has cached the others", async () => {
  const KEY = "HKCU\\Software\\Microsoft\\Windows NT\\CurrentVersion\\Fonts";
  const reg = (...args) => startOnWindows(folder, ["reg", ...args, "/v", "kirafx test (TrueType)", "/f"]).ended;
  mkdirSync(path("書体"));
  copyFileSync(FONTS.sourceSansCff, path("書体", "source.otf"));
  writeFileSync(path("font.ass"), script(["Text"], { styles: [{ Fontname: "Source Sans 3" }] }));
  const fonts = async () => (await start(["fonts", "font.ass"], {}).ended).printed;
  await reg("delete", KEY);
  expect(await fonts()).toContain("substitute");
  await reg("add", KEY, "/d", windowsPath(path("書体", "source.otf")));
  const found = await fonts();
  await reg("delete", KEY);
  expect(found).toMatch(/Source Sans 3 +installed: .*書体\\source\.otf/);
});

/** A player that has the output open most of the time. */
const READER = `import { closeSync, openSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
for (;; await sleep(10)) {
  try {
    const file = openSync("watched.fx.ass", "r");
    await sleep(40);
    closeSync(file);
  } catch {}
}`;

/** An editor that saves by renaming, with no second try, and waits until each save shows in the output. */
const EDITOR = `import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
const shows = (text) => { try { return readFileSync("watched.fx.ass", "utf8").includes(text); } catch {} };
const song = readFileSync("watched.ass", "utf8");
for (let save = 1; save <= 23; save++) {
  writeFileSync("watched.new", song.replace("words", "save " + save + "."));
  renameSync("watched.new", "watched.ass");
  for (let waited = 0; !shows("fx,save " + save + "."); waited += 50) {
    if (waited > 60_000) throw new Error("Save " + save + " was lost");
    await sleep(50);
  }
  await sleep(400);
}`;

test("--watch loses no save beside a reader, and is in no editor's way", async () => {
  writeFileSync(path("watched.ass"), script(["words"]));
  writeFileSync(path("copy.ts"), writes("line.text"));
  writeFileSync(path("reader.js"), READER);
  writeFileSync(path("editor.js"), EDITOR);
  const watch = start(["run", "copy.ts", "watched.ass", "--watch"]);
  await until(() => watch.printed().includes("Watching"));
  startNode(["reader.js"]);
  expect(await startNode(["editor.js"]).ended).toEqual({ code: 0, printed: "" });
  expect(watch.printed()).not.toContain("error");
  expect(readdirSync(folder).filter((name) => name.endsWith(".tmp"))).toEqual([]);
});

test("an output that another program never lets go of is an error that says so", async () => {
  writeFileSync(path("held.ass"), script(["old"]));
  const holder = startNode([
    "-e",
    'require("fs").openSync("held.ass", "r"); console.log("open"); setInterval(() => {}, 999)',
  ]);
  await until(() => holder.printed().includes("open"));
  const { code, printed } = await kirafx("run", "sweep", "song.ass", "--lines", "1", "-o", "held.ass");
  expect([code, printed]).toEqual([1, expect.stringMatching(/held\.ass: .*another program has it open/)]);
  expect(`${read("held.ass")}`).toBe(script(["old"]));
});

test("preview serves a page that draws the effect, and draws it again after a save", async () => {
  writeFileSync(path("shown.ts"), writes("line.text"));
  const server = start(["preview", "shown.ts", "song.ass", "--no-browser", "--port", "0"]);
  const url = await until(() => /http:\S+/.exec(server.printed())?.[0]);
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(url);
  const greenPixels = () =>
    page.evaluate(() => {
      const canvas = document.querySelector("#subtitles");
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      return new Uint32Array(data.buffer).filter((pixel) => pixel === 0xff00ff00).length;
    });
  await page.waitForSelector("#subtitles[data-result]", { timeout: 60_000 });
  expect(await greenPixels()).toBe(0);
  writeFileSync(path("shown.ts"), writes("'{\\\\c&H00FF00&}' + line.text"));
  await expect.poll(greenPixels, { timeout: 60_000 }).toBeGreaterThan(500);
});
