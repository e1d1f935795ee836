import { anchorOf, type Bounds, type Point } from "../base/geometry.ts";
import type { Excerpt } from "../layout/excerpt.ts";
import type { Layout } from "../layout/layout.ts";
import { outlineOf } from "../layout/outline.ts";
import { styledText } from "../layout/styled-text.ts";
import { Shape } from "../shape/shape.ts";
import { type Glyph, glyphsOf } from "./glyph.ts";
import { type CellRange, ScreenMap } from "./screen/to-screen.ts";

const BOX = ["left", "center", "right", "top", "middle", "bottom", "width", "height", "x", "y"] as const;

/** Drops the dust of floating-point sums, so that a height of 64 is not 63.99999999999999. */
const tidy = (length: number): number => Math.round(length * 1e9) / 1e9 + 0;

/**
 * What a line and all its pieces have: a box in script pixels, before rotation and shear, and the ink in it.
 * @example
 * const centered = (piece: Boxed) => ass`{\an5\pos(${piece.center},${piece.middle})}${piece.styledText}`;
 */
export abstract class Boxed {
  #styledText: string | undefined;
  #glyphs: readonly Glyph[] | undefined;
  #screenMap: ScreenMap | undefined;

  /** @internal The layout of the whole line. */
  abstract get layout(): Layout;
  /** @internal The part of it that this is. */
  abstract get excerpt(): Excerpt;
  /** @internal Its line, and its cells there. */
  abstract get cellRange(): CellRange;
  /** @internal The fields that `console.log` shows. */
  abstract summary(): Record<string, unknown>;

  get #box(): Bounds {
    return this.excerpt.box;
  }

  /** @internal */
  get screenMap(): ScreenMap {
    this.#screenMap ??= new ScreenMap(this.cellRange);
    return this.#screenMap;
  }

  /** The x of the box's left edge. */
  get left(): number {
    return tidy(this.#box.left);
  }

  /** The x halfway across the box. */
  get center(): number {
    return tidy((this.#box.left + this.#box.right) / 2);
  }

  /** The x of the box's right edge. */
  get right(): number {
    return tidy(this.#box.right);
  }

  /** The y of the box's top edge. */
  get top(): number {
    return tidy(this.#box.top);
  }

  /** The y halfway down the box. */
  get middle(): number {
    return tidy((this.#box.top + this.#box.bottom) / 2);
  }

  /** The y of the box's bottom edge. */
  get bottom(): number {
    return tidy(this.#box.bottom);
  }

  /** The box's width, with the spacing after the last character. */
  get width(): number {
    return tidy(this.#box.right - this.#box.left);
  }

  /** The box's height. */
  get height(): number {
    return tidy(this.#box.bottom - this.#box.top);
  }

  /** `left`, `center` or `right`, as the line is aligned. */
  get x(): number {
    return tidy(this.left + this.width * anchorOf(this.layout.evaluation.line.alignment).x);
  }

  /** `top`, `middle` or `bottom`, as the line is aligned. */
  get y(): number {
    return tidy(this.top + this.height * anchorOf(this.layout.evaluation.line.alignment).y);
  }

  /** How far the first row reaches above its baseline. */
  get ascent(): number {
    return tidy(this.excerpt.ascent);
  }

  /** How far the first row reaches below its baseline. */
  get descent(): number {
    return tidy(this.excerpt.descent);
  }

  /**
   * The text behind the tags that make it look as it does at the start of its line, with no karaoke or position tags.
   * @example
   * io.writeLine(line, { text: ass`{\an5\pos(${syl.center},${syl.middle})}${syl.styledText}` });
   */
  get styledText(): string {
    this.#styledText ??= styledText(this.excerpt.script, this.width, this.layout);
    return this.#styledText;
  }

  /** Its glyphs and drawings, in the text's order, each with its outline and ink box. */
  get glyphs(): readonly Glyph[] {
    this.#glyphs ??= glyphsOf(this.excerpt.ink, this.layout.flow.setting);
    return this.#glyphs;
  }

  /**
   * Where a point of its box is really drawn: sheared, rotated about the line's origin, in perspective, moved, and
   * pushed by collisions. Use it to put something on the text of a line that is not plainly in its box.
   * @param point In script pixels, as its box and its glyphs give them.
   * @param time Milliseconds from the line's start, for `\move`, `\t` and scrolls.
   * @example
   * const center = syl.toScreen({ x: syl.center, y: syl.middle }, syl.startTime);
   * io.writeLine(line, { text: ass`{\an5\pos(${center})}★` });
   */
  toScreen(point: Point, time = 0): Point {
    const { x, y } = this.screenMap.point(point, time, this.cellRange.line.collisionShift);
    return { x: tidy(x), y: tidy(y) };
  }

  /**
   * The upright box round its box as that is really drawn: see `toScreen`. Borders and shadows are not in it.
   * @param time Milliseconds from the line's start.
   * @example
   * const { left, top, right, bottom } = line.screenBox();
   */
  screenBox(time = 0): Bounds {
    const { left, top, right, bottom } = this.screenMap.box(this.#box, time, this.cellRange.line.collisionShift);
    return { left: tidy(left), top: tidy(top), right: tidy(right), bottom: tidy(bottom) };
  }

  /**
   * Its outline about its centre: (0, 0) is at `center`, `middle`, so the shape turns and grows as `\an5` text does.
   * The font's scale is in it already, and rotation and shear are not.
   * @example
   * io.writeLine(line, { style: io.pixelStyle, text: ass`{\pos(${syl.center},${syl.middle})\frz20\p1}${syl.outline()}` });
   */
  outline(): Shape {
    const placed = outlineOf(this.excerpt.ink, this.layout.flow.setting);
    return new Shape(placed).move(-this.center, -this.middle);
  }

  /** Its own fields and its box as plain data, without its pieces. */
  toJSON(): Record<string, unknown> {
    return { ...this.summary(), ...Object.fromEntries(BOX.map((key) => [key, this[key]])) };
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](
    _: number,
    options: object,
    inspect: (value: unknown, options: object) => string,
  ): string {
    const box = (["left", "top", "width", "height"] as const).map((key) => [key, Math.round(this[key] * 100) / 100]);
    return `${this.constructor.name} ${inspect({ ...this.summary(), ...Object.fromEntries(box) }, options)}`;
  }
}
