// Calls that could run away, for bounds.mjs. Each takes a size, and is tried at ever more absurd sizes until two are refused.
import {
  Ass,
  animate,
  bakeFrames,
  Convert,
  checkAss,
  emitParticles,
  moveAlong,
  Random,
  Renderer,
  Shape,
  tagEach,
} from "../dist/index.js";

const TEN_HOURS = 35_999_000;

/** Sizes from `first`, each `factor` times the last. */
const series = (first, factor, count) =>
  Array.from({ length: count }, (_, i) => Number((first * factor ** i).toPrecision(3)));
const TOLERANCES = series(1e-3, 0.1, 12);
const COUNTS = series(1000, 3, 9);
const WIDTHS = series(10, 10, 6);
const SCALES = series(3, 2, 18);
const TIMES = [...series(60_000, 2.5, 7), TEN_HOURS];

function load(text, options) {
  const script = `[Script Info]
ScriptType: v4.00+
PlayResX: 1920
PlayResY: 1080
[V4+ Styles]
Format: Name, Fontname, Fontsize, Outline
Style: Default,Rounded Mplus 1c,72,3
[Events]
Format: Layer, Start, End, Style, Text
Dialogue: 0,0:00:00.00,0:00:05.00,Default,${text}`;
  return Ass.parse(script, { ...options, onWarning() {} });
}

/** A file whose one line has these tags, and ends at `endTime`. */
async function lasting(endTime, tags) {
  const io = await load(`{${tags}}Hello world`);
  io.replaceLine(io.lines[0], { endTime });
  return io;
}

const bake = (io) => bakeFrames(io, io.lines);

const SUBJECTS = { glyph: "g", line: "The quick brown fox jumps over 夜明けの窓に光が差して" };
const lineOf = async (text) => (await load(text)).lines[0];
const GUIDE = Shape.arc(900, 900, -60, 60);
const ripple = (x, y) => [x, y + 8 * Math.sin(x / 30)];
const corner = (x, y) => ({ x, y });
const QUAD = [corner(0, 0), corner(900, 50), corner(800, 300), corner(20, 200)];
const huddle = (count) => Array.from({ length: count }, (_, i) => corner(20 + Math.cos(i), 40 + Math.sin(i)));

/** Each is run on the outline of a glyph and on that of a line. */
const ON_SHAPES = [
  [(s, n) => s.simplify(n), TOLERANCES],
  [(s, n) => s.simplify(n, { curves: false }), TOLERANCES],
  [(s, n) => s.flatten(n), TOLERANCES],
  [(s, n) => s.split(n), series(0.1, 0.3, 10)],
  [(s, n) => s.stroke(2, { dash: n }), series(1, 0.3, 10)],
  [(s, n) => s.stroke(2, { dash: n, cap: "butt" }), series(1, 0.3, 10)],
  [(s, n) => s.stroke(n, { dash: 2 }), WIDTHS],
  [(s, n) => s.stroke(n, { join: "miter" }), WIDTHS],
  [(s, n) => s.stroke(4, { tolerance: n }), TOLERANCES],
  [(s, n) => s.offset(n), WIDTHS],
  [(s, n) => s.offset(-n, { join: "bevel" }), WIDTHS],
  [(s, n) => s.offset(10, { tolerance: n }), TOLERANCES],
  [(s, n) => s.border({ x: n, y: 0 }), WIDTHS],
  [(s, n) => s.extrude(n, n / 100), WIDTHS],
  [(s, n) => s.union(s.move(1, 1), { tolerance: n }), TOLERANCES],
  [(s, n) => s.xor(s, { tolerance: n }), TOLERANCES],
  [(s, n) => s.union(Array(n).fill(s)), series(3, 3, 9)],
  [(s, n) => s.shatter({ size: n }), series(2, 0.5, 9)],
  [(s, n) => s.shatter({ size: n, kind: "grid" }), series(2, 0.5, 9)],
  [(s, n) => s.shatter({ size: n, kind: "triangle" }), series(2, 0.5, 9)],
  [(s, n) => s.shatter({ sites: huddle(n) }), series(100, 3, 7)],
  [(s, n) => s.pointsInside(n), COUNTS],
  [(s, n) => s.pointsInside(n, { seed: 1 }), COUNTS],
  [(s, n) => s.pointsOnOutline(n), COUNTS],
  [(s, n) => s.warp(ripple, n), TOLERANCES],
  [(s, n) => s.bend(GUIDE, { tolerance: n }), TOLERANCES],
  [(s, n) => s.envelope({ top: GUIDE, bottom: GUIDE.move(0, 90) }, { tolerance: n }), TOLERANCES],
  [(s, n) => s.scale(n).perspective(QUAD), SCALES],
  [(s, n) => s.scale(n).islands(), series(10, 10, 4)],
  [(s, n) => s.scale(n).contains(0, 0), series(1000, 30, 6)],
  [(s, n) => s.split(n).roundCorners(1).length(), series(1, 0.3, 9)],
  [(s, n) => s.split(n).morph(s.move(0, 9), 0.5), series(1, 0.3, 9)],
  [(s, n) => s.split(n).toSvg(), series(1, 0.3, 9)],
  [(s, n) => s.split(n).toString(), series(0.1, 0.3, 9)],
  [(s, n) => Convert.shapeToPixels(s.scale(n)), SCALES],
  [(s, n) => Convert.shapeToPixels(s.scale(n)).merge(), SCALES],
  [(s, n) => Convert.shapeToPixels(s.scale(n)).merge({ into: "rectangles" }), SCALES],
  [(s, n) => Convert.traceMask(Convert.shapeToPixels(s.scale(n))), SCALES],
];

const square = (side) => ({ width: side, height: side });
const filled = (side) => Convert.canvasToPixels(square(side), (canvas) => canvas.fillRect(0, 0, side, side));
function noise(side) {
  const random = new Random();
  return Convert.canvasToPixels(square(side), (canvas) => {
    const image = canvas.getImageData(0, 0, side, side);
    for (let i = 0; i < image.data.length; i++) image.data[i] = 256 * random.next();
    canvas.putImageData(image, 0, 0);
  });
}
/** A GIF of one white pixel. */
const DOT = Buffer.from("47494638396101000100800000ffffff0000002c00000000010001000002024401003b", "hex");
const SIDES = series(250, 1.6, 9);
const dots = (count) =>
  Shape.concat(Array.from({ length: count }, (_, i) => Shape.PIXEL.move(2 * (i % 99), 2 * Math.floor(i / 99))));
const circle = (time) => corner(99 * Math.cos(time / 99), 99 * Math.sin(time / 99));
const until = (endTime) => ({ startTime: 0, endTime, text: "{\\fad(99,99)\\t(\\frz9)}a" });

const OTHERS = [
  [(n) => Shape.star(n, 1, 99), COUNTS],
  [(n) => Shape.star(n, 1, 99).offset(5), series(100, 3, 7)],
  [(n) => Shape.glance(n, 1, 99).length(), COUNTS],
  [(n) => dots(n).morph(dots(n + 1), 0.5), series(250, 2, 6)],
  [(n) => dots(n).morph(Shape.PIXEL, 0.5), COUNTS],
  [async (n) => Convert.textToPixels(await lineOf(`{\\fs${n}}g`), { part: "both" }), series(500, 2, 9)],
  [
    async (n) => Convert.textToPixels(await lineOf(`{\\bord${n}}${SUBJECTS.line}`), { part: "both" }),
    series(100, 2, 9),
  ],
  [(n) => filled(n), SIDES],
  [(n) => filled(n).applyTexture(noise(9)), SIDES],
  [(n) => noise(n).merge({ tolerance: 8 }), SIDES],
  [(n) => noise(n).merge({ into: "runs" }), SIDES],
  [(n) => Convert.traceMask(noise(n)), SIDES],
  [(n) => Convert.imageToPixels(DOT, { width: n }), SIDES],
  [(n) => Convert.imageToDrawings(DOT, { width: n }), SIDES],
  [(n) => animate(0, n, { frz: [0, 360] }), TIMES],
  [(n) => animate(0, n, { scale: [0, 99], "1c": ["red", "blue"] }, "outBounce"), TIMES],
  [(n) => animate(0, n, { "1c": ["red", "blue"] }, { space: "oklch" }), TIMES],
  [(n) => animate(0, n, { frz: Math.sin }, { tolerance: 1e-9 }), series(10_000, 3, 7)],
  [(n) => moveAlong([corner(0, 0), corner(99, 99)], until(n)), TIMES],
  [(n) => moveAlong(GUIDE, until(n)), TIMES],
  [(n) => moveAlong(circle, { ...until(n), tolerance: 1e-9 }), TIMES],
  [(n) => emitParticles(new Random(), { from: GUIDE.stroke(9), startTime: 0, count: n, sway: 1 }), COUNTS],
  [async (n) => tagEach(await lineOf("{\\b1}a".repeat(n)), "chars", () => "\\i1", { reset: true }), series(300, 2, 6)],
  [async (n) => new Renderer(await load(`{\\fs${n}}Hello world`)).frame(0), series(1000, 2, 8)],
  [async (n) => new Renderer(await load(`{\\fs${n}\\be100}Hello world`)).frame(0), series(200, 1.5, 8)],
  [async (n) => checkAss(await lasting(n, "\\fad(200,200)"), { cost: true }), TIMES],
  [async (n) => bake(await lasting(n, "\\fad(200,200)")), TIMES],
  [async (n) => bake(await lasting(n, "\\move(0,0,999,999)")), TIMES],
  [async (n) => (await load("a", { timestamps: n })).frames(0, TEN_HOURS), [23.976023976023978, 60, 120, 1000]],
];

const nameOf = (call) => `${call}`.replace(/^.*?=>\s*/s, "").replace(/\s+/g, " ");

/** Rows of `name`, `sizes`, and `prepare`, which gives the function of a size to measure. */
export const CALLS = [
  ...ON_SHAPES.flatMap(([call, sizes]) =>
    Object.entries(SUBJECTS).map(([subject, text]) => ({
      name: `${nameOf(call)} on a ${subject}`,
      sizes,
      async prepare() {
        const shape = Convert.textToShape(await lineOf(text));
        return (size) => call(shape, size);
      },
    })),
  ),
  ...OTHERS.map(([call, sizes]) => ({ name: nameOf(call), sizes, prepare: () => call })),
];
