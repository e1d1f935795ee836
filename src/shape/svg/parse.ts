import type { Point } from "../../base/geometry.ts";
import { Scanner } from "../drawing/scanner.ts";
import { type Path, PathBuilder } from "../path.ts";
import { addSvgArc } from "./arc.ts";

interface Command {
  /** One letter an argument: x and y are coordinates, n a plain number, f a flag. */
  readonly takes: string;
  /** Curves of one family carry on smoothly from each other. */
  readonly family?: "cubic" | "quadratic";
  /** Draws, and gives a curve's last control point. `mirror` is the previous one, reflected in the pen. */
  draw(pen: PathBuilder, values: number[], mirror: Point): unknown;
}

function cubic(pen: PathBuilder, [x1, y1, x2, y2, x, y]: number[]): Point {
  pen.cubicTo(x1, y1, x2, y2, x, y);
  return { x: x2, y: y2 };
}

function quadratic(pen: PathBuilder, [x1, y1, x, y]: number[]): Point {
  pen.quadTo(x1, y1, x, y);
  return { x: x1, y: y1 };
}

const COMMANDS: Record<string, Command | undefined> = {
  M: { takes: "xy", draw: (pen, [x, y]) => pen.moveTo(x, y) },
  L: { takes: "xy", draw: (pen, [x, y]) => pen.lineTo(x, y) },
  H: { takes: "x", draw: (pen, [x]) => pen.lineTo(x, pen.y) },
  V: { takes: "y", draw: (pen, [y]) => pen.lineTo(pen.x, y) },
  C: { takes: "xyxyxy", family: "cubic", draw: cubic },
  S: { takes: "xyxy", family: "cubic", draw: (pen, values, { x, y }) => cubic(pen, [x, y, ...values]) },
  Q: { takes: "xyxy", family: "quadratic", draw: quadratic },
  T: { takes: "xy", family: "quadratic", draw: (pen, values, { x, y }) => quadratic(pen, [x, y, ...values]) },
  A: { takes: "nnnffxy", draw: addSvgArc },
  Z: { takes: "", draw: (pen) => pen.close() },
};

function readArgument(scanner: Scanner, kind: string, origin: Point): number {
  const next = scanner.peek();
  const start = scanner.at;
  if (kind === "f") {
    if (next !== "0" && next !== "1") throw scanner.fault("expected an arc's flag, 0 or 1");
    scanner.at++;
    return Number(next);
  }
  const value = scanner.number();
  if (value === undefined) throw scanner.fault("expected a number");
  if (Math.abs(value) > 1e15) throw scanner.fault("the number is too large", start);
  return kind === "x" || kind === "y" ? value + origin[kind] : value;
}

/** Reads the `d` attribute of an SVG path. */
export function parseSvgPath(data: string): Path {
  const scanner = new Scanner(data, "SVG path", true);
  const pen = new PathBuilder();
  if (!/^m?$/i.test(scanner.peek())) throw scanner.fault('path data starts with "M". Give only the "d" attribute');
  let letter = "";
  let previous: { family: Command["family"]; control: Point } | undefined;
  for (let next = scanner.peek(); next !== ""; next = scanner.peek()) {
    // Further numbers repeat the command, except that those after a move are lines.
    const repeats = /[\d.+-]/.test(next) && !/z/i.test(letter);
    letter = repeats ? letter.replace("M", "L").replace("m", "l") : next;
    const command = /[a-z]/i.test(letter) ? COMMANDS[letter.toUpperCase()] : undefined;
    if (!command) throw scanner.fault(`expected a command: one of ${Object.keys(COMMANDS).join(" ")}`);
    if (!repeats) scanner.at++;
    const origin = letter >= "a" ? pen : { x: 0, y: 0 };
    const values = [...command.takes].map((kind) => readArgument(scanner, kind, origin));
    const control = previous && previous.family === command.family ? previous.control : pen;
    const drawn = command.draw(pen, values, { x: 2 * pen.x - control.x, y: 2 * pen.y - control.y });
    previous = command.family && { family: command.family, control: drawn as Point };
  }
  return pen.build();
}
