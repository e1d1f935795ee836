import { execFileSync } from "node:child_process";
import { chmodSync, statSync, truncateSync } from "node:fs";
import { delimiter } from "node:path";
import { expect, test } from "vitest";
import { isWholeContainer } from "../../src/node/media/container.ts";
import { project, until } from "../support/command.ts";
import { scratchDir } from "../support/files.ts";
import { script } from "../support/script.ts";

const FFMPEG = execFileSync("which", ["ffmpeg"], { encoding: "utf8" }).trim();
const SONG = script([{ End: "0:00:01.00", Text: "{\\move(0,45,160,45)}Words" }], {
  info: { PlayResX: 160, PlayResY: 90 },
});

/** A project with a video. `afterwards` is shell code that a stand-in for ffmpeg runs on the file that ffmpeg wrote. */
function withVideo({ seconds = 3, sound = seconds, size = "160x90", afterwards } = {}) {
  const programs = project();
  const p = project({ "in.ass": SONG }, { PATH: programs.dir + delimiter + process.env.PATH, TMPDIR: scratchDir() });
  if (afterwards) {
    const wrapper = `"${FFMPEG}" "$@"; for last; do :; done; file=\${last#file:}; [ "$last" = "$file" ] || { ${afterwards}; }`;
    programs.write("ffmpeg", `#!/bin/sh\n${wrapper}\nexit 0\n`);
    chmodSync(programs.path("ffmpeg"), 0o755);
  }
  const sources = ["-f", "lavfi", "-i", `testsrc=s=${size}:r=24:d=${seconds}`, "-f", "lavfi", "-i", `sine=d=${sound}`];
  execFileSync(FFMPEG, ["-v", "error", ...sources, "-preset", "ultrafast", "-pix_fmt", "yuv420p", p.path("v.mp4")]);
  const frames = (name) => {
    const query = [
      "-select_streams",
      "v",
      "-count_packets",
      "-show_entries",
      "stream=nb_read_packets",
      "-of",
      "csv=p=0",
    ];
    return Number(execFileSync("ffprobe", ["-v", "error", ...query, p.path(name)]));
  };
  return { ...p, frames, render: (flags) => p.kirafx("render", "in.ass", "--video", "v.mp4", ...flags.split(" ")) };
}

test.each(["mp4", "mkv", "webm"])("without a range, an %s has all the frames of the video", async (format) => {
  const { render, frames } = withVideo();
  expect(await render(`-o out.${format}`)).toMatchObject({ code: 0, stderr: "" });
  expect(frames(`out.${format}`)).toBe(72);
});

test("--from alone goes on to the video's end, and sound that outlasts the picture is kept", async () => {
  const { render, frames } = withVideo({ sound: 4 });
  await render("--from 2 -o out.mp4");
  expect(frames("out.mp4") / 24).toBeCloseTo(2, 0.5);
});

test("lines that come after the video's end are named", async () => {
  const { render, frames, write } = withVideo();
  write("in.ass", script([{ End: "9:59:59.00" }, { Start: "0:00:07.00", End: "0:00:08.00" }]));
  expect((await render("-o out.mp4")).stderr).toMatch(/in.ass:14: The video ends at 0:00:03.00, before 1 line/);
  expect(frames("out.mp4")).toBe(72);
});

test.each([
  ["mp4", 'echo "Error writing trailer of $last: No space left on device" >&2', /No space left/],
  ["mp4", 'truncate -s -100 "$file"', /is cut short/],
  ["mkv", 'truncate -s -100 "$file"', /is cut short/],
  ["webm", ': > "$file"', /is cut short/],
  ["mkv", `"${FFMPEG}" -v error -y -i v.mp4 -t 1 -c copy -f matroska "$file"`, /has \d+ of its 72 frames/],
])("an earlier %s stays when ffmpeg exits with 0 after: %s", async (format, afterwards, message) => {
  const p = withVideo({ afterwards });
  p.write(`out.${format}`, "good");
  expect(await p.render(`-o out.${format}`)).toMatchObject({
    code: 1,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
  expect([p.read(`out.${format}`), p.list()]).toEqual(["good", ["in.ass", `out.${format}`, "v.mp4"]]);
});

test("a complaint that spoils nothing is passed on", async () => {
  const { render } = withVideo({ afterwards: 'echo "[h264] error while decoding MB 3 4" >&2' });
  expect(await render("-o out.mp4")).toMatchObject({ code: 0, stderr: expect.stringContaining("decoding MB 3 4") });
});

test.each(["mp4", "gif"])("Ctrl-C while an %s is written leaves nothing behind", async (format) => {
  const p = withVideo();
  const render = p.start("render", "in.ass", "--video", "v.mp4", "--to", "6:00", "-o", `out.${format}`);
  await until(() => p.list().length > 2);
  render.kill("SIGINT");
  expect((await render.ended).signal).toBe("SIGINT");
  expect(p.list()).toEqual(["in.ass", "v.mp4"]);
});

test("a GIF over 25 seconds of video is made, though its frames come to more than 500 MB", async () => {
  const { render, frames } = withVideo({ seconds: 25, size: "640x360" });
  expect(await render("--from 0 --to 25 -o out.gif")).toMatchObject({ code: 0 });
  expect(frames("out.gif")).toBe(600);
});

test.each(["mp4", "mkv", "webm"])("an %s is whole at no length but its own", async (format) => {
  const { render, path } = withVideo();
  await render(`--to 0.1 --width 16 -o out.${format}`);
  const file = path(`out.${format}`);
  expect(isWholeContainer(file)).toBe(true);
  for (let length = statSync(file).size - 1; length >= 0; length--) {
    truncateSync(file, length);
    expect([length, isWholeContainer(file)]).toEqual([length, false]);
  }
});
