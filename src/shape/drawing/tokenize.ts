import { checkLimit } from "../../base/limits.ts";
import { Scanner } from "./scanner.ts";

/** A drawing's points, each with the command it belongs to. `c` has become three `p` points. */
export interface DrawingPoints {
  readonly commands: string[];
  readonly coords: number[];
}

/** libass keeps coordinates in 32 bits, 6 of them fraction. */
const LARGEST = 2 ** 25;

/** Reads points as libass does. What libass would pass over in silence is an error if `strict`. */
class Tokenizer implements DrawingPoints {
  readonly commands: string[] = [];
  readonly coords: number[] = [];
  private readonly scanner: Scanner;
  private readonly strict: boolean;
  private commandAt = 0;
  private sawMove = false;
  /** The index of the first control point of the spline that `c` would close, or -1. */
  private spline = -1;

  constructor(text: string, strict: boolean) {
    this.scanner = new Scanner(text, "drawing");
    this.strict = strict;
  }

  run(): DrawingPoints {
    for (let command = this.scanner.peek(); command !== ""; command = this.scanner.peek()) {
      this.commandAt = this.scanner.at++;
      if (command === "n" && !this.sawMove && this.readPoints(command, 1, 1) > 0) return { commands: [], coords: [] };
      this.read(command);
    }
    return this;
  }

  private read(command: string): void {
    const count = this.commands.length;
    this.sawMove ||= command === "m";
    if (!"mnlbspc".includes(command)) this.fault("expected a command: m, n, l, b, s, p or c");
    else if (count === 0 && command !== "m" && command !== "n") this.fault('a drawing must start with "m x y"');
    else if (command === "c") this.closeSpline();
    else if (command === "p" && count < 3) this.fault('"p" extends a spline, so it needs three points before it');
    else if (command !== "s") this.readPoints(command, command === "b" ? 3 : 1);
    else {
      this.spline = this.readPoints("s", 3, 1) > 0 ? count - 1 : -1;
      if (this.spline >= 0) this.readPoints("p", 1, Infinity, 0);
    }
  }

  private closeSpline(): void {
    if (this.spline < 0) this.fault('"c" closes a spline, so it needs an "s" before it');
    else this.add("p", this.coords.slice(2 * this.spline, 2 * this.spline + 6));
    this.spline = -1;
  }

  /** Reads from `least` to `most` groups of `size` points and gives their number. A group cut short is dropped. */
  private readPoints(command: string, size: number, most = Infinity, least = 1): number {
    if (!this.sawMove) this.fault('a drawing must start with "m x y"');
    const group: number[] = [];
    let groups = 0;
    while (groups < most) {
      const value = this.readNumber();
      if (value === undefined) break;
      if (group.push(value) < 2 * size) continue;
      this.add(command, group);
      group.length = 0;
      groups++;
    }
    if (group.length > 0 || groups < least) {
      const name = this.scanner.text[this.commandAt];
      this.fault(`expected a number: "${name}" takes ${2 * size} at a time and has ${group.length}`, this.scanner.at);
    }
    return groups;
  }

  private readNumber(): number | undefined {
    this.scanner.peek();
    const start = this.scanner.at;
    const value = this.scanner.number();
    if (value === undefined || Math.abs(value) <= LARGEST) return value;
    this.fault(`renderers cannot hold a coordinate beyond ±${LARGEST}`, start);
    return Math.sign(value) * LARGEST;
  }

  private add(command: string, points: readonly number[]): void {
    checkLimit("drawingPoints", this.commands.length + points.length / 2, "Points in the drawing");
    for (let i = 0; i < points.length; i += 2) {
      this.commands.push(command);
      this.coords.push(points[i], points[i + 1]);
    }
  }

  private fault(problem: string, at = this.commandAt): void {
    if (this.strict) throw this.scanner.fault(problem, at);
  }
}

export function tokenizeDrawing(text: string, strict: boolean): DrawingPoints {
  return new Tokenizer(text, strict).run();
}
