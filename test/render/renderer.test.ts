import { readFileSync } from "node:fs";
import { Ass, inkBounds, Renderer } from "kirafx";
import { describe, expect, test } from "vitest";
import { Track } from "../../src/render/track.ts";
import { formatTime } from "../../src/time/ass-time.ts";
import { FONTS } from "../support/files.ts";
import { drawRgba } from "../support/ink.ts";
import { script } from "../support/script.ts";

const open = (text, options = {}) => Ass.parse(text, { onWarning() {}, ...options });
const square = (x, y, tags = "") => `{\\an7\\pos(${x},${y})${tags}\\p1}m 0 0 l 40 0 40 40 0 40`;
const pixel = ({ data, width }, x, y) => [...data.subarray((y * width + x) * 4, (y * width + x + 1) * 4)];
const isSame = (a, b) => a.data.some(Boolean) && Buffer.compare(Buffer.from(a.data), Buffer.from(b.data)) === 0;
const sides = ({ left, top, right, bottom }) => [left, top, right, bottom];
const near = (...values) => values.map((value) => expect.toSatisfy((side) => Math.abs(side - value) <= 0.7));

describe("frames", () => {
  test("are what plain libass draws from the same files", async () => {
    const fonts = [FONTS.roundedBold, FONTS.dejavuSerif, FONTS.sourceSansCff, FONTS.arabic];
    const text = script(
      [
        "{\\an8}Plain {\\b1}bold {\\i1}and slanted {\\r\\fnDejaVu Serif}serif かな {\\b1}faux 漢",
        "{\\an5\\fnSourceSans3-Regular\\frz10\\blur2}office {\\fnNoto Sans Arabic}مرحبا",
        "{\\fn@Rounded Mplus 1c\\kf100}縦書き{\\rOdd} odd",
      ],
      {
        styles: [
          { Outline: 3, Shadow: 2 },
          { Name: "Odd", Fontname: "No (such) font" },
        ],
        info: { Kerning: "yes" },
      },
    );
    const frame = new Renderer(await open(text, { fonts })).frame(500);
    expect(isSame(frame, drawRgba(text, { fonts, time: 500 }))).toBe(true);
    expect(isSame(frame, drawRgba(text, { time: 500 }))).toBe(false);
  });

  test("use embedded fonts", async () => {
    const text = script(["{\\fnDejaVu Serif}Hello"]);
    const { document } = await open(text);
    document.addAttachment({ kind: "font", name: "a.ttf", data: readFileSync(FONTS.dejavuSerif) });
    const io = await open(document.toString());
    expect(isSame(new Renderer(io).frame(0), drawRgba(text, { fonts: [FONTS.dejavuSerif] }))).toBe(true);
    expect(new Track(io.document, io.fonts).windowAt(0).text.length).toBeLessThan(2000);
  });

  test("draw a variable font's named instance as wide as it was measured", async () => {
    const lines = ["Black", "ExtraLight"].map((name) => `{\\fnSourceSans3VF ${name}}HHHHHHHHHHHHHHHHHHHH`);
    const io = await open(script(lines), { fonts: [FONTS.sourceSansVariable], strictFonts: true });
    expect(io.lines[0].width - io.lines[1].width).toBeGreaterThan(30);
    for (const line of io.lines) {
      expect(inkBounds(io, line).left - line.left).toSatisfy((gap) => gap > 0 && gap < 6);
    }
  });

  test("show written lines, and not the source that they replace", async () => {
    const io = await open(script([square(0, 0)]));
    const before = new Renderer(io);
    io.writeLine(io.lines[0], { text: square(100, 0) });
    const alphas = (renderer) => [20, 120].map((x) => pixel(renderer.frame(0), x, 20)[3]);
    expect([alphas(before), alphas(new Renderer(io))]).toEqual([
      [255, 0],
      [0, 255],
    ]);
  });

  test("read SSA, and a Format of the file's own", async () => {
    const text =
      "[Script Info]\nScriptType: v4.00\nPlayResX: 320\nPlayResY: 240\n[V4 Styles]\n" +
      "Format: Name, Fontname, Fontsize, PrimaryColour, Alignment\nStyle: Default,Rounded Mplus 1c,40,255,6\n" +
      "[Events]\nFormat: End, Start, Style, Text\nDialogue: 0:00:02.00,0:00:01.00,Default,Top";
    const frame = new Renderer(await open(text)).frame(1500);
    expect(frame.data.some(Boolean)).toBe(true);
    const plain = drawRgba(text.replace("Fontsize,", "Fontsize,ScaleX,ScaleY,").replace("40,", "40,100,100,"), {
      time: 1500,
    });
    expect(isSame(frame, plain)).toBe(true);
  });

  test("are cropped, scaled and given a background", async () => {
    const io = await open(script([square(100, 200, "\\c&H0000FF&")]));
    const crop = { left: 80, top: 200, right: 160, bottom: 260 };
    const frame = new Renderer(io, { crop, width: 160, background: "#0000ff" }).frame(0);
    expect([frame.width, frame.height]).toEqual([160, 120]);
    const isRed = ([x, y]) => pixel(frame, x, y).join() === "255,0,0,255";
    expect(
      [
        [41, 1],
        [118, 78],
      ].every(isRed),
    ).toBe(true);
    for (const [x, y] of [
      [38, 1],
      [121, 40],
      [60, 81],
    ])
      expect(pixel(frame, x, y)).toEqual([0, 0, 255, 255]);
  });

  test("have the size of the video, else of LayoutRes", async () => {
    const size = async (info, options) => ({ ...new Renderer(await open(script([], { info })), options) });
    expect(await size({ LayoutResX: 640, LayoutResY: 480 })).toEqual({ width: 640, height: 480 });
    expect(await size({ "Video File": "?dummy:24:100:800:450:0:0:0:" })).toEqual({ width: 800, height: 450 });
    expect(await size({}, { videoSize: { width: 400, height: 300 }, width: 200 })).toEqual({ width: 200, height: 150 });
  });

  test("keep a pushed line in its place while playing, and not after a seek", async () => {
    const io = await open(script([{ End: "0:00:01.00", Text: "first" }, "second"]));
    const renderer = new Renderer(io);
    renderer.frame(990);
    const played = renderer.frame(1030);
    const sought = renderer.frame(3000);
    expect(isSame(sought, drawRgba(script(["second"])))).toBe(true);
    expect(isSame(played, sought)).toBe(false);
  });

  test("of a big file come from small windows that miss nothing", async () => {
    const events = Array.from({ length: 12_000 }, (_, i) => {
      const start = ((i * 7919) % 12_000) * 10;
      const Text = square(i % 1200, (i * 13) % 680, `\\c&H${(i * 1237).toString(16)}&`);
      return { Start: formatTime(start), End: formatTime(start + (i % 1000 === 0 ? 90_000 : 300)), Text };
    });
    const text = script(events);
    const io = await open(text);
    const { start, end, text: part } = new Track(io.document, io.fonts).windowAt(50_000);
    expect(part.length).toBeLessThan(text.length / 2);
    const renderer = new Renderer(io);
    for (const time of [0, start - 1, start, end - 1, end, 125_000]) {
      expect(isSame(renderer.frame(time), drawRgba(text, { time })), `${time}`).toBe(true);
      expect(renderer.cost(time).events).toBe(io.lines.filter((l) => l.startTime <= time && time < l.endTime).length);
    }
  });

  test("have a cost", async () => {
    const renderer = new Renderer(await open(script([square(0, 0), square(100, 0, "\\bord2")])));
    expect(renderer.cost(0)).toMatchObject({ events: 2, bitmaps: 3, drawTime: expect.toSatisfy((ms) => ms > 0) });
    expect(renderer.cost(0).pixels).toBeGreaterThan(3 * 40 * 40);
    expect(renderer.cost(5000)).toMatchObject({ events: 0, bitmaps: 0, pixels: 0 });
  });

  test("refuse bad options", async () => {
    const io = await open(script(["{\\fnNowhere}a"]), { strictFonts: true, path: "a.ass" });
    expect(() => new Renderer("a.ass")).toThrow(/takes what Ass.load gives/);
    expect(() => new Renderer(io, { widht: 3 })).toThrow(/Did you mean "width"/);
    expect(() => new Renderer(io, { width: 0.5 })).toThrow(/whole number/);
    expect(() => new Renderer(io, { width: 1e6 })).toThrow(/rasterArea/);
    expect(() => new Renderer(io, { crop: { left: 2000, top: 0, right: 3000, bottom: 9 } })).toThrow(/leaves nothing/);
    expect(() => new Renderer(io).frame(Number.NaN)).toThrow(/finite/);
    expect(() => new Renderer(io).frame(0)).toThrow(/^a.ass:\d+: .*Nowhere/);
  });
});

describe("inkBounds", () => {
  const measure = async (text, options, style = {}) => {
    const io = await open(script([text], { styles: [style] }));
    const bounds = inkBounds(io, io.lines[0], options);
    return bounds && sides(bounds);
  };

  test.each([
    ["border", "\\bord5", near(95, 95, 145, 145)],
    ["shadow", "\\xshad-7\\yshad9", near(93, 100, 140, 149)],
    ["clips", "\\clip(110,0,130,120)", near(110, 100, 130, 120)],
    ["perspective", "\\frz90", near(100, 60, 140, 100)],
    ["perspective", "\\t(0,1,\\fax1)", near(100, 100, 180, 140)],
  ])("counts the %s unless told not to: %s", async (option, tags, expected) => {
    expect(await measure(square(100, 100, tags), { time: 10 })).toEqual(expected);
    expect(await measure(square(100, 100, tags), { [option]: false })).toEqual(near(100, 100, 140, 140));
  });

  test("counts blur unless told not to", async () => {
    expect((await measure(square(100, 100, "\\blur5")))[0]).toBeLessThan(93);
    expect(await measure(square(100, 100, "\\blur5"), { blur: false })).toEqual(near(100, 100, 140, 140));
  });

  test("leaves out the style's part too, after \\r as well", async () => {
    const style = { Outline: 4, Shadow: 4, Angle: 30 };
    const options = { border: false, shadow: false, perspective: false };
    expect(await measure(square(100, 100, "\\r"), options, style)).toEqual(near(100, 100, 140, 140));
  });

  test("holds the whole of a movement, or one moment of it", async () => {
    const text = "{\\an7\\move(100,100,600,200)\\p1}m 0 0 l 40 0 40 40 0 40";
    expect(await measure(text)).toEqual(near(100, 100, 640, 240));
    expect(await measure(text, { time: 2500 })).toEqual(near(350, 150, 390, 190));
  });

  test("is undefined for a line that draws nothing", async () => {
    for (const text of ["", " ", square(0, 0, "\\alpha&HFF&"), square(-100, 0)])
      expect(await measure(text)).toBeUndefined();
  });

  test("measures a comment, another text and a style added later", async () => {
    const io = await open(script([{ comment: true, Text: square(0, 0) }]));
    expect(sides(inkBounds(io, io.lines[0]))).toEqual(near(0, 0, 40, 40));
    io.addStyle("Wide", { ...io.styles.Default, scaleX: 200 });
    expect(sides(inkBounds(io, io.lines[0], { text: square(10, 0, "\\rWide") }))).toEqual(near(10, 0, 90, 40));
  });
});
