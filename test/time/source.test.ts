import { readdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { Timestamps } from "../../src/time/index.ts";
import { findNamed, resolveTimestamps, resolveVideoSize } from "../../src/time/source.ts";
import { scratchDir } from "../support/files.ts";

// The build that kirafx loads: mediabunny complains of a second one.
const mediabunny = createRequire(import.meta.url)("mediabunny");

const VARIABLE = [0, 40, 80, 100, 120, 200, 240];
const listed = (timestamps) => Array.from({ length: timestamps.frameCount }, (_, i) => timestamps.frameToTime(i));

/** A container with frames at these times. Nothing decodes them, so each is one byte. */
async function writeVideo(path, times) {
  const formats = {
    mkv: mediabunny.MkvOutputFormat,
    webm: mediabunny.WebMOutputFormat,
    mp4: mediabunny.Mp4OutputFormat,
  };
  const output = new mediabunny.Output({
    format: new formats[path.split(".").pop()](),
    target: new mediabunny.BufferTarget(),
  });
  const source = new mediabunny.EncodedVideoPacketSource("vp8");
  output.addVideoTrack(source);
  await output.start();
  for (const [i, ms] of times.entries()) {
    const packet = new mediabunny.EncodedPacket(new Uint8Array(1), i === 0 ? "key" : "delta", ms / 1000, 0.02);
    await source.add(packet, { decoderConfig: { codec: "vp8", codedWidth: 640, codedHeight: 360 } });
  }
  await output.finalize();
  writeFileSync(path, new Uint8Array(output.target.buffer));
  return path;
}

function resolve(hints) {
  const warnings = [];
  return { timestamps: resolveTimestamps({ ...hints, warn: ({ message }) => warnings.push(message) }), warnings };
}

afterEach(() => vi.unstubAllEnvs());

test.each(["mkv", "webm", "mp4"])("reads %s with no ffprobe, sorting frames that are out of order", async (kind) => {
  vi.stubEnv("PATH", "");
  const path = await writeVideo(join(scratchDir(), `clip.${kind}`), [0, 80, 40, 100, 200, 120, 240]);
  expect(listed(await Timestamps.fromVideo(path))).toEqual(VARIABLE);
});

test("a video that starts late is normalised unless told not to", async () => {
  const path = await writeVideo(join(scratchDir(), "late.mkv"), [500, 540]);
  expect(listed(await Timestamps.fromVideo(path))).toEqual([0, 40]);
  expect(listed(await Timestamps.fromVideo(path, { normalize: false }))).toEqual([500, 540]);
});

test("a file's own video is read once, and again when it or the cache changes", async () => {
  const [folder, cache] = [scratchDir(), scratchDir()];
  vi.stubEnv("KIRAFX_CACHE_DIR", cache);
  const hints = { video: "X:\\elsewhere\\-clip é.mkv", folder };
  await writeVideo(join(folder, "-clip é.mkv"), VARIABLE);
  expect(listed(resolve(hints).timestamps)).toEqual(VARIABLE);

  // With this, no child process can start.
  vi.stubEnv("NODE_OPTIONS", "--no-such-option");
  expect(resolve(hints)).toMatchObject({ timestamps: { frameCount: 7 }, warnings: [] });
  vi.stubEnv("NODE_OPTIONS", "");

  await writeVideo(join(folder, "-clip é.mkv"), [0, 50]);
  expect(listed(resolve(hints).timestamps)).toEqual([0, 50]);
  const entries = readdirSync(join(cache, "videos"));
  expect(entries).toHaveLength(1);
  writeFileSync(join(cache, "videos", entries[0]), "{");
  expect(listed(resolve(hints).timestamps)).toEqual([0, 50]);
  expect(resolveVideoSize(hints)).toEqual({ width: 640, height: 360, aspect: 16 / 9 });
});

test("the option comes first, then timecodes, then the video", () => {
  const folder = scratchDir();
  writeFileSync(join(folder, "codes.txt"), "# timecode format v1\nAssume 50\n");
  const hints = { video: "?dummy:25.000000:100:1440:1080:0:0:0:c", timecodes: "codes.txt", folder };
  const options = [Timestamps.fromFps(10), 10, "10", { fps: 10 }, { video: "?dummy:10:5:1:1:0:0:0:" }];
  for (const option of options) expect(resolve({ ...hints, option }).timestamps.fps).toBe(10);
  expect(resolve(hints)).toMatchObject({ timestamps: { fps: 50 }, warnings: [] });
  expect(resolve({ ...hints, timecodes: "gone.txt" })).toMatchObject({
    timestamps: { fps: 25, frameCount: 100 },
    warnings: [expect.stringContaining("gone.txt")],
  });
  expect(resolveVideoSize(hints)).toEqual({ width: 1440, height: 1080, aspect: 4 / 3 });
});

test.each([undefined, "gone.mkv", ".", "?dummy:0:1:x", "a\0b"])(
  "with the video %j, one warning and 24000/1001",
  (video) => {
    const { timestamps, warnings } = resolve({ video, folder: scratchDir() });
    expect(timestamps.frameToTime(24_000)).toBe(1_001_000);
    expect(warnings).toEqual([expect.stringContaining("24000/1001")]);
    expect(resolveVideoSize({ video, folder: scratchDir() })).toBeUndefined();
  },
);

test("a source that was asked for must work", async () => {
  vi.stubEnv("PATH", "");
  const path = join(scratchDir(), "clip.avi");
  expect(() => resolve({ option: { video: path } })).toThrow(/clip.avi: cannot read the video: no such file/);
  writeFileSync(path, "RIFF....AVI LIST");
  expect(() => resolve({ option: { video: path } })).toThrow(/clip.avi: .*install ffprobe/);
  expect(() => resolve({ option: { timecode: path } })).toThrow(/Did you mean "timecodes"/);
  const still = await writeVideo(join(scratchDir(), "still.mkv"), [0]);
  await expect(Timestamps.fromVideo(still)).rejects.toThrow(/only one frame/);
});

test("a video on a network share is said to be there, and is looked for only on the subtitles' own host", () => {
  const video = "\\\\nas\\anime\\op.mkv";
  expect(() => findNamed(video, scratchDir())).toThrow(/op\.mkv is on a network share/);
  expect(() => findNamed("\\\\?\\UNC\\nas\\anime\\op.mkv", scratchDir())).toThrow(/is on a network share/);
  expect(() => findNamed("\\\\?\\C:\\anime\\op.mkv", scratchDir())).toThrow(/was not found/);
});

// Outside Windows, a path that begins with two slashes is a local one, whose first folder plays the host.
test.skipIf(process.platform === "win32")("a video on the subtitles' own host is found", () => {
  const video = join(scratchDir(), "op.mkv");
  writeFileSync(video, "");
  expect(findNamed(`/${video}`, `/${scratchDir()}`)).toBe(video);
});
