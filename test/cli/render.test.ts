import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createCanvas, loadImage } from "@napi-rs/canvas";
import { describe, expect, test } from "vitest";
import { repoPath, scratchDir } from "../support/files.ts";
import { script } from "../support/script.ts";

const box = (tags) => `{\\an7${tags}\\p1}m 0 0 l 40 0 40 40 0 40`;
const TEXT = script(
  [
    { Start: "0:00:01.00", End: "0:00:02.00", Text: box("\\move(0,0,200,0)\\c&H0000FF&") },
    { Start: "0:00:01.00", End: "0:00:03.00", Style: "Low", Text: box("\\pos(0,100)\\alpha&H80&") },
  ],
  { styles: [{}, { Name: "Low" }], info: { PlayResX: 320, PlayResY: 180 } },
);

function render(args, env = {}) {
  const cwd = scratchDir();
  writeFileSync(join(cwd, "in.ass"), TEXT);
  const command = [repoPath("dist", "cli.js"), "render", "in.ass", ...args.split(" ")];
  const run = spawnSync(process.execPath, command, { cwd, encoding: "utf8", env: { ...process.env, ...env } });
  return { ...run, files: readdirSync(cwd), read: (name) => readFileSync(join(cwd, name)) };
}

/** A picture as Skia decodes it. */
async function decode(bytes) {
  const image = await loadImage(bytes);
  const context = createCanvas(image.width, image.height).getContext("2d");
  context.drawImage(image, 0, 0);
  return { size: [image.width, image.height], at: (x, y) => [...context.getImageData(x, y, 1, 1).data] };
}

describe("kirafx render", () => {
  test("draws one frame on a clear ground", async () => {
    const { size, at } = await decode(render("--at 1.5").read("in.png"));
    expect(size).toEqual([320, 180]);
    expect([at(120, 20), at(20, 120), at(20, 20)]).toEqual([
      [255, 0, 0, 255],
      [255, 255, 255, 127],
      [0, 0, 0, 0],
    ]);
  });

  test("takes a frame's number, a style and a crop to the ink", async () => {
    const { size, at } = await decode(render("--frame 15 --fps 10 --style Default --crop ink -o a.png").read("a.png"));
    expect(Math.max(...size)).toBeLessThan(52);
    expect(at(22, 20)).toEqual([255, 0, 0, 255]);
  });

  test("makes a contact sheet of a line", async () => {
    const run = render("--line 1 --frames 2 --columns 1 --crop none --background black -o s.png");
    const { size, at } = await decode(run.read("s.png"));
    expect(size).toEqual([336, 412]);
    // The box is at 50 a quarter of the way through, and at 150 after three quarters.
    expect([at(78, 42), at(178, 42), at(78, 244), at(178, 244)].map(([red]) => red)).toEqual([255, 0, 0, 255]);
  });

  test("makes a looping GIF as long as the range, with still frames as one", async () => {
    const gif = render("--from 1 --to 3 --fps 10 --background black -o a.gif").read("a.gif");
    const delays = [...gif.toString("latin1").matchAll(/!\xf9.{2}(..).{2},/gs)].map(([, d]) =>
      Buffer.from(d, "latin1").readUInt16LE(),
    );
    expect(delays).toEqual([...Array(10).fill(10), 100]);
    expect(gif.includes("NETSCAPE2.0")).toBe(true);
    expect((await decode(gif)).at(20, 20)).toEqual([255, 0, 0, 255]);
  });

  test("warns of an empty frame", () => {
    expect(render("--at 50")).toMatchObject({ status: 0, stderr: expect.stringContaining("No line is on screen") });
  });

  test.each([
    ["-o a.jpg", 2, /must end in .png/],
    ["--at 1 -o a.gif", 2, /--at and --frame make a PNG/],
    ["--at 1 --line 1", 2, /cannot be used with/],
    ["--line 9", 2, /no line 9: the file has 2/],
    ["--from 2 --to 1", 2, /--to must come after --from/],
    ["--at 1 --background blakc", 2, /video, checker, or a colour/],
    ["--at 1 --background video", 1, /names no video/],
    ["--fps 100 -o a.mp4", 1, /needs ffmpeg/],
  ])("refuses %s and leaves nothing behind", (args, status, message) => {
    const run = render(args, { PATH: "" });
    expect(run).toMatchObject({ status, stderr: expect.stringMatching(message), files: ["in.ass"] });
  });
});
