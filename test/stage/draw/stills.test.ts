import fc from "fast-check";
import { ass, draw, ease, Pixels, Shape } from "kirafx";
import { expect, test } from "vitest";
import { differences, drawn, lineOf } from "./drawn.ts";

const SOURCE = lineOf("{\\fs70}Kira");
const SPAN = { startTime: 1000, endTime: 3000 };

/** On letters with a border of 2 pixels, the tolerance of 0.4 pixels alone makes a difference of about 0.1. */
const WORST = 0.15;

const between = (min, max) => fc.integer({ min: 0, max: 100 }).map((n) => min + ((max - min) * n) / 100);
const color = fc.constantFrom("white", "#ffd166", "#e0407a", "#2080ff", "#102030", "#40e0a0");

/** A value that goes smoothly from one number to another, or there and back. */
const curve = (min, max) =>
  fc
    .tuple(between(min, max), between(min, max), fc.constantFrom("linear", "inQuad", "outQuad", "inOutSine", "wave"))
    .map(([from, to, easing]) =>
      Object.assign((t) => from + (to - from) * (easing === "wave" ? Math.sin(Math.PI * t) : ease(t, easing)), {
        [fc.toStringMethod]: () => `${from} to ${to}, ${easing}`,
      }),
    );

const some = (fields) => fc.record(fields, { requiredKeys: [] });
const GEOMETRY = {
  x: curve(-40, 40),
  y: curve(-30, 30),
  scaleX: curve(0.5, 1.4),
  scaleY: curve(0.5, 1.4),
  rotate: curve(-60, 60),
  rotateX: curve(-60, 60),
  rotateY: curve(-60, 60),
  opacity: curve(0.2, 1),
};
const SMOOTH = {
  ...GEOMETRY,
  blur: curve(0, 3),
  sung: curve(0, 1),
  color: color.map((each) => () => each),
  tint: curve(0, 1),
};
const CLIPPED = {
  ...SMOOTH,
  reveal: curve(0.3, 1),
  wipe: curve(0, 1),
  wipeSoftness: fc.constant(() => 16),
  shine: curve(0, 1),
};

const checks = Pixels.from(
  Array.from({ length: 16 }, (_, i) => ({ x: i % 4, y: i >> 2, color: (i + (i >> 2)) % 2 ? "gold" : "purple" })),
);
const fill = fc.oneof(
  color,
  fc.record({
    colors: fc.array(color, { minLength: 2, maxLength: 3 }),
    angle: fc.constantFrom(-90, 0, 35),
    across: fc.constantFrom("piece", "line"),
  }),
  fc.constant({ texture: checks, grain: "10%" }),
);
const border = fc.record({
  width: between(1, 8),
  color: fc.oneof(color, fc.constant("#00000080")),
  blur: fc.constantFrom(0, 3),
});
const look = some({
  fill,
  borders: fc.array(border, { maxLength: 3 }),
  shadow: fc.boolean(),
  glow: fc.boolean(),
  unsung: some({ fill }),
});

const poseAt = (curves, progress) => Object.fromEntries(Object.entries(curves).map(([key, at]) => [key, at(progress)]));
const progressOf = ({ time }) => (time - SPAN.startTime) / (SPAN.endTime - SPAN.startTime);

/** Plays something with `draw`, and as one still a frame, and gives how far libass finds them apart. */
async function compare(subjectOf, curves, dress, writeStill) {
  let frames = [];
  const played = await drawn(SOURCE, (io, line) =>
    draw(io, subjectOf(line), { ...SPAN, pose: (t) => poseAt(curves, t), look: dress }),
  );
  const stills = await drawn(SOURCE, (io, line) => {
    frames = io.frames(SPAN);
    for (const frame of frames) writeStill(io, line, frame, poseAt(curves, progressOf(frame)));
  });
  const times = frames.filter(({ i }) => i % 5 === 2).map(({ time }) => time);
  return { apart: differences(played.text, stills.text, times), events: played.events.length / stills.events.length };
}

const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const subject = fc.constantFrom(
  (line) => line.syls[0],
  () => Shape.star(5, 25, 55).move(105, 45),
);

async function holdsFor(values, isSmooth) {
  const property = fc.asyncProperty(subject, some(values), look, async (subjectOf, curves, dress) => {
    const still = (io, line, frame, pose) => draw(io, subjectOf(line), { ...frame, pose, look: dress });
    const { apart, events } = await compare(subjectOf, curves, dress, still);
    expect(Math.max(...apart)).toBeLessThan(WORST);
    expect(mean(apart)).toBeLessThan(0.06);
    expect(events).toBeLessThanOrEqual(isSmooth ? 1 / 3 : 1.1);
  });
  await fc.assert(property, { numRuns: 25, endOnFailure: true });
}

test("random smooth poses and looks play as their stills do, in a third of the events", () => holdsFor(SMOOTH, true));

test("so do wipes, reveals and shines, which may need a line a frame", () => holdsFor(CLIPPED, false));

test("poses mean what the tags do, as stills that are written by hand show", async () => {
  const property = fc.asyncProperty(some(GEOMETRY), async (curves) => {
    const still = (
      io,
      line,
      frame,
      { x = 0, y = 0, scaleX = 1, scaleY = 1, rotate = 0, rotateX = 0, rotateY = 0, opacity = 1 },
    ) => {
      const [syl] = line.syls;
      const turns = ass`\frz${rotate}\frx${rotateX}\fry${rotateY}`;
      const tags = ass`\an5\pos(${syl.center + x},${syl.middle + y})\fscx${100 * scaleX}\fscy${100 * scaleY}${turns}`;
      io.writeLine(line, { ...frame, text: ass`{${tags}\alpha${255 * (1 - opacity)}}${syl.styledText}` });
    };
    const { apart } = await compare((line) => line.syls[0], curves, undefined, still);
    // Strokes that are scaled and turned away are down to a pixel wide, so single frames differ by more.
    expect(mean(apart)).toBeLessThan(WORST);
  });
  await fc.assert(property, { numRuns: 15, endOnFailure: true });
});

test("a still that is a pixel off counts as different", async () => {
  const still = (io, line, frame, { x }) => draw(io, line.syls[0], { ...frame, pose: { x: x + 1 } });
  const { apart } = await compare((line) => line.syls[0], { x: (t) => 30 * t }, undefined, still);
  expect(Math.min(...apart)).toBeGreaterThan(WORST);
});
