import { execFileSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { MpvConnection } from "../../src/node/open/mpv-ipc.ts";
import { FOUR } from "../cli/run/songs.ts";
import { project, until, writes } from "../support/command.ts";
import { scratchDir } from "../support/files.ts";
import { drawInk } from "../support/ink.ts";

const RUN = ["run", "fx.ts", "song.ass"];
const ffmpeg = (...args) => execFileSync("ffmpeg", ["-v", "error", ...args], { maxBuffer: 1e8 });
const naming = (header) => FOUR.replace("[V4+", `[Aegisub Project Garbage]\n${header}\n\n[V4+`);

/** A project whose mpv has no window or sound, and has its own settings and socket folder. */
function withMpv(files, settings) {
  const sockets = scratchDir();
  const conf = ["vo=null", "ao=null", ...settings].join("\n");
  const env = { XDG_RUNTIME_DIR: sockets, MPV_HOME: "mpv" };
  const p = project({ "song.ass": FOUR, "fx.ts": writes("'first ' + line.text"), "mpv/mpv.conf": conf, ...files }, env);
  const folder = join(sockets, `kirafx-${process.getuid()}`);
  const send = async (...command) => {
    const [name] = existsSync(folder) ? readdirSync(folder) : [];
    const mpv = name && (await MpvConnection.to(join(folder, name)));
    try {
      return (await mpv?.send(...command))?.data;
    } finally {
      mpv?.close();
    }
  };
  onTestFinished(() => send("quit").catch(() => {}));
  const get = (name) => send("get_property", name);
  return { ...p, send, get, shows: (text) => until(async () => (await get("sub-text")) === text) };
}

test("mpv opens at the line, draws it in the bundled font, and reloads in place", async () => {
  const p = withMpv({ "fx.ts": writes("'{\\\\blur1}first ' + line.text") }, [
    "pause",
    "sub-ass-override=force",
    "sub-visibility=no",
  ]);
  const output = "a, b:c é.ass";
  expect(await p.kirafx(...RUN, "-o", output, "--open", "mpv", "--at-line", "3")).toMatchObject({
    code: 0,
    stderr: "",
  });
  await p.shows("first three");
  expect(await p.get("time-pos")).toBeCloseTo(4, 1);

  await p.send("screenshot-to-file", p.path("shot.png"), "subtitles");
  const grey = ffmpeg("-i", p.path("shot.png"), "-f", "rawvideo", "-pix_fmt", "gray", "-");
  const { plane } = drawInk(p.read(output), { time: 4100 });
  const lit = [...plane.keys()].filter((at) => plane[at] > 0.5 || grey[at] > 144);
  expect(lit.filter((at) => plane[at] > 0.5 && grey[at] > 144).length / lit.length).toBeGreaterThan(0.9);

  const pid = await p.get("pid");
  p.write("fx.ts", writes("'second ' + line.text"));
  await p.kirafx(...RUN, "-o", output, "--open", "mpv");
  await p.shows("second three");
  await p.kirafx(...RUN, "-o", output, "--open", "mpv", "--at-line", "2");
  await p.shows("second two");
  expect([await p.get("pid"), (await p.get("track-list")).filter(({ type }) => type === "sub").length]).toEqual([
    pid,
    1,
  ]);
});

test("--watch reloads it over the file's own video", async () => {
  const p = withMpv({ "song.ass": naming("Video File: -clip.mkv").replaceAll("Rounded Mplus 1c", "DejaVu Sans") }, [
    "pause",
  ]);
  ffmpeg("-f", "lavfi", "-i", "testsrc=s=160x90:r=10:d=8", p.path("-clip.mkv"));
  p.start(...RUN, "--watch", "--open", "mpv", "--from", "6");
  await p.shows("first four");
  expect(await p.get("filename")).toBe("-clip.mkv");
  expect(await p.get("current-tracks/sub/external-filename")).toBe(p.path("song.fx.ass"));
  p.write("fx.ts", writes("'second ' + line.text"));
  await p.shows("second four");
});

test.each([
  ["line", 2, 4],
  ["start", 2, 2.5],
  ["end", 3.5, 4],
])("--play %s plays from %f to %f s", async (part, start, end) => {
  const p = withMpv({ "song.ass": naming("Audio File: ramp.wav") }, [
    "ao=pcm",
    "ao-pcm-file=heard.wav",
    "keep-open",
    "loop-file",
  ]);
  // Each sample's value is a tenth of its time.
  ffmpeg("-f", "lavfi", "-i", "aevalsrc=t/10:s=8000:d=8", p.path("ramp.wav"));
  expect(await p.kirafx(...RUN, "--play", part, "--at-line", "2")).toMatchObject({ code: 0, stderr: "" });
  const heard = ffmpeg("-i", p.path("heard.wav"), "-f", "f32le", "-");
  expect(10 * heard.readFloatLE(0)).toBeCloseTo(start, 2);
  expect(10 * heard.readFloatLE(heard.length - 4)).toBeCloseTo(end, 2);
});

test("a video that mpv cannot play is reported", async () => {
  const p = withMpv({ "bad.mkv": "not a video" }, []);
  const result = await p.kirafx(...RUN, "--open", "mpv", "--video", "bad.mkv");
  expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining("mpv gave up") });
});
