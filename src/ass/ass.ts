import { asBytes, concatBytes, decodeUtf8, UTF8_BOM_SIZE } from "../base/bytes.ts";
import { KirafxError, show, type Warning } from "../base/error.ts";
import { type FilePath, toPath } from "../base/file-path.ts";
import { lazy } from "../base/lazy.ts";
import { checkOptions } from "../base/options.ts";
import { files } from "../base/platform/files.ts";
import { warnOnConsole } from "../base/warn.ts";
import { FontLibrary } from "../font/library.ts";
import type { AssDocument } from "../format/document.ts";
import type { EventFields } from "../format/event.ts";
import type { Meta } from "../format/meta.ts";
import { parseAss } from "../format/parse.ts";
import type { AssEvent } from "../format/store/row.ts";
import { isAspect } from "../format/store/video-aspect.ts";
import type { ChunkOptions } from "../format/store/write.ts";
import { DEFAULT_STYLE, type Style } from "../format/style.ts";
import type { VideoSize } from "../time/dummy-video.ts";
import { type Frame, type FramesOptions, frames } from "../time/frames.ts";
import { resolveTimestamps, resolveVideoSize } from "../time/source.ts";
import { isSpan, type TimeSpan } from "../time/span.ts";
import type { Timestamps } from "../time/timestamps.ts";
import { checkLine, generatedFields } from "./io/changes.ts";
import { Generated } from "./io/generated.ts";
import { host } from "./io/host.ts";
import { InputFile } from "./io/input-file.ts";
import { type FileContext, LineTable } from "./io/line-table.ts";
import { movedMediaPaths } from "./io/media-paths.ts";
import { LOAD_OPTIONS, type LoadOptions, SAVE_OPTIONS, type SaveOptions, type SaveSummary } from "./io/options.ts";
import { Originals } from "./io/originals.ts";
import { countEdits, outputWarnings } from "./io/outcome.ts";
import { outputProblem } from "./io/output-path.ts";
import { OWNERS_HEADER } from "./io/owners/record.ts";
import { guessedAspectWarning, pictureOf } from "./io/picture.ts";
import { PIXEL_STYLE, pixelStyleName } from "./io/pixel-style.ts";
import { replaceEvents } from "./io/replace-line.ts";
import { sourceTexts } from "./io/source-texts.ts";
import { embedFonts } from "./io/used-fonts.ts";
import { WarningLog } from "./io/warning-log.ts";
import type { Line } from "./line.ts";
import { timesInVideo } from "./piece.ts";
import { hasPosition } from "./screen/has-position.ts";
import { measureText, noteLoaded, type TextExtents } from "./text-extents.ts";

export type { LoadOptions, SaveOptions, SaveSummary };

/**
 * An open subtitle file: its lines with their times and boxes, and the effect lines written to it.
 * @example
 * const io = await Ass.load("song.ass");
 * for (const line of io.sources) io.writeLine(line, { text: ass`{\fad(200,200)}${line.text}` });
 * await io.save("song.fx.ass");
 */
export class Ass {
  /** The path it was loaded from. */
  readonly path: string | undefined;
  /** The file as text. Edits to it show in `lines` and are saved; lines from `writeLine` are not in it. */
  readonly document: AssDocument;
  /** @internal */
  readonly options: LoadOptions;
  /** @internal */
  readonly fonts: FontLibrary;
  /** @internal `timestamps` with no warning if they are a guess, for work that plays well at any frame rate. */
  readonly likelyTimestamps: () => Timestamps;
  /** @internal Told of each line that is written or replaced, before it is. A tool adds how far it has come. */
  onLine: ((line: Line, fraction?: number) => void) | undefined;
  /** @internal Told of each line that `writeLine` has written, and of the line that it was made from. */
  onWritten: ((fields: EventFields, line: Line) => void) | undefined;
  /** @internal The line that all written lines count as made from, whichever line `writeLine` is given. */
  owner: Line | undefined;
  readonly #log: WarningLog;
  readonly #file: FileContext;
  readonly #generated: Generated;
  readonly #originals: Originals | undefined;
  readonly #timestamps: () => Timestamps;
  readonly #loadedEvents: readonly AssEvent[];
  readonly #input: InputFile | undefined;
  /** The size of the video, if there is one to read. */
  readonly #video: () => VideoSize | undefined;
  #table: LineTable;
  /** Whether any line has been divided into pieces, and whether any has been written at a position since. */
  #hasPieces = false;
  #hasPlacedPieces = false;

  private constructor(
    document: AssDocument,
    fonts: FontLibrary,
    log: WarningLog,
    options: LoadOptions,
    input?: InputFile,
  ) {
    // PyonFX opens a file with its constructor.
    if (!(log instanceof WarningLog))
      throw new KirafxError('Open a file with await Ass.load("song.ass"), not with new');
    const { path, meta } = document;
    this.path = path;
    this.document = document;
    this.options = options;
    this.fonts = fonts;
    this.#log = log;
    this.#input = input;
    this.#generated = new Generated(document, options);
    this.#originals = options.revertible ? new Originals(document) : undefined;
    this.#loadedEvents = [...document.events];
    const { metrics, verticalKanji, furigana, detectFurigana, aspect } = options;
    const folder = input && files.folderOf(input.path);
    const hints = { option: options.timestamps, video: meta.video, timecodes: meta.timecodes, folder, warn: log.add };
    this.#timestamps = lazy(() => resolveTimestamps(hints));
    this.likelyTimestamps = lazy(() => resolveTimestamps({ ...hints, warn() {} }));
    this.#video = lazy(() => resolveVideoSize(hints));
    this.#file = {
      fonts,
      metrics,
      verticalKanji,
      furigana,
      detectFurigana,
      path,
      videoSize: (headers) => pictureOf(headers, this.#video(), aspect),
      onPieces: () => {
        this.#hasPieces = true;
      },
      warn: log.add,
    };
    this.#table = new LineTable(document, this.#file);
    noteLoaded(() => this.table.context);
  }

  /** Opens an ASS or SSA file in any usual encoding. Everything after it is synchronous, up to `save`. */
  static async load(source: FilePath, options: LoadOptions = {}): Promise<Ass> {
    const path = toPath(source, "Ass.load needs a file's path");
    checkOptions(options, "Ass.load", LOAD_OPTIONS);
    const load = (file: string, given: LoadOptions): Promise<Ass> => {
      const bytes = files.read(file, "subtitle file");
      return Ass.#open(bytes, file, given, new InputFile(file, bytes));
    };
    return host.load ? host.load(path, options, load) : load(path, options);
  }

  /** Opens a file's text or bytes. `path` names it in messages, and says where its fonts folder and video are. */
  static async parse(
    input: string | Uint8Array | ArrayBuffer,
    options: LoadOptions & { readonly path?: string } = {},
  ): Promise<Ass> {
    checkOptions(options, "Ass.parse", { ...LOAD_OPTIONS, path: "string" });
    const { path, ...rest } = options;
    return Ass.#open(asBytes(input), path, rest, path === undefined ? undefined : new InputFile(path));
  }

  /** @internal Opens the result as a file of its own, which stands for the same input. */
  reopen(options: LoadOptions): Promise<Ass> {
    return Ass.#open(this.toString(), this.path, { ...options, encoding: undefined }, this.#input);
  }

  static async #open(
    content: string | Uint8Array,
    path: string | undefined,
    options: LoadOptions,
    input?: InputFile,
  ): Promise<Ass> {
    if (options.aspect !== undefined && !isAspect(options.aspect)) {
      throw new KirafxError(`The aspect option must be from 0.2 to 5, such as 16 / 9, not ${show(options.aspect)}`);
    }
    const document = parseAss(content, { path, encoding: options.encoding });
    const log = new WarningLog(path, options.onWarning ?? warnOnConsole);
    document.warnings.forEach(log.add);
    const fonts = await FontLibrary.open({
      fonts: options.fonts,
      folder: input && files.folderOf(input.path),
      attachments: document.attachments.filter(({ kind }) => kind === "font"),
      texts: sourceTexts(document),
      strict: options.strictFonts,
      warn: log.add,
    });
    return new Ass(document, fonts, log, options, input);
  }

  /** What the headers say, such as `playResX`. */
  get meta(): Meta {
    return this.document.meta;
  }

  /** @internal The video that lines are laid out and drawn for, if anything says what it is like. */
  get videoSize(): VideoSize | undefined {
    return this.#file.videoSize(this.meta);
  }

  /** The styles by name. */
  get styles(): Readonly<Record<string, Style>> {
    return this.table.styles;
  }

  /** One line for every event, comments too. A line is laid out when its box or pieces are first used. */
  get lines(): Line[] {
    const lines = this.table.lines();
    return host.lines?.(lines, "lines", this) ?? lines;
  }

  /** The lines to act on: uncommented ones whose Effect is not `fx`, and comments whose Effect has `karaoke`. */
  get sources(): Line[] {
    const { sources } = this.table;
    return host.lines?.(sources, "sources", this) ?? sources;
  }

  /** @internal The lines as they are now. */
  get table(): LineTable {
    if (this.#table.revision !== this.document.revision) this.#table = new LineTable(this.document, this.#file);
    return this.#table;
  }

  /** The warnings so far. Those about fonts arise as lines are laid out. */
  get warnings(): readonly Warning[] {
    return this.#log.warnings;
  }

  /** How many lines `writeLine` has written. */
  get written(): number {
    return this.#generated.count;
  }

  /** @internal How many `fx` lines of an earlier run they take the place of. */
  get replaced(): number {
    return this.#generated.replaced().size;
  }

  /** The frame times: from the `timestamps` option, else the file's timecodes or video, else 24000/1001 fps. */
  get timestamps(): Timestamps {
    return this.#timestamps();
  }

  /**
   * The name of a style for pixels and shapes: aligned 7, with no border or shadow. It is added on first use.
   * @example
   * io.writeLine(line, { style: io.pixelStyle, text: ass`{\p1\pos(10,10)}${Shape.rectangle(1, 1)}` });
   */
  get pixelStyle(): string {
    const table = this.table;
    table.pixelStyle ??= pixelStyleName(table.styles);
    const name = table.pixelStyle;
    if (!(name in table.styles)) this.addStyle(name, PIXEL_STYLE);
    return name;
  }

  /**
   * The video frames from `start` to `end`, in ms, with times that leave no gap or overlap.
   * @example
   * for (const { startTime, endTime, progress } of io.frames(line.startTime, line.endTime))
   *   io.writeLine(line, { startTime, endTime, text: ass`{\frz${360 * progress}}${line.text}` });
   */
  frames(start: number, end: number, options?: FramesOptions): Frame[];
  /** The same for a line, a result of `retime` or any other span. A piece gives the frames in which it is sung. */
  frames(span: TimeSpan, options?: FramesOptions): Frame[];
  frames(first: number | TimeSpan, ...rest: unknown[]): Frame[] {
    const given = isSpan(first) ? [...timesInVideo(first), ...rest] : [first, ...rest];
    const [start, end, options = {}] = given as [number, number, FramesOptions?];
    checkOptions(options, "frames", { step: "number" });
    return frames(this.timestamps, start, end, { step: options.step, warn: this.#log.add });
  }

  /**
   * Measures plain text with this file's fonts and headers. Every space counts, and only a newline starts a row.
   * @param style One of the file's styles, a piece's `styleref`, or a changed copy of either.
   * @example
   * const { width } = io.textExtents("Hello", { ...line.styleref, fontsize: 30 });
   */
  textExtents(text: string, style: Style): TextExtents {
    return measureText(text, style, this.table.context);
  }

  /**
   * Adds a style, or replaces the one of that name, and returns it. Fields left out get libass's defaults.
   * @example
   * io.addStyle("Big", { ...line.styleref, fontsize: 90 });
   */
  addStyle(name: string, fields: Partial<Style> = {}): Style {
    if (typeof fields !== "object" || fields === null) {
      throw new KirafxError(`addStyle takes a name and then fields, such as { fontsize: 60 }, not ${show(fields)}`);
    }
    const table = this.table;
    const style = this.document.setStyle(name, { ...DEFAULT_STYLE, ...fields });
    if (table.styles[style.name] === style || table.tryAddStyle(style)) table.revision = this.document.revision;
    return style;
  }

  /**
   * Writes one effect line: `line`'s fields with `changes` over them, and the Effect `fx`.
   * @example
   * io.writeLine(line, { layer: 1, text: ass`{\an5\pos(${syl.center},${syl.middle})}${syl.styledText}` });
   */
  writeLine(line: Line, changes?: Partial<EventFields>): void {
    checkLine(line, "writeLine");
    this.onLine?.(line);
    try {
      const fields = generatedFields(line, changes);
      const owner = this.owner ?? line;
      this.#generated.add(fields, owner.event, owner.isFrom(this.fonts));
      this.onWritten?.(fields, line);
      if (this.#hasPieces && !this.#hasPlacedPieces && hasPosition(fields.text)) this.#notePlacedPiece();
    } catch (cause) {
      throw this.#located(cause, line);
    }
  }

  /**
   * Edits a line in place, with no `fx` mark. A list of changes makes one line of each; an empty list removes it.
   * @example
   * io.replaceLine(line, { text: ass`{\blur1}${line.rawText}` });
   */
  replaceLine(line: Line, changes: Partial<EventFields> | readonly Partial<EventFields>[] = {}): void {
    checkLine(line, "replaceLine");
    this.onLine?.(line);
    const { document } = this;
    const wasCurrent = this.#table.revision === document.revision;
    try {
      if (!line.isFrom(this.fonts)) throw new KirafxError("replaceLine was given a line of another file");
      const events = replaceEvents(document, line, [changes].flat());
      if (wasCurrent && events.length === 1 && this.#table.tryChangeEvent(line, events[0])) {
        this.#table.revision = document.revision;
      }
    } catch (cause) {
      throw this.#located(cause, line);
    }
  }

  /** Tells the user something, about `line` if one is given. The same warning is given once. */
  warn(message: string, line?: Line): void {
    this.#log.add({ code: "effect", message, line: line?.lineNumber });
  }

  /** The text that `save` would write, without its BOM. */
  toString(): string {
    return decodeUtf8(concatBytes([...this.chunks()]), UTF8_BOM_SIZE);
  }

  /**
   * Writes the file in UTF-8 with a BOM, whole or not at all. It refuses the input's own path unless told, and
   * even then if the input has changed since it was read: the result is then kept under another name.
   * @example
   * const { written, bytes } = await io.save("song.fx.ass");
   */
  async save(target: FilePath, options: SaveOptions = {}): Promise<SaveSummary> {
    const path = toPath(target, "save needs a file's path");
    checkOptions(options, "save", SAVE_OPTIONS);
    const save = (file: string, given: SaveOptions): Promise<SaveSummary> => this.#save(file, given);
    return host.save ? host.save(this, path, options, save) : save(path, options);
  }

  /** @internal Keeps the old `fx` lines that other lines than the `selected` made. */
  spareOthers(selected: readonly Line[]): void {
    this.#generated.select(selected.map(({ event }) => event));
  }

  /** @internal Keeps the old `fx` lines that are not the `song`'s. `left` are the file's other sources. */
  spareAllButSong(song: readonly Line[], left: readonly Line[]): void {
    const eventsOf = (lines: readonly Line[]): AssEvent[] => lines.map(({ event }) => event);
    this.#generated.selectSong(eventsOf(song), eventsOf(left));
  }

  /** @internal The result in pieces, as it would be saved at `path`. */
  chunks(path?: string, options: SaveOptions = {}): Generator<Uint8Array> {
    const moved = path !== undefined && this.#input ? movedMediaPaths(this.document, this.#input.path, path) : [];
    const isChanged = moved.length > 0 || this.written > 0 || this.#originals || options.embedFonts;
    const output = isChanged ? this.document.clone() : this.document;
    const changes = this.#generated.chunkOptions();
    if (this.written > 0) this.#recordOwners(output, changes);
    this.#originals?.store(output, changes);
    for (const [key, value] of moved) output.setHeader(key, value);
    const chunks = (): Generator<Uint8Array> => output.chunks(changes);
    if (options.embedFonts) embedFonts(output, parseAss(concatBytes([...chunks()])), this.fonts);
    return chunks();
  }

  /** Glyphs keep their shape on any video while positions stretch with it, so placed pieces are right on only one. */
  #notePlacedPiece(): void {
    this.#hasPlacedPieces = true;
    const isKnown = this.options.aspect !== undefined || this.#video() !== undefined;
    const warning = isKnown ? undefined : guessedAspectWarning(this.meta);
    if (warning) this.#log.add(warning);
  }

  #recordOwners(output: AssDocument, changes: ChunkOptions): void {
    const generated = this.#generated;
    output.setHeader(OWNERS_HEADER, generated.ownersHeader(changes));
    if (generated.isSelective && generated.owners.doubt) this.#log.add(generated.owners.doubt);
  }

  async #save(path: string, options: SaveOptions): Promise<SaveSummary> {
    const input = this.#input && files.isSame(this.#input.path, path) ? this.#input : undefined;
    if (input && !options.overwriteInput) {
      const remedy = "Save under another name, or allow it with --overwrite-input or { overwriteInput: true }";
      throw new KirafxError(`this is the input file. ${remedy}`, { file: path });
    }
    const problem = outputProblem(path);
    if (problem !== undefined) throw new KirafxError(problem, { file: path });
    const { events } = this.document;
    outputWarnings(this.document, this.#generated).forEach(this.#log.add);
    const edited = this.document.edited ? countEdits(this.#loadedEvents, events) : 0;
    const { written, replaced } = this;
    const chunks = this.chunks(path, options);
    const bytes = await (input ? input.overwrite(path, chunks) : files.write(path, chunks));
    return { path, bytes, written, replaced, edited };
  }

  #located(cause: unknown, line: Line): unknown {
    if (!(cause instanceof KirafxError) || cause.line !== undefined || cause.file !== undefined) return cause;
    return new KirafxError(cause.message, { file: this.path, line: line.lineNumber, cause });
  }
}
