import type { Style } from "../format/style.ts";
import { type RunState, weightOf } from "../format/tags/state.ts";
import { type Block, textOf } from "../layout/cell.ts";
import { type Excerpt, excerptOf } from "../layout/excerpt.ts";
import type { Layout } from "../layout/layout.ts";
import type { TimeSpan } from "../time/span.ts";
import { Boxed } from "./boxed.ts";
import type { Line } from "./line.ts";
import type { CellRange } from "./screen/to-screen.ts";
import { adoptStyle } from "./text-extents.ts";

/** @internal What a piece is made from. */
export interface PieceSource {
  readonly line: Line;
  /** Where its cells are, if not in the line itself. */
  readonly block?: Block;
  readonly i: number;
  /** Its cells, without the spaces at its ends. */
  readonly start: number;
  readonly end: number;
  readonly rowI: number;
  readonly prespace: number;
  readonly postspace: number;
  readonly time: TimeSpan;
  readonly tags: string;
  readonly inlineFx: string;
}

function styleOfState(state: RunState): Style {
  return {
    ...state.style,
    fontname: state.fn,
    fontsize: state.fs,
    color1: state["1c"],
    color2: state["2c"],
    color3: state["3c"],
    color4: state["4c"],
    alpha1: state["1a"],
    alpha2: state["2a"],
    alpha3: state["3a"],
    alpha4: state["4a"],
    bold: weightOf(state) > 550,
    italic: state.i === 1,
    underline: state.u === 1,
    strikeout: state.s === 1,
    scaleX: state.fscx,
    scaleY: state.fscy,
    spacing: state.fsp,
    angle: state.frz,
    outline: Math.max(state.xbord, state.ybord),
    shadow: Math.max(Math.abs(state.xshad), Math.abs(state.yshad)),
    encoding: state.fe,
  };
}

/**
 * A timed part of one row of a line: what rows, words, syllables, characters and ruby have in common.
 * @example
 * const sungAt = (piece: Piece) => line.startTime + piece.startTime;
 */
export abstract class Piece extends Boxed implements TimeSpan {
  /** Its index among the line's pieces of its kind, from 0. */
  readonly i: number;
  /** The index of its row. */
  readonly rowI: number;
  /** Its characters, with no tags or escapes and no spaces at its ends. A drawing has none. */
  readonly text: string;
  /** When it starts, in milliseconds from the line's start. */
  readonly startTime: number;
  /** When it ends, in milliseconds from the line's start. */
  readonly endTime: number;
  /** Its length in milliseconds. */
  readonly duration: number;
  /** How many spaces were trimmed from its start. */
  readonly prespace: number;
  /** How many spaces were trimmed from its end. */
  readonly postspace: number;
  /** The override tags written in its syllables, without braces and karaoke tags. */
  readonly tags: string;
  /** The name in the last `\-name` tag up to its first syllable, or "". */
  readonly inlineFx: string;
  readonly #source: PieceSource;
  #excerpt: Excerpt | undefined;
  #styleref: Style | undefined;

  /** @internal */
  constructor(source: PieceSource) {
    super();
    this.#source = source;
    this.i = source.i;
    this.rowI = source.rowI;
    this.text = textOf(this.#block.cells.slice(source.start, source.end));
    this.startTime = source.time.startTime;
    this.endTime = source.time.endTime;
    this.duration = this.endTime - this.startTime;
    this.prespace = source.prespace;
    this.postspace = source.postspace;
    this.tags = source.tags;
    this.inlineFx = source.inlineFx;
  }

  get #block(): Block {
    return this.#source.block ?? this.layout;
  }

  /** The line that it is a piece of. */
  get line(): Line {
    return this.#source.line;
  }

  /** @internal The line's pieces of its kind. */
  abstract get siblings(): readonly Piece[];

  /** The piece of its kind before it in the line, which may be a space or a pause. */
  get previous(): this | undefined {
    return this.siblings[this.i - 1] as this | undefined;
  }

  /** The piece of its kind after it in the line, which may be a space or a pause. */
  get next(): this | undefined {
    return this.siblings[this.i + 1] as this | undefined;
  }

  /** @internal */
  get layout(): Layout {
    return this.#source.line.layout;
  }

  /** @internal */
  get excerpt(): Excerpt {
    this.#excerpt ??= excerptOf(this.#block, this.#source.start, this.#source.end, this.layout.flow);
    return this.#excerpt;
  }

  /** @internal */
  get cellRange(): CellRange {
    return this.#source;
  }

  /** @internal */
  get hasDrawing(): boolean {
    return this.#block.cells
      .slice(this.#source.start, this.#source.end)
      .some((cell) => cell.run.drawing && !cell.isFiller);
  }

  /** The line's style with the inline tags that are in effect at the piece's first character. */
  get styleref(): Style {
    const { cells } = this.#block;
    const { run } = cells[Math.min(this.#source.start, cells.length - 1)];
    this.#styleref ??= adoptStyle(
      { ...styleOfState(run.state), alignment: this.layout.evaluation.line.alignment },
      this.layout.flow.setting,
    );
    return this.#styleref;
  }

  /** @internal */
  summary(): Record<string, unknown> {
    return { i: this.i, text: this.text, startTime: this.startTime, endTime: this.endTime };
  }

  /** Its own fields and its box as plain data, without its pieces. */
  override toJSON(): Record<string, unknown> {
    return { ...Object.fromEntries(Object.entries(this)), ...super.toJSON() };
  }
}

/** A span's times in the video. A piece's own count from the start of its line. */
export function timesInVideo(span: TimeSpan): [start: number, end: number] {
  const origin = span instanceof Piece ? span.line.startTime : 0;
  return [origin + span.startTime, origin + span.endTime];
}
