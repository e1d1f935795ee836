import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { describe, expect, onTestFinished, test } from "vitest";
import { project } from "../support/command.ts";
import { repoPath } from "../support/files.ts";
import { launchBrowser, startCommand } from "./browser.ts";

// A square of 200,40,60 over a plain video, as mpv with its default settings shows it and as we do.

const SIGN = readFileSync(repoPath("test", "cases", "faults", "matrix-601.ass"), "utf8");
const withHeader = (value) => SIGN.replace(/^YCbCr Matrix: .*\n/m, value ? `YCbCr Matrix: ${value}\n` : "");

const VIDEOS = {
  "BT.709": ["1280x720", "-colorspace", "bt709"],
  "BT.601 in HD": ["1280x720", "-colorspace", "smpte170m"],
  "BT.709 in SD": ["640x360", "-colorspace", "bt709"],
  "untagged HD": ["1280x720"],
  "untagged SD": ["640x360"],
  "untagged, just past SD": ["1024x578"],
  "full-range BT.709": ["1280x720", "-colorspace", "bt709", "-color_range", "pc"],
};

function scene(video, header) {
  const p = project({ "in.ass": withHeader(header) });
  const run = (program, ...args) => execFileSync(program, args, { cwd: p.dir, stdio: "pipe" });
  const [size, ...tags] = VIDEOS[video];
  run("ffmpeg", "-f", "lavfi", "-i", `color=0x30a050:s=${size}:d=0.25:r=24`, ...tags, "v.mp4");
  const pixel = (file, x, y) => {
    const crop = `format=rgb24,scale=1280:720:flags=neighbor,crop=1:1:${x}:${y}`;
    return [...run("ffmpeg", "-i", file, "-vf", crop, "-frames:v", "1", "-f", "rawvideo", "-")];
  };
  /** The colours of the square and of the video beside it. */
  const colors = (file) => [...pixel(file, 200, 200), ...pixel(file, 800, 400)];
  const inMpv = (file, ...flags) => {
    run("mpv", "--no-config", "--sub-auto=no", "--frames=1", "--vo=image", "--vo-image-format=png", ...flags, file);
    return colors("00000001.png");
  };
  const kirafx = (line) => p.kirafx(...line.split(" "));
  return { ...p, kirafx, colors, inMpv };
}

const distance = (a, b) => Math.max(...a.map((value, i) => Math.abs(value - b[i])));

describe.each([
  ...Object.keys(VIDEOS).map((video) => [video, "TV.601"]),
  ["BT.709", undefined],
  ["BT.709", "None"],
  ["BT.709", "TV.709"],
  ["untagged SD", "TV.709"],
])("on %s with the header %s", (video, header) => {
  test("a picture, a GIF and a video have mpv's colours", async () => {
    const { kirafx, colors, inMpv } = scene(video, header);
    const expected = inMpv("v.mp4", "--sub-file=in.ass");
    await kirafx("render in.ass --video v.mp4 --at 0.1 -o out.png");
    expect(distance(colors("out.png"), expected)).toBeLessThanOrEqual(2);
    await kirafx("render in.ass --video v.mp4 --to 0.1 -o out.gif");
    expect(distance(colors("out.gif"), expected)).toBeLessThanOrEqual(2);
    await kirafx("render in.ass --video v.mp4 --width 320 -o out.mp4");
    expect(distance(inMpv("out.mp4"), expected)).toBeLessThanOrEqual(4);
  });
});

test.each(["BT.709", "BT.601 in HD", "untagged, just past SD"])(
  "the preview has mpv's colours on %s",
  async (video) => {
    const { dir, path, colors, inMpv } = scene(video, "TV.601");
    const server = await startCommand(dir, "in.ass", "--video", "v.mp4", "--at", "0.1");
    const browser = await launchBrowser();
    onTestFinished(() => Promise.all([browser.close(), server.stop()]));
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    await page.goto(server.url);
    const expected = inMpv("v.mp4", "--sub-file=in.ass");
    async function apart() {
      await page.locator("#picture").screenshot({ path: path("page.png") });
      return distance(colors("page.png"), expected);
    }
    await expect.poll(apart, { timeout: 30_000 }).toBeLessThanOrEqual(4);
  },
);

test.each([
  ["BT.709", "TV.601", /TV.601, but the video is TV.709: 64,192,64 is shown as 54,17[12],60\./],
  ["untagged HD", undefined, /With no YCbCr Matrix header.*TV.709/],
  ["untagged SD", "TV.709", /the video is TV.601: .* by VSFilter/],
])("check reports %s under the header %s", async (video, header, message) => {
  expect((await scene(video, header).kirafx("check in.ass --video v.mp4")).stdout).toMatch(message);
});

test.each([
  ["BT.709", "TV.709"],
  ["BT.709", "None"],
  ["untagged SD", undefined],
])("check passes %s under the header %s", async (video, header) => {
  expect(await scene(video, header).kirafx("check in.ass --video v.mp4")).toMatchObject({ code: 0 });
});

test("color-matrix keeps the look in mpv, or the values, and check then passes", async () => {
  const { kirafx, inMpv } = scene("BT.709", "TV.601");
  await kirafx("run color-matrix in.ass --video v.mp4 -o look.ass");
  await kirafx("run color-matrix in.ass --video v.mp4 --set keep=values -o values.ass");
  expect(distance(inMpv("v.mp4", "--sub-file=look.ass"), inMpv("v.mp4", "--sub-file=in.ass"))).toBeLessThanOrEqual(2);
  expect(distance([200, 40, 60], inMpv("v.mp4", "--sub-file=values.ass"))).toBeLessThanOrEqual(2);
  expect(await kirafx("check look.ass --video v.mp4")).toMatchObject({ code: 0 });
});

test("new files from init and convert show their colours as written", async () => {
  const { kirafx, inMpv, read, write } = scene("BT.709");
  write("in.srt", "1\n00:00:00,000 --> 00:00:01,000\nWords\n");
  await kirafx("convert in.srt converted.ass");
  await kirafx("init");
  for (const name of ["converted.ass", "song.ass"]) {
    const square = "{\\an7\\pos(0,0)\\bord0\\c&H40C040&\\p1}m 0 0 l 999 0 999 999 0 999";
    write("square.ass", `${read(name)}Dialogue: 9,0:00:00.00,0:00:01.00,Default,,0,0,0,,${square}\n`);
    expect(distance([64, 192, 64], inMpv("v.mp4", "--sub-file=square.ass"))).toBeLessThanOrEqual(2);
    expect(read(name)).toMatch(/^LayoutResX: \d+\r?\nLayoutResY: \d+/m);
  }
});
