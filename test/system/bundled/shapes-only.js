import { ass, Shape } from "kirafx";

// The squares share an edge, which only clipper-lib can join.
const joined = Shape.rectangle(10, 10).union(Shape.rectangle(10, 10).move(10, 0));
globalThis.result = [
  ass`{\p1\c${"gold"}}${Shape.star(5, 4, 9).offset(1)}`,
  Math.abs(joined.area()),
  Shape.ellipse(9).length(),
];
