import {
  type Ass,
  ass,
  type Color,
  formatTags,
  formatText,
  type Piece,
  type Point,
  parseText,
  Shape,
  type Tag,
  type TimedText,
  type Times,
} from "kirafx";
import { detailOf, drawingOf, steady, steadyShape } from "./drawing.ts";
import { type Phases, span } from "./phases.ts";
import { HOME, legsOf, type Pose } from "./pose.ts";

/** Every border lies below every fill, so that no syllable's border covers its neighbour. */
const LAYERS = { under: 0, border: 1, fill: 2, over: 3, top: 4 };
type Layer = keyof typeof LAYERS;

/** The milliseconds that a fill takes to go from its unsung alpha to its sung one. */
const REVEAL = 60;

/** What a note is made from. */
export interface NoteSetting {
  readonly piece: Piece;
  readonly beats: readonly Times[];
  readonly phases: Phases;
  readonly stay: Times;
  readonly forward: Point;
  readonly accent: Color;
}

/** A syllable, a reading or a word of a translation, with its times and colours and the means to draw it. */
export class Note {
  readonly piece: Piece;
  /** When it is sung: once, once for each `#` of a furigana base, or never. */
  readonly beats: readonly Times[];
  readonly phases: Phases;
  /** All the time that its line is on screen. */
  readonly stay: Times;
  /** One step in the direction of reading. */
  readonly forward: Point;
  /** The height of its font. Distances that follow it look right at any resolution. */
  readonly size: number;
  /** What to measure fine detail against: its size, or more if it is so stretched that detail would have no end. */
  readonly detail: number;
  /** Its colour before it is sung, while it is, and after. */
  readonly unsung: Color;
  readonly accent: Color;
  readonly sung: Color;
  readonly #io: Ass;
  readonly #look: string;
  readonly #text: string;
  readonly #blur: number;
  /** Whether its fill stays sharp under the source's blur: libass blurs only the border of text that has one. */
  readonly #isSharp: boolean;
  readonly #bare: string;
  readonly #unscaled: string;
  /** Where its centre is on screen, and where a step across and a step down lead from there. */
  readonly #center: Point;
  readonly #across: Point;
  readonly #down: Point;

  constructor(io: Ass, { piece, beats, phases, stay, forward, accent }: NoteSetting) {
    const { fontsize, scaleX, scaleY, outline, color1, color2 } = piece.styleref;
    this.#io = io;
    this.piece = piece;
    this.beats = beats;
    this.phases = phases;
    this.stay = stay;
    this.forward = forward;
    this.size = (fontsize * scaleY) / 100;
    this.unsung = beats.length > 0 ? color2 : color1;
    this.accent = accent;
    this.sung = color1;
    this.detail = detailOf(this.size, piece.width / Math.max(1, [...piece.text].length));
    const parts = parseText(piece.styledText);
    const tags: readonly Tag[] = parts[0].type === "tags" ? parts[0].tags : [];
    // Without the line's \org, a note turns about its own centre.
    this.#look = formatTags(tags.filter(({ name }) => name !== "org"));
    this.#text = formatText(parts.slice(parts[0].type === "tags" ? 1 : 0));
    this.#blur = tags.reduce((blur, tag) => (tag.name === "blur" ? (tag.value ?? 0) : blur), 0);
    this.#isSharp = outline > 0 && tags.some(({ name }) => name === "blur" || name === "be");
    this.#bare = ass`\bord0\shad0${this.#isSharp && ass`\blur0\be0`}`;
    // An outline has the font's scale in it already.
    this.#unscaled = scaleX === 100 && scaleY === 100 ? "" : ass`\fscx100\fscy100`;
    this.#center = piece.toScreen({ x: piece.center, y: piece.middle });
    const stepOnScreen = (x: number, y: number): Point => {
      const end = piece.toScreen({ x: piece.center + x, y: piece.middle + y });
      return { x: steady(end.x - this.#center.x), y: steady(end.y - this.#center.y) };
    };
    this.#across = stepOnScreen(1, 0);
    this.#down = stepOnScreen(0, 1);
  }

  /** Tags that scale the text by factors, on top of its style's scale. */
  scale(x: number, y = x): string {
    return ass`\fscx${this.piece.styleref.scaleX * x}\fscy${this.piece.styleref.scaleY * y}`;
  }

  /** A tag that turns it by some degrees, on top of its line's angle. */
  turn(degrees: number): string {
    return ass`\frz${this.piece.styleref.angle + degrees}`;
  }

  /** A share of the text's size in the unit of `\blur`, which is the video's pixel. */
  blur(share: number): number {
    const { playResY, layoutResY = playResY } = this.#io.meta;
    return Math.min(50, (share * this.size * layoutResY) / playResY);
  }

  /** The outline of its text, about its centre. */
  outline(): Shape {
    return steadyShape(this.piece.outline());
  }

  /** An offset of some pixels towards the side where readings go: above a row, and to the right of a column. */
  up(by: number): Point {
    return this.forward.y ? { x: by, y: 0 } : { x: 0, y: -by };
  }

  /** A span from some time, cut short if it would outlast the line: for sparks and other things left behind. */
  from(start: number, duration: number): Times {
    return span(Math.max(start, this.stay.startTime), Math.min(start + duration, this.stay.endTime));
  }

  /** Where a point, measured from its centre, is on screen. A note is never in perspective, so even steps stay even. */
  toScreen = ({ x, y }: Point): Point => ({
    x: this.#center.x + x * this.#across.x + y * this.#down.x,
    y: this.#center.y + x * this.#across.y + y * this.#down.y,
  });

  /** Draws it whole, as its style has it: the border and shadow on one layer, and the fill above. */
  draw(times: Times, pose: Pose = {}): void {
    const legs = this.#legs(times, pose, this.#blur);
    this.#border(legs, pose);
    if (pose.haze && this.#isSharp) this.paint("fill", times, pose);
    else this.#write("fill", legs, pose, this.#bare);
  }

  /** Draws its border and shadow alone. */
  drawBorder(times: Times, pose: Pose = {}): void {
    this.#border(this.#legs(times, pose, this.#blur), pose);
  }

  /** Draws it on one layer, with no border or shadow but what the pose's tags ask for. */
  paint(layer: Layer, times: Times, pose: Pose = {}): void {
    this.#write(layer, this.#legs(times, pose, this.#isSharp ? 0 : this.#blur), pose, this.#bare);
  }

  /** Draws it standing still, before and after it is sung. */
  hold(): void {
    this.draw(this.phases.wait, { tags: ass`\1c${this.unsung}` });
    this.draw(this.phases.rest);
  }

  #legs(times: Times, { tags = "", offset = HOME, haze }: Pose, blur: number): TimedText[] {
    const all = haze ? ass`\blur${blur + this.blur(haze[0])}\t(\blur${blur + this.blur(haze[1])})${tags}` : tags;
    return legsOf(times, offset, all, this);
  }

  #border(legs: readonly TimedText[], pose: Pose): void {
    const { outline, shadow } = this.piece.styleref;
    // libass drops the shadow of a fill that is wholly clear.
    if (outline > 0 || shadow > 0) this.#write("border", legs, pose, "", ass`\1a${shadow > 0 ? 254 : 255}`);
  }

  /** For a style whose secondary colour has an alpha of its own, as when words are hidden until they are sung. */
  #unsungAlpha(startTime: number): string {
    const { alpha1, alpha2 } = this.piece.styleref;
    const from = this.phases.sing.startTime - startTime;
    if (alpha1 === alpha2 || this.beats.length === 0 || from <= -REVEAL) return "";
    return ass`\1a${alpha2}\t(${from},${from + REVEAL},\1a${alpha1})`;
  }

  #write(layer: Layer, legs: readonly TimedText[], { shape }: Pose, before: string, after = ""): void {
    const { line } = this.piece;
    // A small shape, such as a ball, needs a finer grid than letters do.
    const drawing = shape instanceof Shape ? drawingOf(shape, this.size / 4) : shape;
    if (drawing?.commands === "") return;
    const head = drawing ? `{\\an7${this.#look}${this.#unscaled}` : `{\\an5${this.#look}`;
    const tail = drawing ? `\\p${drawing.scale}}${drawing.commands}` : `}${this.#text}`;
    for (const { startTime, endTime, text: tags } of legs) {
      const text = head + before + (layer === "fill" ? this.#unsungAlpha(startTime) : "") + tags + after + tail;
      this.#io.writeLine(line, { layer: line.layer + LAYERS[layer], startTime, endTime, text });
    }
  }
}
