import { expect, test } from "vitest";
import { listenToWarnings } from "../../../src/base/warn.ts";
import {
  Ass,
  Convert,
  emitParticles,
  moveAlong,
  Pixels,
  Random,
  retime,
  Shape,
  textExtents,
} from "../../../src/index.ts";
import { script } from "../../support/script.ts";

const io = await Ass.parse(script([{ Text: "{\\k20}la" }]), { timestamps: 24 });
const [line] = io.lines;
const [syl] = line.syls;
const [spark] = emitParticles(new Random(), { from: syl, startTime: 0, count: 1 });
const pixels = Convert.textToPixels(syl);
const shape = Shape.ellipse(20);
const edge = Shape.parse("m 0 0 l 9 0");
const timed = { startTime: 0, endTime: 100, text: "a" };

function warningsOf(call) {
  const messages = [];
  const stop = listenToWarnings(({ message }) => messages.push(message));
  try {
    call();
  } finally {
    stop();
  }
  return messages;
}

test.each([
  [() => moveAlong(shape, { ...timed, ease: "outQuad" }), /moveAlong option "ease".*easing/],
  [() => moveAlong(shape, { ...timed, duration: 50 }), /"duration"/],
  [() => moveAlong(spark.path, { ...spark, text: "a", layer: 2 }), /"layer"/],
  [() => shape.envelope({ top: edge, bottom: edge.move(0, 9), tolerance: 1 }), /"tolerance"/],
  [() => shape.offset({ x: 1, y: 2, join: "miter" }), /"join"/],
  [() => pixels.crop({ top: 2, rigth: 9 }), /Did you mean "right"/],
  [() => pixels.map(() => ({ colour: "red" })), /Did you mean "color"/],
  [() => Pixels.from([...pixels, { x: 0, y: 0, opacity: 1 }]), /"opacity"/],
  [() => Convert.canvasToPixels({ left: 5, width: 2, height: 2 }, () => {}), /"left"/],
  [() => textExtents("a", { ...line.styleref, fontSize: 9 }), /Did you mean "fontsize"/],
])("field %# is named in one warning", (call, message) => {
  expect(warningsOf(call)).toEqual([expect.stringMatching(message)]);
});

test("what is passed whole gives no warning", () => {
  const spans = [spark, syl, line, line.chars[0], retime(line, "line"), io.frames(0, 99)[1], io.document.events[0]];
  const warnings = warningsOf(() => {
    for (const span of spans) moveAlong(shape, { ...span, text: "a" });
    moveAlong(shape, line);
    for (const box of [syl, shape.bounds(), syl.toJSON()]) pixels.crop(box);
    Pixels.from([spark, syl, shape.pointAt(1), ...pixels, ...pixels.merge(), ...syl.glyphs]);
    pixels.map((pixel) => ({ ...pixel, ...shape.pointAt(1) }));
    for (const size of [syl, textExtents("a", { ...syl.styleref })]) Convert.canvasToPixels(size, () => {});
  });
  expect(warnings).toEqual([]);
});
