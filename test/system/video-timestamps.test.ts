import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { formatTime } from "../../src/time/ass-time.ts";
import { frames } from "../../src/time/frames.ts";
import { Timestamps } from "../../src/time/index.ts";
import { resolveVideoSize } from "../../src/time/source.ts";
import { scratchDir } from "../support/files.ts";
import { script } from "../support/script.ts";

const folder = scratchDir();
const run = (tool, ...args) => execFileSync(tool, args, { cwd: folder, maxBuffer: 1e8 });
const ffmpeg = (args) => run("ffmpeg", "-v", "error", "-y", ...args.split(" "));

const WIDTH = 256;
const black = (fps, seconds = 3) => `-f lavfi -i color=black:s=${WIDTH}x16:r=${fps}:d=${seconds}`;
const H264 = "-c:v libx264 -preset veryfast -bf 3 -b_strategy 0 -g 30";
const UNEVEN = "-vf select=lt(mod(n\\,7)\\,3)+gt(n\\,120) -fps_mode vfr";

/** The arguments that make each video, in order, since the later ones are cut from the earlier. */
const VIDEOS = {
  "film.mkv": `${black("24000/1001")} ${H264}`,
  "film.mp4": `${black("24000/1001")} ${H264}`,
  "film.webm": `${black("24000/1001")} -c:v libvpx`,
  "sixty.mp4": `${black("60000/1001")} ${H264}`,
  "variable.mkv": `${black("60000/1001")} ${UNEVEN} ${H264}`,
  "variable.mp4": `${black("60000/1001")} ${UNEVEN} ${H264}`,
  "variable.webm": `${black(60)} ${UNEVEN} -c:v libvpx-vp9`,
  "sound.mkv": `${black(25)} -f lavfi -i sine=d=3 ${H264} -c:a aac`,
  "sound.ts": "-i sound.mkv -c copy",
  "cut.mp4": "-ss 0.7 -i film.mp4 -t 1.5 -c copy",
  "cut-variable.mp4": "-ss 0.43 -i variable.mp4 -c copy",
  "cut.mkv": "-ss 1.4 -i film.mkv -c copy",
  "late.mp4": "-i film.mp4 -c copy -output_ts_offset 1.5",
  "fragmented.mp4": "-i film.mp4 -c copy -movflags frag_keyframe+empty_moov",
  "signed.mp4": "-i film.mp4 -c copy -movflags negative_cts_offsets",
  "film.mov": "-i film.mp4 -c copy",
  "film.ts": "-i film.mp4 -c copy",
  "plain.avi": `${black("30000/1001")} -c:v mpeg4`,
  "anamorphic.mkv": `${black(25, 1)} -vf setsar=2 ${H264}`,
  "anamorphic.mp4": "-i anamorphic.mkv -c copy",
  "anamorphic.ts": "-i anamorphic.mkv -c copy",
};

beforeAll(() => {
  for (const [name, args] of Object.entries(VIDEOS)) ffmpeg(`${args} ${name}`);
  run("mkvmerge", "-q", "-o", "merged.mkv", "--default-duration", "0:24000/1001fps", "film.mp4");
  run("mkvmerge", "-q", "-o", "fine.mkv", "--timestamp-scale", "22675", "variable.mp4");
  run("mkvmerge", "-q", "-o", "behind.mkv", "--sync", "0:130", "variable.mp4", "-D", "sound.mkv");
  // The empty edit that delays late.mp4 becomes one that plays a second from its middle.
  const pieced = readFileSync(join(folder, "late.mp4"));
  const firstEdit = pieced.lastIndexOf("elst") + 12;
  pieced.writeUInt32BE(1001, firstEdit);
  pieced.writeUInt32BE(32 * 1001, firstEdit + 4);
  writeFileSync(join(folder, "pieced.mp4"), pieced);
});

const listed = (timestamps, count = timestamps.frameCount) =>
  Array.from({ length: count }, (_, i) => timestamps.frameToTime(i));

test.each([...Object.keys(VIDEOS), "merged.mkv", "fine.mkv", "behind.mkv", "pieced.mp4"])(
  "the times of %s are those of the frames that ffprobe decodes",
  async (name) => {
    const query = "-v error -select_streams v:0 -show_entries stream=time_base:frame=best_effort_timestamp -of json";
    const report = JSON.parse(run("ffprobe", ...query.split(" "), name));
    const [tick, perSecond] = report.streams[0].time_base.split("/").map(Number);
    const ticks = report.frames.map((frame) => frame.best_effort_timestamp * tick);
    const read = async (normalize) => listed(await Timestamps.fromVideo(join(folder, name), { normalize }));
    expect(await read(true)).toEqual(ticks.map((n) => Math.round(((n - ticks[0]) * 1000) / perSecond)));
    expect(await read(false)).toEqual(ticks.map((n) => Math.round((n * 1000) / perSecond)));
  },
);

test("mkvextract's timecodes agree with the video", async () => {
  run("mkvextract", "variable.mkv", "timestamps_v2", "0:codes.txt");
  const video = await Timestamps.fromVideo(join(folder, "variable.mkv"));
  expect(listed(Timestamps.fromFile(join(folder, "codes.txt")), video.frameCount)).toEqual(listed(video));
});

test.each(["anamorphic.mkv", "anamorphic.mp4", "anamorphic.ts"])("%s has its stored size and shown aspect", (video) => {
  expect(resolveVideoSize({ video, folder })).toEqual({ width: WIDTH, height: 16, aspect: 32 });
});

test.each([
  "film.mkv",
  "film.mp4",
  "sixty.mp4",
  "variable.mkv",
  "variable.mp4",
  "variable.webm",
  "cut.mp4",
  "late.mp4",
  "film.ts",
  "sound.mkv",
  "sound.ts",
  "behind.mkv",
])("burned into %s, each frame's line shows on that frame alone", async (name) => {
  const timestamps = await Timestamps.fromVideo(join(folder, name));
  // The line for frame n lights column n.
  const events = frames(timestamps, 0, 4000).map(({ startTime, endTime, number }) => ({
    Start: formatTime(startTime),
    End: formatTime(endTime),
    Text: `{\\an7\\pos(${number},0)\\p1}m 0 0 l 1 0 1 16 0 16`,
  }));
  writeFileSync(join(folder, "marks.ass"), script(events, { info: { PlayResX: WIDTH, PlayResY: 16 } }));
  const pixels = ffmpeg(`-i ${name} -vf ass=marks.ass -fps_mode passthrough -pix_fmt gray -f rawvideo -`);
  const lit = Array.from({ length: pixels.length / (WIDTH * 16) }, (_, frame) => {
    const row = pixels.subarray((frame * 16 + 8) * WIDTH, (frame * 16 + 9) * WIDTH);
    return [...row.keys()].filter((x) => row[x] > 128);
  });
  expect(lit).toEqual(Array.from({ length: timestamps.frameCount }, (_, frame) => [frame]));
});
