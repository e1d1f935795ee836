import { execFileSync } from "node:child_process";
import { copyFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Ass, Renderer } from "kirafx";
import { describe, expect, test } from "vitest";
import { repoPath, scratchDir } from "../support/files.ts";
import { script } from "../support/script.ts";

const GREY = 64;

function tools() {
  const cwd = scratchDir();
  const run = (program, ...args) => execFileSync(program, args, { cwd, maxBuffer: 2e9, stdio: "pipe" });
  const ffmpeg = (args) => run("ffmpeg", "-v", "error", ...args.split(" "));
  const rgb = (args) => ffmpeg(`${args} -vsync 0 -f rawvideo -pix_fmt rgb24 -`);
  const render = (args) => run(process.execPath, repoPath("dist", "cli.js"), "render", ...args.split(" "));
  /** Frames of in.ass by ffmpeg's filter: one a second, from `ms` on. */
  const filtered = (size, ms, count) =>
    rgb(
      `-f lavfi -i color=0x404040:s=${size}:r=1,format=rgb24 -vf settb=1/1000,setpts=PTS+${ms},ass=in.ass -frames:v ${count}`,
    );
  return { path: (name) => join(cwd, name), run, ffmpeg, rgb, render, filtered };
}

/** How far two pictures differ, as a share of how far ffmpeg's differs from the bare ground. */
function difference(ours, channels, theirs) {
  let [apart, ink] = [0, 0];
  for (let at = 0, own = 0; at < theirs.length; at += 3, own += channels) {
    for (let c = 0; c < 3; c++) {
      apart += Math.abs(ours[own + c] - theirs[at + c]);
      ink += Math.abs(theirs[at + c] - GREY);
    }
  }
  return apart / ink;
}

describe("against ffmpeg's ass filter", () => {
  test.each([
    ["1920x1080", ""],
    ["960x720", " --size 960x720"],
  ])("a PNG of the song agrees at %s", (size, flags) => {
    const { path, rgb, render, filtered } = tools();
    copyFileSync(repoPath("test", "cases", "song.ass"), path("in.ass"));
    render(`in.ass --at 7.5 --background #404040${flags}`);
    const apart = difference(rgb("-i in.png"), 3, filtered(size, 7500, 1));
    console.log(`song at ${size}: ${(100 * apart).toFixed(2)}% apart`);
    expect(apart).toBeLessThan(0.01);
  });

  const FALLBACKS = script(
    [
      "{\\fnArial}An alias, {\\b1}bold, {\\fnTimes New Roman\\i1}another",
      "{\\fnNo Such Font}Missing → 日本語 {\\b1}太字 ★",
      "{\\fnLiberation Serif}Latin 한국어 ไทย עברית ∮ 漢字",
      "{\\fnserif}Generic {\\fnmonospace}names",
    ].map((Text, i) => ({ Start: `0:00:0${i}.00`, End: `0:00:0${i + 1}.00`, Text })),
    { styles: [{ Outline: 2 }] },
  );

  test.each([
    ["fidelity.ass", 120],
    ["signs.ass", 60],
    ["aliases and fallbacks", 4],
  ])("every frame of %s agrees", async (name, count) => {
    const { path, filtered } = tools();
    if (name.endsWith(".ass")) copyFileSync(repoPath("test", "cases", name), path("in.ass"));
    else writeFileSync(path("in.ass"), FALLBACKS);
    const renderer = new Renderer(await Ass.load(path("in.ass"), { onWarning() {} }), { background: "#404040" });
    const { width, height } = renderer;
    const [all, length] = [filtered(`${width}x${height}`, 500, count), width * height * 3];
    const apart = Array.from({ length: count }, (_, i) =>
      difference(renderer.frame(i * 1000 + 500).data, 4, all.subarray(i * length, (i + 1) * length)),
    );
    console.log(`${name}: at most ${(100 * Math.max(...apart)).toFixed(2)}% apart`);
    expect(apart.flatMap((share, i) => (share < 0.02 ? [] : [[i, share]]))).toEqual([]);
  });
});

describe("with a video", () => {
  /** Frame n of the video is a grey of 5n, and a red box is on screen for frames 15 to 19. */
  function prepared() {
    const made = tools();
    const box = {
      Start: "0:00:01.45",
      End: "0:00:01.95",
      Text: "{\\an7\\pos(0,0)\\c&H0000FF&\\p1}m 0 0 l 40 0 40 40 0 40",
    };
    writeFileSync(
      made.path("in.ass"),
      script([box], { info: { PlayResX: 160, PlayResY: 90, "Video File": "-o'p.mkv" } }),
    );
    const source = "color=s=160x90:r=10:d=3,format=gbrp,geq=r=5*N:g=5*N:b=5*N";
    made.ffmpeg(`-f lavfi -i ${source} -f lavfi -i sine=d=3 -pix_fmt yuv420p -crf 5 ./-o'p.mkv`);
    /** For each frame of a file, whether the box is there and which frame of the video is behind it. */
    const frames = (name) => {
      const bytes = made.rgb(`-i ${name}`);
      return Array.from({ length: bytes.length / (160 * 90 * 3) }, (_, i) => {
        const at = (x, y) => bytes.subarray(((i * 90 + y) * 160 + x) * 3);
        return [at(20, 20)[0] > 235 && at(20, 20)[1] < 20, Math.round(at(120, 70)[1] / 5)];
      });
    };
    return { ...made, frames };
  }
  const expected = (first, count) =>
    Array.from({ length: count }, (_, i) => [first + i >= 15 && first + i < 20, Math.min(29, first + i)]);

  test.each(["mp4", "webm"])("%s has each subtitle on its own frame, and the sound", (format) => {
    const { render, frames, run } = prepared();
    render(`in.ass --from 1.25 --to 2.25 -o out.${format}`);
    expect(frames(`out.${format}`)).toEqual(expected(13, 10));
    expect(`${run("ffprobe", "-v", "error", "-show_entries", "stream=codec_type", `out.${format}`)}`).toContain(
      "audio",
    );
  });

  test("a picture that begins after its sound stays in step", () => {
    const { ffmpeg, render, frames } = prepared();
    ffmpeg("-itsoffset 0.3 -i ./-o'p.mkv -i ./-o'p.mkv -map 0:v -map 1:a -c:v copy -c:a pcm_s16le late.mkv");
    render("in.ass --video late.mkv --to 2.25 -o out.mp4");
    expect(frames("out.mp4")).toEqual(expected(0, 23).map(([isShown, n]) => [isShown, Math.max(0, n - 3)]));
  });

  test("a background can take its place, at an odd size too", () => {
    const { render, run } = prepared();
    render("in.ass --from 1.25 --to 2.25 --background navy --width 161 -o out.mp4");
    const streams = run(
      "ffprobe",
      "-v",
      "error",
      "-show_entries",
      "stream=codec_type,width,height,nb_frames",
      "-of",
      "csv",
      "out.mp4",
    );
    expect(`${streams}`).toMatch(/^stream,video,162,92,10\r?\nstream,audio/);
  });

  test("a PNG and a GIF can have it behind them", () => {
    const { render, frames } = prepared();
    render("in.ass --at 1.77 --background video");
    expect(frames("in.png")).toEqual(expected(17, 1));
    render("in.ass --from 1.25 --to 2.25 --background video -o a.gif");
    expect(frames("a.gif")).toEqual(expected(13, 10));
  });

  test("its last frame stays if the range is longer, and a range past its end is refused", () => {
    const { render, frames } = prepared();
    render("in.ass --from 2.75 --to 3.25 -o out.mp4");
    expect(frames("out.mp4")).toEqual(expected(28, 5));
    expect(() => render("in.ass --from 9 --to 10 -o out.mp4")).toThrow(/the video ends before 0:00:09.00/);
    expect(() => render("in.ass -o ./-o'p.mkv")).toThrow(/that is the input or its video/);
  });
});
