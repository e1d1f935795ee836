import { finite } from "../base/arguments.ts";
import { KirafxError, type Warning } from "../base/error.ts";
import { unknownName } from "../base/names.ts";
import { DEFAULT_EVENT, type EventFields } from "../format/event.ts";
import { mergeEvent } from "../format/lines/event-line.ts";
import type { AssEvent } from "../format/store/row.ts";
import type { Style } from "../format/style.ts";
import type { TagContext } from "../format/tags/walk.ts";
import type { Excerpt } from "../layout/excerpt.ts";
import { type Layout, layoutEvent } from "../layout/layout.ts";
import type { LayoutSetting } from "../layout/setting.ts";
import { Boxed } from "./boxed.ts";
import { editedFields } from "./io/changes.ts";
import { ownEffect } from "./io/roles.ts";
import { type LineModel, modelOf } from "./line-model.ts";
import type { Neighbours } from "./neighbours.ts";
import type { Char, Row, Ruby, Syllable, Word } from "./pieces.ts";
import type { FileCollisions } from "./screen/file-collisions.ts";
import type { CellRange } from "./screen/to-screen.ts";

/** @internal What the lines of one file need from it. */
export interface LineContext extends LayoutSetting {
  /** The file's path, for errors. */
  readonly path?: string;
  /** The style that libass uses for an event's Style field. */
  findStyle(name: string): Style;
  /** Where line `i` stands in the file. */
  lineNumber(i: number): number;
  /** The lines before and after line `i`, and the gaps to them. */
  neighbours(i: number): Neighbours;
  lineAt(i: number): Line;
  readonly collisions: FileCollisions;
  /** The document's `lineageTime` when the lines were listed. */
  readonly listedAt: number;
  warn(warning: Warning): void;
  /** Told when a line is divided into pieces. */
  onPieces(): void;
}

/**
 * One event of a file, with its box and its pieces, which are worked out on first use. Its event fields can be
 * assigned, for `io.writeLine`; that changes neither its box nor its pieces.
 * @example
 * for (const line of io.sources) console.log(line.text, line.width, line.syls.length);
 */
export class Line extends Boxed implements EventFields {
  /** Its index in `io.lines`. */
  readonly i: number;
  /** Whether it is a comment, which players do not draw. */
  comment: boolean;
  /** Higher layers are drawn over lower ones. */
  layer: number;
  /** When it appears, in milliseconds. */
  startTime: number;
  /** When it disappears, in milliseconds. */
  endTime: number;
  /** The name of its style. */
  style: string;
  /** The Name field, which Aegisub calls Actor. */
  actor: string;
  /** The left margin; 0 means the style's. */
  marginL: number;
  /** The right margin; 0 means the style's. */
  marginR: number;
  /** The vertical margin; 0 means the style's. */
  marginV: number;
  /** The Effect field, without the `; karaoke` that a run adds to a source line's own. */
  effect: string;
  readonly #event: AssEvent;
  readonly #fields: Readonly<EventFields>;
  readonly #context: LineContext;
  #assigned: { readonly text: string } | undefined;
  #madeModel: LineModel | undefined;

  /** @internal `fields` are what it is laid out from. They are kept, and must not change. */
  constructor(event: AssEvent, i: number, context: LineContext, fields: Readonly<EventFields> = event) {
    super();
    this.#event = event;
    this.#fields = fields;
    this.#context = context;
    this.i = i;
    this.comment = fields.comment;
    this.layer = fields.layer;
    this.startTime = fields.startTime;
    this.endTime = fields.endTime;
    this.style = fields.style;
    this.actor = fields.actor;
    this.marginL = fields.marginL;
    this.marginR = fields.marginR;
    this.marginV = fields.marginV;
    this.effect = ownEffect(fields);
  }

  get #model(): LineModel {
    this.#madeModel ??= modelOf(this, this.#fields, this.#context);
    return this.#madeModel;
  }

  /** Its text as the file has it, with all tags. */
  get rawText(): string {
    return this.#fields.text;
  }

  /** Its text without tags and drawings, `\N` and other escapes kept; once assigned, what `io.writeLine` writes. */
  get text(): string {
    return this.#assigned ? this.#assigned.text : this.#model.text();
  }

  set text(text: string) {
    this.#assigned = { text };
  }

  /** Its length in milliseconds. Assigning it moves `endTime`. */
  get duration(): number {
    return this.endTime - this.startTime;
  }

  set duration(duration: number) {
    this.endTime = this.startTime + finite(duration, "A line's duration");
  }

  /** Where it stands in the file, counted from 1. */
  get lineNumber(): number {
    return this.#context.lineNumber(this.i);
  }

  /** The line of its style that starts before it, selected or not. Only a source is a source's neighbour. */
  get previous(): Line | undefined {
    const { previous } = this.#context.neighbours(this.i);
    return previous === undefined ? undefined : this.#context.lineAt(previous);
  }

  /** The line of its style that starts after it, selected or not. Only a source is a source's neighbour. */
  get next(): Line | undefined {
    const { next } = this.#context.neighbours(this.i);
    return next === undefined ? undefined : this.#context.lineAt(next);
  }

  /** The milliseconds since the previous line of its style ended; 1001 for the first. */
  get leadin(): number {
    return this.#context.neighbours(this.i).leadin;
  }

  /** The milliseconds until the next line of its style starts; 1001 for the last. */
  get leadout(): number {
    return this.#context.neighbours(this.i).leadout;
  }

  /** The style that it is drawn in. */
  get styleref(): Style {
    return this.#model.style;
  }

  /** Whether it has a `\k`, `\K`, `\kf` or `\ko` tag. */
  get isKaraoke(): boolean {
    return this.#model.isKaraoke();
  }

  /**
   * How far down libass pushes it to clear other lines, in script pixels: negative for up, and 0 for most lines. Its box
   * and its pieces' do not have this in them, while `toScreen` does. Only source lines push a source line. Where
   * furigana is read, it also has the move that makes room for the readings of stacked lines.
   * @example
   * io.writeLine(line, { text: ass`{\an5\pos(${syl.center},${syl.middle + line.collisionShift})}${syl.styledText}` });
   */
  get collisionShift(): number {
    return this.#model.collisionShift();
  }

  /** Its rows, from the top. */
  get rows(): readonly Row[] {
    return this.#model.division().rows();
  }

  /** Its words. */
  get words(): readonly Word[] {
    return this.#model.division().words();
  }

  /** Its syllables, empty ones too. Without karaoke tags each row is one, lasting as long as the line. */
  get syls(): readonly Syllable[] {
    return this.#model.division().syls();
  }

  /** Its characters, spaces too. */
  get chars(): readonly Char[] {
    return this.#model.division().chars();
  }

  /** Its readings, if the file was loaded with `furigana` or `detectFurigana`. */
  get rubies(): readonly Ruby[] {
    return this.#model.division().rubies();
  }

  /**
   * A line with the same fields, to assign to. It shares this one's box and pieces.
   * @example
   * const l = line.copy();
   * l.text = ass`{\fad(200,200)}${line.text}`;
   * io.writeLine(l);
   */
  copy(...changes: never[]): Line {
    if (typeof changes[0] === "object") {
      throw new KirafxError("copy takes no changes. Assign to the copy, or use line.with(changes)");
    }
    const copy = Object.assign(new Line(this.#event, this.i, this.#context, this.#fields), this);
    copy.#assigned = this.#assigned;
    copy.#madeModel = this.#model;
    return copy;
  }

  /**
   * A line with some fields changed and a layout of its own, to measure or outline text that is not in the file.
   * What is written from it counts as coming from this line.
   * @example
   * const note = Convert.textToShape(line.with({ text: "♪" }));
   */
  with(changes: Partial<EventFields>): Line {
    const fields = mergeEvent(this.#fields, editedFields(this, changes));
    const { styles } = this.#context;
    if (changes?.style !== undefined && fields.style !== this.#fields.style && !Object.hasOwn(styles, fields.style)) {
      throw new KirafxError(unknownName("style", fields.style, Object.keys(styles)));
    }
    return new Line(this.#event, this.i, this.#context, fields);
  }

  /** @internal Its fields as they are to be written: the assigned text if there is one, else `rawText`. */
  toEvent(): EventFields {
    const { comment, layer, startTime, endTime, style, actor, marginL, marginR, marginV, effect } = this;
    const { text } = this.#assigned ?? this.#fields;
    return { comment, layer, startTime, endTime, style, actor, marginL, marginR, marginV, effect, text };
  }

  /** @internal Gives a function that undoes all assignments made to it from now on. */
  rememberFields(): () => void {
    const fields = { ...this };
    const assigned = this.#assigned;
    return () => {
      Object.assign(this, fields);
      this.#assigned = assigned;
    };
  }

  /** @internal The document's event that it is a view of. */
  get event(): AssEvent {
    return this.#event;
  }

  /** @internal What it is laid out from: its event, or what `with` made of that. Assignments do not show here. */
  get fields(): Readonly<EventFields> {
    return this.#fields;
  }

  /** @internal When it was listed, for the document's `descendants`. */
  get listedAt(): number {
    return this.#context.listedAt;
  }

  /** @internal A line of its event, with nothing assigned. */
  unassigned(): Line {
    return new Line(this.#event, this.i, this.#context);
  }

  /** @internal Those of its file, as that was when the line was listed. */
  get collisions(): FileCollisions {
    return this.#context.collisions;
  }

  /** @internal */
  get cellRange(): CellRange {
    return { line: this, start: 0, end: this.layout.cells.length };
  }

  /** @internal `layout` as it is `time` ms after the start. */
  movedLayout(time: number): Layout {
    return this.#model.movedLayouts()(time);
  }

  /** @internal Whether it is a line of the file that has these fonts: no two files share them. */
  isFrom(fonts: LineContext["fonts"]): boolean {
    return this.#context.fonts === fonts;
  }

  /** @internal The layout at the line's start. */
  get layout(): Layout {
    return this.#model.layout();
  }

  /** @internal What its tags are read against. */
  get tagContext(): TagContext {
    const { meta, styles } = this.#context;
    return { style: this.styleref, styles, meta, duration: this.duration };
  }

  /** @internal The layout `time` ms after the start, as libass draws it: no columns or ruby. `text` replaces `rawText`. */
  layoutAt(time: number, text: string = this.rawText): Layout {
    const { meta, styles, fonts, videoSize } = this.#context;
    return layoutEvent({ ...this.#fields, text }, this.styleref, { meta, styles, fonts, videoSize }, time);
  }

  /** @internal */
  get excerpt(): Excerpt {
    return this.#model.excerpt();
  }

  /** @internal */
  summary(): Record<string, unknown> {
    return { i: this.i, text: this.text, style: this.style, startTime: this.startTime, endTime: this.endTime };
  }

  /** Its own fields and its box as plain data, without its pieces. */
  override toJSON(): Record<string, unknown> {
    const { rawText, duration, leadin, leadout, isKaraoke } = this;
    return { ...this.toEvent(), rawText, duration, leadin, leadout, isKaraoke, ...super.toJSON() };
  }
}

// Scripts run without a type check, so an assignment to PyonFX's name for a field would otherwise do nothing.
for (const name of ["start_time", "end_time", "margin_l", "margin_r", "margin_v"]) {
  Object.defineProperty(Line.prototype, name, {
    set(): never {
      throw new KirafxError(unknownName("line field", name, Object.keys(DEFAULT_EVENT)));
    },
  });
}
