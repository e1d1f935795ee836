import { Ass, checkAss, Renderer, setLimits } from "kirafx";
import { expect, onTestFinished, test, vi } from "vitest";
import { project, until } from "../support/command.ts";
import { script } from "../support/script.ts";

const open = (...events) => Ass.parse(script(events), { path: "in.ass", timestamps: 25 });
const inkOf = ({ data }) => data.filter((value, i) => i % 4 === 3 && value > 0).length;
const TITLE = { End: "9:59:59.00", Text: "{\\fad(200,200)}Title" };

test.each([
  ["{\\fs100000}Hello world", "rasterArea"],
  ["{\\fs12000}Hello world", "rasterArea"],
  ["{\\bord6000}Hello", "rasterArea"],
  ["{\\p1}m 0 0 l 30000 0 30000 30000", "rasterArea"],
  ["{\\fs3000\\be100}Hello world", "work"],
])("%s is refused by its line, and the next frame is drawn whole", async (Text, limit) => {
  const io = await open({ End: "0:00:09.00", Text: "Hello world" }, { Start: "0:00:01.00", Text });
  const renderer = new Renderer(io);
  const before = inkOf(renderer.frame(0));
  expect(() => renderer.frame(2000)).toThrow(new RegExp(`^in.ass:14: .*the ${limit} limit`));
  expect([before > 1000, inkOf(renderer.frame(7000))]).toEqual([true, before]);
});

test("large text that fits is drawn, and a raised limit lets larger be", async () => {
  expect(inkOf(new Renderer(await open("{\\an5\\fs3000\\bord20\\blur5}X")).frame(0))).toBeGreaterThan(100_000);
  const io = await open("{\\an5\\pos(640,360)\\p1}m 0 0 l 18000 0 18000 18000 0 18000");
  expect(() => new Renderer(io).frame(0)).toThrow(/rasterArea/);
  const before = setLimits({ rasterArea: 300_000_000 });
  onTestFinished(() => void setLimits(before));
  expect(inkOf(new Renderer(io).frame(0))).toBe(1280 * 720);
});

test("check --cost reports a frame that cannot be drawn once, at its line", async () => {
  const findings = checkAss(await open("fine", "{\\fs100000}Hello world"), { cost: true, budget: 60_000 });
  expect(findings.map(({ code, line }) => [code, line])).toEqual([["past-limit", 14]]);
});

test("check --cost plays 600 frames of a ten-hour line, its first and last among them", async () => {
  const cost = vi.spyOn(Renderer.prototype, "cost");
  onTestFinished(() => cost.mockRestore());
  checkAss(await open(TITLE), { cost: true, budget: 60_000 });
  const times = cost.mock.calls.map(([time]) => time);
  expect([times.length, times[0], times.at(-1)]).toEqual([600, 0, 35_998_960]);
});

test("check --cost times short frames where the processor clock moves in steps of 16 ms", async () => {
  const steps = () => ({ user: Math.floor(performance.now() / 16) * 16_000, system: 0 });
  const usage = vi.spyOn(process, "cpuUsage");
  usage.mockImplementation((before) => ({ user: steps().user - (before?.user ?? 0), system: 0 }));
  onTestFinished(() => usage.mockRestore());
  const io = await open({ End: "0:00:01.00", Text: "{\\t(\\frz90)}Turning" });
  expect(checkAss(io, { cost: true, budget: 1e-6 })[0].message).toMatch(/^25 frames from 0 /);
});

test("a GIF or a video of a ten-hour line is refused, unless a range is given", async () => {
  const p = project({ "in.ass": script([TITLE]) });
  expect((await p.kirafx("render", "in.ass", "-o", "a.gif")).stderr).toMatch(/9:59:59.00: .* the gifFrames limit/);
  expect((await p.kirafx("render", "in.ass", "-o", "a.mp4")).stderr).toMatch(/in.ass:13: .*Say with --to/);
  expect(await p.kirafx("render", "in.ass", "--to", "1", "-o", "a.gif")).toMatchObject({ code: 0 });
});

test.skipIf(process.platform === "win32")("Ctrl-C while a GIF is written leaves nothing behind", async () => {
  const p = project({ "in.ass": script([TITLE]) });
  const render = p.start("render", "in.ass", "--to", "6:00", "-o", "a.gif");
  await until(() => p.list().length > 1);
  render.kill("SIGINT");
  expect([(await render.ended).signal, p.list()]).toEqual(["SIGINT", ["in.ass"]]);
});
