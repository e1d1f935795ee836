import { describe, expect, test } from "vitest";
import { addNoteBoxes, Convert, fitToCorners, placeImage, Random, Shape, setOnPath } from "../../../src/index.ts";
import { repoPath } from "../../support/files.ts";
import { script } from "../../support/script.ts";
import { comparePictures } from "../picture.ts";
import { SIGN_FONTS as fonts } from "../random-sign.ts";
import { openEvents } from "../signs/open.ts";
import { block, gap, inkOf, pixelsOf, tags } from "./look.ts";

const FRAME = { PlayResX: 640, PlayResY: 360 };
const polygon = (points) => points.map(({ x, y }, i) => `${["m ", "l "][i] ?? ""}${x} ${y}`).join(" ");
const differenceOf = (a, b, options) => comparePictures(`${a}`, `${b}`, { fonts, slack: true, ...options }).difference;

describe("fitToCorners", () => {
  const quadOf = (seed) => {
    const random = new Random(seed);
    const corners = [
      [140, 90],
      [500, 90],
      [500, 270],
      [140, 270],
    ].map(([x, y]) => ({ x: x + random.integer(-70, 70), y: y + random.integer(-50, 50) }));
    // Turned and mirrored ones too.
    const turned = corners.map((_, i) => corners[(i + seed) % 4]);
    return seed % 5 === 0 ? turned.reverse() : turned;
  };
  const BAR = "m 0 0 l 90 0 90 20 0 20";

  test.each([
    ["a drawing", block(), {}],
    ["a turned one with a shadow", block(tags`\frz30\fax1\org(0,0)\fscx60\shad6\4a&HFF&`).replace("an7", "an3"), {}],
    ["three rows", tags`{\p1}${BAR}{\p0}\N{\p1}${BAR}{\p0}\N{\p1}${BAR}`, {}],
    ["on a larger video", block(), { LayoutResX: 1920, LayoutResY: 1080 }],
    ["with pixels that are not square", block(), { LayoutResX: 480, LayoutResY: 360 }],
  ])("libass draws the corners where asked: %s", async (_, text, info) => {
    for (let seed = 1; seed <= 10; seed++) {
      const corners = quadOf(seed);
      const { io } = await openEvents([text], {}, info);
      fitToCorners(io, io.sources, { corners });
      const model = script([tags`{\an7\pos(0,0)\p1}${polygon(corners)}`], { info: { ...FRAME, ...info } });
      const size = info.LayoutResX === 480 ? { width: 480, height: 360 } : {};
      expect(gap(inkOf(io, size).box, inkOf(model, size).box), `seed ${seed}`).toBeLessThanOrEqual(1);
      expect(differenceOf(model, io, size), `seed ${seed}`).toBeLessThan(0.005);
    }
  });

  test.each(["One row", tags`Two {\fs30}sizes\Nand rows`, "A long text that wraps by itself at the edge of the frame"])(
    "text lands where its outline would: %s",
    async (text) => {
      const corners = quadOf(4);
      const { io } = await openEvents([tags`{\clip(${polygon(corners)})}${text}`]);
      const outline = Shape.concat(
        io.lines[0].chars.map((char) => Convert.textToShape(char).move(char.left, char.top)),
      );
      const model = script([tags`{\an7\pos(0,0)\p1}${outline.perspective(corners)}`], { info: FRAME });
      fitToCorners(io, io.sources);
      expect(`${io}`).not.toMatch(/\\clip|\\p1/);
      expect(differenceOf(model, io)).toBeLessThan(0.01);
    },
  );

  test("it can keep proportions or size, and refuses crossed corners", async () => {
    const corners = [
      [20, 20],
      [620, 20],
      [620, 220],
      [20, 220],
    ].map(([x, y]) => ({ x, y }));
    for (const [size, box] of Object.entries({ contain: [120, 20, 520, 220], keep: [220, 70, 420, 170] })) {
      const { io } = await openEvents([block()]);
      fitToCorners(io, io.sources, { corners, size });
      expect(inkOf(io).box).toEqual(box);
      expect(() => fitToCorners(io, io.sources, { corners: [0, 2, 1, 3].map((i) => corners[i]) })).toThrow("convex");
    }
  });
});

test("fitToCorners leaves an opaque box alone unless it keeps its size, since libass would scale the box twice", async () => {
  const { io, warnings, texts } = await openEvents([tags`{\clip(m 100 50 l 500 80 500 280 100 310)}Box`], {
    BorderStyle: 3,
    Outline: 4,
  });
  expect(fitToCorners(io, io.sources).refused).toBe(1);
  expect(warnings).toEqual([expect.stringContaining("size=keep")]);
  expect(fitToCorners(io, io.sources, { size: "keep" }).changed).toBe(1);
  expect(texts()[0]).toContain("\\fry");
});

describe("setOnPath", () => {
  test.each([
    [tags`\an7\pos(100,100)`, false],
    [tags`\an3\pos(560,200)`, true],
    [tags`\an7\pos(300,20)\frz270`, false],
  ])("with no centre, text bends about its middle and stays there: %s", async (place, flip) => {
    const word = (middle, sides) => tags`{${place}\fs30\alpha${sides}}HHHH{\alpha${middle}}H{\alpha${sides}}HHHH`;
    const { io, before } = await openEvents([word("&H00&", "&HFF&")]);
    setOnPath(io, io.sources, { flip });
    expect(gap(inkOf(io).box, inkOf(before).box)).toBeLessThanOrEqual(1);
  });

  test("text that grows is set anew on each frame", async () => {
    const path = Shape.parse("m 20 300 b 200 100 440 100 620 300");
    const { io } = await openEvents([tags`{\fs20\t(0,500,\fs60\fsp8)}Growing`]);
    const model = await openEvents([tags`{\fs60\fsp8}Growing`]);
    for (const file of [io, model.io]) setOnPath(file, file.sources, { path });
    expect(inkOf(io, { time: 700 }).ink).toBeGreaterThan(3 * inkOf(io).ink);
    expect(differenceOf(model.io, io, { time: 700 })).toBeLessThan(0.005);
  });

  test("on a straight path it draws as the rotated line would, borders and motion too", async () => {
    const look = tags`\an7\bord4\shad3\4a&H00&\move(100,100,150,120)`;
    const { io } = await openEvents([tags`{${look}}On a {\c&H00FF00&\fs70}path\Nand more`]);
    const baseline = io.lines[0].layout.rows[0].ascent;
    // The line turns about a point before its \pos by the shadow's offset, which a quarter turn takes 6 pixels left.
    const model = await openEvents([tags`{${look}\frz-90}On a {\c&H00FF00&\fs70}path\Nand more`]);
    setOnPath(io, io.sources, { path: Shape.parse(`m ${94 - baseline} 100 l ${94 - baseline} 110`) });
    expect(inkOf(io).ink).toBeGreaterThan(300);
    expect(differenceOf(model.io, io, { time: 500 })).toBeLessThan(0.01);
  });

  test.each([
    [tags`\pos(320,60)`, false, "outside"],
    [tags`\pos(320,300)`, false, "inside"],
    [tags`\pos(320,60)`, true, "inside"],
  ])("on a circle every letter stands on the radius: %s, flip %s", async (place, flip, side) => {
    const { io } = await openEvents([tags`{${place}\org(320,180)\fs30}HHHHHHHHHHHHHHHHHH`]);
    setOnPath(io, io.sources, { radius: 100, flip });
    const { plane, width } = inkOf(io);
    const radii = [...plane.keys()]
      .filter((at) => plane[at] > 0.5)
      .map((at) => Math.hypot((at % width) + 0.5 - 320, Math.floor(at / width) + 0.5 - 180));
    // The font's capitals are 16 pixels high at this size.
    expect(gap([Math.min(...radii), Math.max(...radii)], side === "outside" ? [100, 116] : [84, 100])).toBeLessThan(
      1.5,
    );
  });

  test("a vector clip is the path, and is removed", async () => {
    const { io } = await openEvents([tags`{\an2\clip(m 100 200 l 300 200)}HH`]);
    setOnPath(io, io.sources);
    const [left, , right, bottom] = inkOf(io).box;
    expect(gap([(left + right) / 2, bottom], [200, 200])).toBeLessThanOrEqual(1);
  });
});

test("an image takes a line's place, alignment and motion", async () => {
  const { io } = await openEvents([tags`{\an5\move(100.3,100,300.3,100)\bord5\fs9}logo`]);
  const file = repoPath("test", "convert", "images", "two.png");
  const size = { width: 8, height: 4, smooth: false };
  placeImage(io, io.sources, file, { ...size, pixelSize: 10, tolerance: 0 });
  const at = pixelsOf(io, { time: 500 });
  expect(inkOf(io, { time: 500 }).box).toEqual([160, 80, 240, 120]);
  for (const { x, y, color, alpha } of Convert.imageToPixels(file, size)) {
    expect(gap(at(160 + 10 * x, 80 + 10 * y), [color.r, color.g, color.b, 255 - alpha])).toBeLessThan(2);
  }
});

describe("addNoteBoxes", () => {
  test("the box is the text's, with its padding and bar", async () => {
    const { io } = await openEvents([block()]);
    addNoteBoxes(io, io.sources, { padding: 10, radius: 0, color: "blue", alpha: 55, bar: 5, accent: "red" });
    const at = pixelsOf(io);
    expect(inkOf(io).box).toEqual([195, 120, 440, 240]);
    expect([at(197, 180), at(210, 180), at(300, 180)]).toEqual([
      [255, 0, 0, 255],
      [0, 0, 255, 200],
      [255, 255, 255, 255],
    ]);
  });

  test.each([
    tags`\move(250,200,400,250)\frz25\fry20\shad4\4a&HFF&`,
    tags`\an5\fscx50\t(\fscx150\frz40)`,
    tags`\an9\fax-0.5\bord3`,
  ])("it stays tight behind its text: %s", async (own) => {
    const { io, before } = await openEvents([tags`{${own}}A note in\N{\fs30}two rows`]);
    addNoteBoxes(io, io.sources, { padding: 2, alpha: 0 });
    io.replaceLine(io.lines[1], []);
    for (const time of [0, 800]) {
      const [text, box] = [before, io].map((file) => inkOf(file, { time }));
      expect(text.plane.every((ink, at) => ink < 0.1 || box.plane[at] > 0.9)).toBe(true);
      expect(gap(text.box, box.box)).toBeLessThan(45);
    }
  });

  test("a band crosses the frame", async () => {
    const { io } = await openEvents([block()]);
    addNoteBoxes(io, io.sources, { shape: "band", padding: 0 });
    expect(inkOf(io).box).toEqual([0, 130, 640, 230]);
  });
});
