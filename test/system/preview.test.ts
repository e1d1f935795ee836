import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { scratchDir } from "../support/files.ts";
import { script } from "../support/script.ts";
import { launchBrowser, startCommand } from "./browser.ts";

const MARKUP = "<img src=x onerror=alert(1)>";
const LINES = [
  { Start: "0:00:01.00", End: "0:00:03.00", Text: "{\\k100}kira{\\k100}meki" },
  { Start: "0:00:04.00", End: "0:00:05.00", Text: MARKUP },
];
const effect = (body = "") => `import { ass, defineEffect, param } from "kirafx";
export default defineEffect({
  params: { fill: param.color("#ff0000") },
  run({ io, lines, params }) {
    let size = 80;
    ${body}
    for (const line of lines) io.writeLine(line, { text: ass\`{\\fs\${size}\\c\${params.fill}}\${line.text}\` });
  },
});`;

const soon = (read) => expect.poll(read, { timeout: 30_000 });
let browser: Awaited<ReturnType<typeof launchBrowser>>;
beforeAll(async () => {
  browser = await launchBrowser();
});
afterAll(() => browser.close());

async function openPage(folder, ...args) {
  const server = await startCommand(folder, ...args);
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("dialog", (dialog) => faults.push(`dialog: ${dialog.message()}`));
  page.on("request", (request) => request.url().startsWith(server.url) || faults.push(request.url()));
  await page.goto(server.url);
  await page.waitForSelector("#subtitles[data-result]");
  /** How many pixels of the subtitles are pure red, green and blue. */
  const ink = () =>
    page.$eval("#subtitles", (canvas) => {
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      const pixels = new Uint32Array(data.buffer);
      const [red, green, blue] = [0xff0000ff, 0xff00ff00, 0xffff0000].map((c) => pixels.filter((p) => p === c).length);
      return { red, green, blue };
    });
  const text = (selector) => page.locator(selector).first().textContent();
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
    return text("#frame");
  };
  const close = () => Promise.all([page.close(), server.stop()]);
  return { page, faults, ink, text, press, close };
}

describe("the preview of an effect, in Chromium", () => {
  let folder: string;
  let p: Awaited<ReturnType<typeof openPage>>;
  const save = (body) => writeFileSync(join(folder, "fx.ts"), effect(body));
  beforeAll(async () => {
    folder = scratchDir();
    writeFileSync(join(folder, "in.ass"), script(LINES));
    save();
    p = await openPage(folder, "fx.ts", "in.ass", "--fps", "10");
  });
  afterAll(() => p.close());

  test("shows subtitles, follows the script and a control, and shows an error over the last picture", async () => {
    const { red } = await p.ink();
    expect(red).toBeGreaterThan(300);
    expect(await p.press("ArrowRight")).toBe("frame 21");

    save("size = 160;");
    await soon(async () => (await p.ink()).red).toBeGreaterThan(3 * red);
    expect(await p.text("#frame")).toBe("frame 21");

    await p.page.getByLabel("Fill as text").fill("#00ff00");
    await soon(p.ink).toMatchObject({ red: 0, green: expect.toSatisfy((count) => count > 3 * red) });

    save("size = lines[7].width;");
    await soon(() => p.text("#failure")).toMatch(/Cannot read properties of undefined.*fx.ts:6:/);
    expect(await p.text("#failure .faulty")).toContain("size = lines[7].width;");
    expect((await p.ink()).green).toBeGreaterThan(3 * red);

    save();
    await soon(() => p.page.isHidden("#failure")).toBe(true);
    await soon(async () => (await p.ink()).green).toBe(red);
  });

  test("saves and loads presets, and writes the output", async () => {
    await p.page.getByRole("button", { name: "Save preset" }).click();
    await p.page.keyboard.type("leaf\n");
    await soon(() => p.page.locator("#preset option").allTextContents()).toContain("leaf");
    await p.page.selectOption("#preset", "Defaults");
    await soon(async () => (await p.ink()).green).toBe(0);
    await p.page.selectOption("#preset", "leaf");
    await soon(async () => (await p.ink()).red).toBe(0);
    await p.press("Control+s");
    await soon(() => p.text("#toast")).toBe("Wrote in.fx.ass");
    expect(readFileSync(join(folder, "in.fx.ass"), "utf8")).toContain("\\c&H00FF00&}kirameki");
  });

  test("works by keyboard", async () => {
    expect(await p.press("Escape", "Home")).toBe("frame 10");
    expect(await p.press("End")).toBe("frame 29");
    expect(await p.press(",", "Shift+ArrowLeft")).toBe("frame 18");
    expect(await p.press("ArrowDown")).toBe("frame 40");
    expect(await p.press("ArrowUp", "]", "]")).toBe("frame 10");
    expect(await p.page.inputValue("#speed")).toBe("2");
    // The loop runs from half a second before the line to half a second after it.
    await p.press("l", "End", "Space");
    await soon(async () => Number((await p.text("#frame")).slice(6))).toBeLessThan(25);
    await p.press("Space", "l");
    expect(await p.page.getAttribute("#play", "aria-pressed")).toBe("false");
  });

  test("jumps to a syllable on the timeline, and shows its box and fields", async () => {
    const { width } = await p.page.locator("#lanes").boundingBox();
    // The timeline is 7 s long, and its first lane is under the ruler and the graph.
    await p.page.click("#lanes", { position: { x: (width * 2.6) / 7, y: 82 } });
    expect(await p.press("2")).toBe("frame 20");
    await p.page.hover("#boxes .syl.now");
    expect(await p.text("#piece")).toMatch(/^sylmeki.*startTime1000/);
  });

  test("shows subtitle text as text, and asks no other host for anything", async () => {
    await p.press("ArrowDown");
    await soon(() => p.text("#shown")).toContain(MARKUP);
    await p.page.hover("#boxes .syl");
    expect(await p.text("#piece")).toContain(MARKUP);
    expect(await p.page.locator("img").count()).toBe(1);
    expect(p.faults).toEqual([]);
  });
});

test("boxes lie on their text, when it is pushed, turned or moving", async () => {
  const cwd = scratchDir();
  const events = [
    { End: "0:00:01.30", Text: "{\\bord12}lower" },
    "{\\bord12\\c&H0000FF&}MHM",
    "{\\pos(300,250)\\frz35\\fry25\\c&H00FF00&}MHM",
    "{\\move(700,150,1100,400)\\t(\\frz-50\\fscx150)\\c&HFF0000&}MHM",
  ];
  writeFileSync(join(cwd, "in.ass"), script(events));
  const p = await openPage(cwd, "in.ass", "--fps", "5", "--at", "1");
  /** For red, green and blue: the fraction of that ink which is inside the box of its line. */
  const fits = () =>
    p.page.evaluate(() => {
      const canvas = document.querySelector("#subtitles");
      const frame = canvas.getBoundingClientRect();
      const pixels = new Uint32Array(
        canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.buffer,
      );
      const outlines = [...document.querySelectorAll("#boxes .line polygon:last-child")].slice(-3);
      return outlines.map((outline, i) => {
        const toOutline = outline.getScreenCTM().inverse();
        const color = [0xff0000ff, 0xff00ff00, 0xffff0000][i];
        const ink = [...pixels.keys()].filter((at) => pixels[at] === color);
        const inside = ink.filter((at) => {
          const x = frame.left + ((at % canvas.width) * frame.width) / canvas.width;
          const y = frame.top + (Math.floor(at / canvas.width) * frame.height) / canvas.height;
          return outline.isPointInFill(new DOMPoint(x, y).matrixTransform(toOutline));
        });
        return inside.length / ink.length;
      });
    });
  try {
    await p.press("1");
    await soon(fits).toEqual([1, 1, 1]);
    const placeOf = (nth) =>
      p.page.$eval(`#boxes .line:nth-last-child(${nth})`, (box) => [box.offsetLeft, box.offsetTop]);
    const [pushed, moving] = [await placeOf(3), await placeOf(1)];
    const step = async (key, time) => {
      await p.press(key);
      await p.page.waitForSelector(`#subtitles[data-time="${time}"]`);
    };
    // Played on, a line stays where it was pushed, though the line under it has ended.
    for (const time of [1200, 1400, 1600, 1800]) await step("ArrowRight", time);
    await soon(async () => (await placeOf(1))[0]).toBeGreaterThan(moving[0] + 20);
    await soon(fits).toEqual([1, 1, 1]);
    expect(await placeOf(3)).toEqual(pushed);
    // A step back is a seek, after which it falls into the gap.
    await step("ArrowLeft", 1600);
    await soon(async () => (await placeOf(3))[1]).toBeGreaterThan(pushed[1] + 20);
    await soon(fits).toEqual([1, 1, 1]);
    expect(p.faults).toEqual([]);
  } finally {
    await p.close();
  }
});

test.each([
  ["webm", "-c:v libvpx-vp9", "video", ""],
  ["mkv", "-c:v ffv1", "slate", "cannot play the video of op.mkv"],
])("a finished file over its %s video", async (format, codec, background, note) => {
  const cwd = scratchDir();
  execFileSync("ffmpeg", `-v error -f lavfi -i testsrc2=s=160x90:r=10:d=6 ${codec} op.${format}`.split(" "), { cwd });
  writeFileSync(join(cwd, "in.ass"), script(LINES, { info: { "Video File": `op.${format}` } }));
  const p = await openPage(cwd, "in.ass", "--at", "4.5");
  try {
    await soon(() => p.page.getAttribute("#picture", "data-background")).toBe(background);
    await soon(() => p.text("#note")).toContain(note);
    expect([await p.text("#frame"), await p.page.isHidden("#write")]).toEqual(["frame 45", true]);
    if (!note) await soon(() => p.page.$eval("#video", (video) => video.currentTime)).toBeCloseTo(4.5, 1);
    await p.press("Space");
    await soon(async () => Number((await p.text("#frame")).slice(6))).toBeGreaterThan(62);
    expect(p.faults).toEqual([]);
  } finally {
    await p.close();
  }
});
