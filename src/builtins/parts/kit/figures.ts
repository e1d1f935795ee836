import { Shape } from "kirafx";

/** A flower with five round petals and a hole in its middle. */
function flower(): Shape {
  const petal = Shape.ellipse(42, 50).move(-21, -55);
  const petals = Array.from({ length: 5 }, (_, i) => petal.rotate(i * 72));
  return Shape.ellipse(40).move(-20, -20).union(petals).difference(Shape.ellipse(20).move(-10, -10));
}

/** A quaver. */
function note(): Shape {
  const head = Shape.ellipse(50, 38).move(-25, -19).rotate(22).move(25, 92);
  return head.union(Shape.parse("m 37 0 l 48 0 b 52 24 92 26 76 72 b 76 48 62 40 49 37 l 49 88 37 88"));
}

/** Little shapes by name. Each is about 100 pixels across. */
export const FIGURES = {
  star: (): Shape => Shape.star(5, 28, 62).roundCorners(4),
  heart: (): Shape =>
    Shape.parse("m 50 22 b 62 -10 102 -2 100 32 b 98 58 66 76 50 92 b 34 76 2 58 0 32 b -2 -2 38 -10 50 22"),
  circle: (): Shape => Shape.ellipse(80),
  diamond: (): Shape => Shape.glance(4, 22, 62),
  flower,
  note,
  drop: (): Shape => Shape.parse("m 36 0 b 46 26 72 46 72 70 b 72 116 0 116 0 70 b 0 46 26 26 36 0"),
};
