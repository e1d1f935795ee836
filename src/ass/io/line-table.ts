import { lazy } from "../../base/lazy.ts";
import type { AssDocument } from "../../format/document.ts";
import type { Meta } from "../../format/meta.ts";
import type { AssEvent } from "../../format/store/row.ts";
import { lookUpStyle } from "../../format/store/styles.ts";
import { DEFAULT_STYLE, type Style } from "../../format/style.ts";
import { furiganaDetector } from "../../layout/detect-furigana.ts";
import { hasFuriganaMarks } from "../../layout/setting.ts";
import type { VideoSize } from "../../time/dummy-video.ts";
import { Line, type LineContext } from "../line.ts";
import { neighboursInTime } from "../neighbours.ts";
import { FileCollisions } from "../screen/file-collisions.ts";
import { adoptStyle } from "../text-extents.ts";
import { roleOf } from "./roles.ts";

/** What a file's lines need besides its document. */
export type FileContext = Pick<
  LineContext,
  "fonts" | "metrics" | "verticalKanji" | "furigana" | "path" | "warn" | "onPieces"
> & {
  readonly detectFurigana?: boolean;
  /** The video to lay out for, under the headers as they are now. */
  videoSize(meta: Meta): VideoSize | undefined;
};

/** A document's styles by name. It has no prototype, so a style may be called `constructor`. */
export function stylesByName(document: AssDocument): Record<string, Style> {
  return Object.assign(Object.create(null), Object.fromEntries(document.styles.map((style) => [style.name, style])));
}

/** A document's styles and lines as they were at one revision. Its lines keep that view through later edits. */
export class LineTable {
  /** The document's revision that it is true to. */
  revision: number;
  /** The pixel style's name, once it has been asked for. */
  pixelStyle: string | undefined;
  /** Whether it takes in no changed event, so that an edit makes a new table. */
  isFrozen = false;
  readonly styles: Record<string, Style>;
  readonly context: LineContext;
  readonly #ownLines = lazy(() => this.#events.map((_, i) => this.#lineAt(i)));
  /** A script may sort or shorten this list, so lines are looked up by their index in another. */
  readonly lines = lazy(() => [...this.#ownLines()]);
  readonly #events: AssEvent[];
  readonly #byName: Map<string, Style>;
  readonly #document: AssDocument;
  #sources: Line[] | undefined;
  /** The lines that have been made, by index. A tool that is given one line needs no others. */
  readonly #made: (Line | undefined)[];

  constructor(document: AssDocument, file: FileContext) {
    this.revision = document.revision;
    this.#document = document;
    this.styles = stylesByName(document);
    this.#events = document.events.slice();
    this.#made = new Array(this.#events.length);
    this.#byName = new Map(Object.entries(this.styles));
    const neighbours = lazy(() => neighboursInTime(this.#events));
    const { meta } = document;
    const videoSize = lazy(() => file.videoSize(meta));
    const sourceTexts = (): string[] =>
      this.#events.filter((event) => roleOf(event) === "source").map(({ text }) => text);
    this.context = {
      ...file,
      meta,
      detectsFurigana: file.detectFurigana ? furiganaDetector(sourceTexts) : undefined,
      styles: this.styles,
      get videoSize() {
        return videoSize();
      },
      findStyle: (name) => lookUpStyle(this.#byName, name) ?? this.styles.Default ?? DEFAULT_STYLE,
      lineNumber: (i) => this.#lineNumber(i),
      neighbours: (i) => neighbours()[i],
      lineAt: (i) => this.#lineAt(i),
      listedAt: document.lineageTime,
      collisions: new FileCollisions(this.#ownLines, (text) => hasFuriganaMarks(text, this.context)),
    };
    for (const style of Object.values(this.styles)) adoptStyle(style, this.context);
  }

  get sources(): Line[] {
    this.#sources ??= this.lines().filter(({ event }) => roleOf(event) === "source");
    return this.#sources;
  }

  /** The lines that a line of this file has become since it was listed. The table must be true to the document. */
  linesFrom(listed: Line): Line[] {
    const { event, i, listedAt } = listed;
    if (listedAt === this.context.listedAt && this.#events[i] === event) return [this.#lineAt(i)];
    const indexes = this.#document.descendants(event, listedAt).map((each) => this.#document.indexOf(each));
    return indexes.sort((a, b) => a - b).map((at) => this.#lineAt(at));
  }

  /** Takes in a new style if no line changes by it, and says whether it did. */
  tryAddStyle(style: Style): boolean {
    const alone = new Map([[style.name, style]]);
    const isUsed = ({ style: name, text }: AssEvent): boolean =>
      lookUpStyle(alone, name) !== undefined || text.includes(`\\r${style.name}`);
    if (style.name in this.styles || style.name === "Default" || this.#events.some(isUsed)) return false;
    this.styles[style.name] = adoptStyle(style, this.context);
    this.#byName.set(style.name, style);
    return true;
  }

  /** Takes in a line's new event if no other line changes by it, and says whether it did. */
  tryChangeEvent({ i, event: old }: Line, event: AssEvent): boolean {
    const keys = ["comment", "effect", "style", "startTime", "endTime"] as const;
    if (this.isFrozen || this.#events[i] !== old || keys.some((key) => old[key] !== event[key])) return false;
    if (this.context.collisions.mayMoveOthers(this.#lineAt(i), event)) return false;
    this.#events[i] = event;
    this.#made[i] = undefined;
    this.#ownLines()[i] = this.#lineAt(i);
    this.lines()[i] = this.#lineAt(i);
    this.#sources = undefined;
    return true;
  }

  #lineAt(i: number): Line {
    this.#made[i] ??= new Line(this.#events[i], i, this.context);
    return this.#made[i];
  }

  /** An inserted event has no place in the file, so it is reported at the one before it. */
  #lineNumber(i: number): number {
    let at = i;
    while (at > 0 && this.#events[at].lineNumber === undefined) at--;
    return this.#events[at].lineNumber ?? 1;
  }
}
