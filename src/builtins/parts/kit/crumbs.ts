import { type Cue, type Point, Shape } from "kirafx";

/** Lets some crumbs of an eraser fall from a letter, from a time on. */
export function dropCrumbs(cue: Cue, letter: Point, time: number, count: number): void {
  const { random, size, sungColor, draw, lasting } = cue;
  const crumb = Shape.ellipse(size * 0.11, size * 0.045);
  const look = { fill: sungColor, borders: [{ width: size * 0.012, color: sungColor.mix("black", 0.7) }] };
  for (let k = 0; k < count; k++) {
    const from = random.inCircle(size * 0.2);
    const turn = random.uniform(0, 180);
    draw(crumb, {
      ...lasting(time + random.uniform(0, 60), random.uniform(260, 420)),
      at: { x: letter.x + from.x, y: letter.y + from.y },
      look,
      pose: {
        x: [0, random.normal(0, size * 0.15)],
        y: [0, size * random.uniform(0.35, 0.7)],
        rotate: [turn, turn + random.uniform(-200, 200)],
        opacity: [0, 1, 1, 0.7, 0],
      },
    });
  }
}
