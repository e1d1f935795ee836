// The standard Canvas 2D API, spelled out so that users need neither the DOM's types nor Node's.

/** A gradient to set as `fillStyle` or `strokeStyle`. */
export interface Canvas2DGradient {
  /** Adds a CSS colour at an offset from 0 to 1. */
  addColorStop(offset: number, color: string): void;
}

/** A picture that `drawImage` and `createPattern` take. */
export interface Canvas2DImage {
  /** In pixels. */
  readonly width: number;
  /** In pixels. */
  readonly height: number;
}

/** A path that `fill`, `stroke` and `clip` take. */
export interface Canvas2DPath {
  /** Adds another path's contours. */
  addPath(path: Canvas2DPath): void;
}

/** A repeating picture to set as `fillStyle` or `strokeStyle`. */
export interface Canvas2DPattern {
  /** Scales, turns or moves the pattern. */
  setTransform(matrix: Partial<Record<"a" | "b" | "c" | "d" | "e" | "f", number>>): void;
}

/** What a fill or a stroke is painted with: a CSS colour, a gradient or a pattern. */
export type Canvas2DPaint = string | Canvas2DGradient | Canvas2DPattern;
/** A rectangle, as the arguments of a method. */
export type Canvas2DRect = [x: number, y: number, width: number, height: number];
/** An affine transform, as the arguments of a method. */
export type Canvas2DMatrix = [a: number, b: number, c: number, d: number, e: number, f: number];
/** The angles of an arc in radians, as the arguments of a method. */
export type Canvas2DAngles = [start: number, end: number, counterclockwise?: boolean];
/** Pixels as red, green, blue and alpha bytes, row by row. */
export type Canvas2DImageData = Canvas2DImage & { readonly data: Uint8ClampedArray };

/** A browser's `CanvasRenderingContext2D`. Angles are in radians and colours are CSS text, as `Color.toCss` gives. */
export interface Canvas2D {
  /** What `fill` paints with. */
  fillStyle: Canvas2DPaint;
  /** What `stroke` paints with. */
  strokeStyle: Canvas2DPaint;
  /** The opacity of all painting, from 0 (clear) to 1. */
  globalAlpha: number;
  /** How paint mixes with what is there, such as `"multiply"` or `"destination-in"`. */
  globalCompositeOperation: string;
  /** CSS filters, such as `"blur(2px)"`. */
  filter: string;
  /** The width of strokes. */
  lineWidth: number;
  /** The ends of strokes. */
  lineCap: "butt" | "round" | "square";
  /** The corners of strokes. */
  lineJoin: "miter" | "round" | "bevel";
  /** How many half widths a sharp corner may reach. */
  miterLimit: number;
  /** How far into the dashes a stroke starts. */
  lineDashOffset: number;
  /** The colour of the shadow under all painting. */
  shadowColor: string;
  /** How soft the shadow is. */
  shadowBlur: number;
  /** How far right the shadow falls. */
  shadowOffsetX: number;
  /** How far down the shadow falls. */
  shadowOffsetY: number;
  /** False scales pictures with hard pixel edges. */
  imageSmoothingEnabled: boolean;
  /** A CSS font from the system. For text as libass draws it, fill `Convert.textToShape`'s shape. */
  font: string;
  /** Where text lies across its point. */
  textAlign: "start" | "end" | "left" | "center" | "right";
  /** Where text lies above or below its point. */
  textBaseline: "top" | "hanging" | "middle" | "alphabetic" | "ideographic" | "bottom";
  /** Remembers the settings, transform and clip. */
  save(): void;
  /** Goes back to the last `save`. */
  restore(): void;
  /** Moves what is drawn next. */
  translate(x: number, y: number): void;
  /** Scales what is drawn next. */
  scale(x: number, y: number): void;
  /** Turns what is drawn next clockwise. */
  rotate(angle: number): void;
  /** Adds a matrix to the transform. */
  transform(...matrix: Canvas2DMatrix): void;
  /** Replaces the transform. */
  setTransform(...matrix: Canvas2DMatrix): void;
  /** Starts a new path. */
  beginPath(): void;
  /** Closes the contour. */
  closePath(): void;
  /** Starts a contour. */
  moveTo(x: number, y: number): void;
  /** Adds a line. */
  lineTo(x: number, y: number): void;
  /** Adds a quadratic curve. */
  quadraticCurveTo(cx: number, cy: number, x: number, y: number): void;
  /** Adds a cubic curve. */
  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void;
  /** Adds part of a circle. */
  arc(x: number, y: number, radius: number, ...sweep: Canvas2DAngles): void;
  /** Adds a rounded corner. */
  arcTo(x1: number, y1: number, x2: number, y2: number, radius: number): void;
  /** Adds part of an ellipse. */
  ellipse(x: number, y: number, radiusX: number, radiusY: number, rotation: number, ...sweep: Canvas2DAngles): void;
  /** Adds a rectangle. */
  rect(...box: Canvas2DRect): void;
  /** Adds a rounded rectangle. */
  roundRect(...box: [...Canvas2DRect, radii?: number | number[]]): void;
  /** Fills a path, or the current one. */
  fill(path?: Canvas2DPath | "nonzero" | "evenodd", rule?: "nonzero" | "evenodd"): void;
  /** Strokes a path, or the current one. */
  stroke(path?: Canvas2DPath): void;
  /** Keeps later painting inside a path, or the current one. */
  clip(path?: Canvas2DPath | "nonzero" | "evenodd", rule?: "nonzero" | "evenodd"): void;
  /** Fills a rectangle. */
  fillRect(...box: Canvas2DRect): void;
  /** Strokes a rectangle. */
  strokeRect(...box: Canvas2DRect): void;
  /** Makes a rectangle clear. */
  clearRect(...box: Canvas2DRect): void;
  /** Fills text. */
  fillText(text: string, x: number, y: number): void;
  /** Strokes text. */
  strokeText(text: string, x: number, y: number): void;
  /** Measures text. */
  measureText(text: string): { readonly width: number };
  /** Sets the lengths of dashes and gaps. */
  setLineDash(lengths: number[]): void;
  /** A gradient between two points. */
  createLinearGradient(x0: number, y0: number, x1: number, y1: number): Canvas2DGradient;
  /** A gradient between two circles. */
  createRadialGradient(x0: number, y0: number, r0: number, x1: number, y1: number, r1: number): Canvas2DGradient;
  /** A gradient round a point. */
  createConicGradient(angle: number, x: number, y: number): Canvas2DGradient;
  /** A pattern of a picture. */
  createPattern(image: Canvas2DImage, repeat: "repeat" | "repeat-x" | "repeat-y" | "no-repeat"): Canvas2DPattern;
  /** Draws a picture at a point, into a box, or from one box into another. */
  drawImage(
    image: Canvas2DImage,
    ...place: [x: number, y: number] | Canvas2DRect | [...Canvas2DRect, ...Canvas2DRect]
  ): void;
  /** Reads red, green, blue and opacity bytes. */
  getImageData(...box: Canvas2DRect): Canvas2DImageData;
  /** Writes back what `getImageData` gave. */
  putImageData(image: Canvas2DImageData, x: number, y: number): void;
}
