import {
  type Ass,
  ass,
  type Color,
  Convert,
  formatTags,
  formatText,
  moveAlong,
  type Piece,
  type Point,
  parseText,
  type Shape,
  type Tag,
  type Times,
} from "kirafx";
import type { Phases } from "./phases.ts";
import type { Seat } from "./seating.ts";

/** Every border lies below every fill, so that no syllable's border covers its neighbour. */
const LAYERS = { under: 0, border: 1, fill: 2, over: 3 };

/** How a note is drawn during one span. */
export interface Pose {
  /** Override tags, which come after the source's own. Their times count from the span's start. */
  readonly tags?: string;
  /** How far it is from its place: always, or at each progress from 0 to 1. A curve becomes a few `\move` lines. */
  readonly offset?: Point | ((progress: number) => Point);
  /** Blur to add at the span's start and at its end, as shares of the text's size. */
  readonly haze?: readonly [from: number, to: number];
  /** A drawing to show in place of the text. Its (0, 0) goes on the note's centre, and it turns about that. */
  readonly shape?: Shape | string;
}

/** What a note is made from. */
export interface NoteSetting {
  readonly piece: Piece;
  readonly beats: readonly Times[];
  readonly phases: Phases;
  readonly stay: Times;
  readonly seat: Seat;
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
  readonly seat: Seat;
  /** One step in the direction of reading. */
  readonly forward: Point;
  /** The height of its font. Distances that follow it look right at any resolution. */
  readonly size: number;
  /** Its colour before it is sung, while it is, and after. */
  readonly unsung: Color;
  readonly accent: Color;
  readonly sung: Color;
  readonly #io: Ass;
  readonly #look: string;
  readonly #text: string;
  readonly #blur: number;

  constructor(io: Ass, { piece, beats, phases, stay, seat, forward, accent }: NoteSetting) {
    const { fontsize, scaleY, color1, color2 } = piece.styleref;
    [this.#io, this.piece, this.beats, this.phases, this.stay] = [io, piece, beats, phases, stay];
    [this.seat, this.forward, this.size] = [seat, forward, (fontsize * scaleY) / 100];
    [this.unsung, this.accent, this.sung] = [beats.length > 0 ? color2 : color1, accent, color1];
    const parts = parseText(piece.styledText);
    const tags: readonly Tag[] = parts[0].type === "tags" ? parts[0].tags : [];
    // Without the line's \org, a note turns about its own centre.
    this.#look = formatTags(tags.filter(({ name }) => name !== "org"));
    this.#text = formatText(parts.slice(parts[0].type === "tags" ? 1 : 0));
    this.#blur = tags.reduce((blur, tag) => (tag.name === "blur" ? (tag.value ?? 0) : blur), 0);
  }

  /** Tags that scale the text by factors, on top of its style's scale. */
  scale(x: number, y = x): string {
    return ass`\fscx${this.piece.styleref.scaleX * x}\fscy${this.piece.styleref.scaleY * y}`;
  }

  /** A tag that turns it by some degrees, on top of its line's angle. */
  turn(degrees: number): string {
    return ass`\frz${this.seat.angle + degrees}`;
  }

  /** A share of the text's size in the unit of `\blur`, which is the video's pixel. */
  blur(share: number): number {
    const { playResY, layoutResY = playResY } = this.#io.meta;
    return Math.min(50, (share * this.size * layoutResY) / playResY);
  }

  /** The outline of its text, about its centre. */
  outline(): Shape {
    return Convert.textToShape(this.piece).move(-this.piece.width / 2, -this.piece.height / 2);
  }

  /** Where a point, measured from its centre, is on screen. */
  toScreen = ({ x, y }: Point): Point => this.seat.toScreen({ x: this.piece.center + x, y: this.piece.middle + y });

  /** Draws it whole, as its style has it: the border and shadow on one layer, and the fill above. */
  draw(times: Times, pose: Pose = {}): void {
    this.drawBorder(times, pose);
    this.paint("fill", times, pose);
  }

  /** Draws its border and shadow alone. */
  drawBorder(times: Times, pose: Pose = {}): void {
    const { outline, shadow } = this.piece.styleref;
    // libass drops the shadow of a fill that is wholly clear.
    const hollow = ass`\1a${shadow > 0 ? 254 : 255}`;
    if (outline > 0 || shadow > 0) this.#write("border", times, pose, "", hollow, this.#blur);
  }

  /** Draws it on one layer, with no border or shadow but what the pose's tags ask for. */
  paint(layer: keyof typeof LAYERS, times: Times, pose: Pose = {}): void {
    // libass blurs only the border of text that has one.
    const isSharp = this.piece.styleref.outline > 0 && /\\b(lur|e)/.test(this.#look);
    const bare = ass`\bord0\shad0${isSharp && ass`\blur0\be0`}`;
    this.#write(layer, times, pose, bare, "", isSharp ? 0 : this.#blur);
  }

  /** Draws it standing still, before and after it is sung. */
  hold(): void {
    this.draw(this.phases.wait, { tags: ass`\1c${this.unsung}` });
    this.draw(this.phases.rest);
  }

  #write(layer: keyof typeof LAYERS, times: Times, pose: Pose, before: string, after: string, blur: number): void {
    if (times.duration <= 0) return;
    const { tags = "", offset = { x: 0, y: 0 }, haze, shape } = pose;
    const [from, to] = haze?.map((share) => blur + this.blur(share)) ?? [];
    const all = ass`${this.#look}${shape !== undefined && ass`\fscx100\fscy100`}${before}
      ${haze !== undefined && ass`\blur${from}\t(\blur${to})`}${tags}${after}`;
    const text = shape === undefined ? `\\an5${all}}${this.#text}` : `\\an7${all}\\p1}${shape}`;
    const { line } = this.piece;
    const { startTime, endTime } = times;
    const fields = { layer: line.layer + LAYERS[layer], startTime, endTime };
    if (typeof offset !== "function") {
      this.#io.writeLine(line, { ...fields, text: ass`{\pos(${this.toScreen(offset)})` + text });
      return;
    }
    const path = (_: number, progress: number): Point => this.toScreen(offset(progress));
    for (const leg of moveAlong(path, { startTime, endTime, text: `{${text}`, tolerance: this.size / 50 })) {
      this.#io.writeLine(line, { ...fields, ...leg });
    }
  }
}
