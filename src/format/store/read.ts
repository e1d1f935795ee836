import { show } from "../../base/error.ts";
import { ASS_COLUMNS, Columns, type Note, SSA_COLUMNS } from "../lines/columns.ts";
import { readEvent } from "../lines/event-line.ts";
import { readStyle } from "../lines/style-line.ts";
import { splitEntry, trimBlanks } from "../lines/values.ts";
import { isExtradataRecord } from "./extradata.ts";
import { checkMemory } from "./memory.ts";
import { garbledEvent, LIBASS_HEADERS, misplaced, misspeltTitle, oddHeaderValue, strayRow } from "./mistakes.ts";
import { EventRow, type Row, type TitleRow } from "./row.ts";
import { NONE, Rows } from "./rows.ts";
import { ZONES } from "./sections.ts";
import type { Source } from "./source.ts";
import type { Dialect } from "./upgrade.ts";
import type { Warnings } from "./warnings.ts";

const BLANK: Row = { kind: "blank" };
const COMMENT: Row = { kind: "comment" };
const ENTRY: Row = { kind: "entry" };
const DATA: Row = { kind: "data" };

const MANY_EVENTS = 20_000;

/** The sections of other programs that may follow an event with no blank line between. */
const USUAL_SECTION = /^(?:aegisub |graphics$)/i;

/** Sorts lines into rows, keeping the state that libass's reader does. */
class Reader {
  slot = 0;
  #title: TitleRow = { kind: "title", name: "", zone: "none", known: false };
  #inAttachments = false;
  /** Whether the section has had an event or a style, which shows what it is meant as whatever its title. */
  #hasLibassRows = false;
  #titleSlot = 0;
  #lastEventSlot: number | undefined;
  #type: Dialect["type"] = "unknown";
  #hasSsaRows = false;
  #scaledBy: Dialect["scaledBy"];
  readonly #columns: { style?: Columns; event?: Columns } = {};
  readonly #marks = new Set<string>();
  readonly #styleNames: string[] = [];
  readonly #note: Note;

  constructor(
    private readonly source: Source,
    private readonly warnings: Warnings,
  ) {
    this.#note = (code, message) => warnings.add(code, message, this.slot + 1);
  }

  get dialect(): Dialect {
    return { type: this.#hasSsaRows ? "ssa" : this.#type, scaledBy: this.#scaledBy };
  }

  read(whole: string): Row {
    const line = whole.charCodeAt(0) > 32 && whole[0] !== "\uFEFF" ? whole : whole.replace(/^\uFEFF*[ \t]*/, "");
    if (line === "") return BLANK;
    const title = line[0] === "[" && this.#readTitle(line);
    if (title) return title;
    if (this.#inAttachments && !/^(?:Dialogue|Comment|Style|Format):/.test(line)) return this.#readAttachment(line);
    if (line.startsWith("Dialogue:") || line.startsWith("Comment:")) return this.#readEvent(line);
    if (line.startsWith("Style:")) return this.#readStyle(line);
    if (line.startsWith("Format:")) return this.#readFormat(line);
    if (this.#title.zone === "info") this.#readHeader(line);
    if (line[0] === ";" || line.startsWith("!:")) return COMMENT;
    this.#ignore(this.#mistakeIn(line));
    return line.includes(":") ? ENTRY : DATA;
  }

  #ignore(message: string | undefined): void {
    if (message !== undefined) this.#note("ignored-line", message);
  }

  #mistakeIn(line: string): string | undefined {
    const { name, zone, known } = this.#title;
    if (name.toLowerCase() === "aegisub extradata" && !isExtradataRecord(line)) {
      return `${show(line)} is no record of extradata. If it is the end of the line above, join the two`;
    }
    return strayRow(line, { zone, isLibassSection: known || name === "" || this.#hasLibassRows });
  }

  #readAttachment(line: string): Row {
    if (/^(?:font|file)name:/.test(line)) return ENTRY;
    if (line[0] !== ";" && /[^!-`]/.test(trimBlanks(line))) {
      this.#ignore(misspeltTitle(line) ?? `${show(line)} is read as part of an embedded file, which it damages`);
    }
    return DATA;
  }

  /** Notes that a row of libass's was read, and warns of a title above it that libass passed over. */
  #claimSection(): void {
    const { name, known } = this.#title;
    if (!known && !this.#hasLibassRows && !USUAL_SECTION.test(name)) {
      const message = `libass knows no section ${show(`[${name}]`)}, and reads its lines as part of the one above`;
      this.warnings.add("ignored-line", message, this.#titleSlot + 1);
    }
    this.#hasLibassRows = true;
  }

  #checkUnknownTitle(line: string, name: string): void {
    const followsEvent = this.#lastEventSlot === this.slot - 1 && !USUAL_SECTION.test(name);
    const wrapped = `${show(line)} is read as a section's title. If it is the end of the line above, join the two`;
    const mistake = misspeltTitle(line) ?? (followsEvent ? wrapped : undefined);
    this.#ignore(mistake);
    this.#hasLibassRows = mistake !== undefined;
  }

  #readTitle(line: string): TitleRow | undefined {
    const name = line.slice(1, Math.max(1, line.indexOf("]")));
    const lower = name.toLowerCase();
    const zone = ZONES.get(lower);
    // Attachment data can look like a title, but has no spaces or small letters.
    const isData = this.#inAttachments && lower !== "graphics" && !/[a-z ]/.test(name);
    if (!zone && (isData || trimBlanks(line) !== `[${name}]`)) return undefined;
    if (zone === "styles") this.#type = lower === "v4 styles" ? "ssa" : "ass";
    this.#hasSsaRows ||= lower === "v4 styles";
    this.#inAttachments = lower === "fonts" || lower === "graphics";
    this.#title = { kind: "title", name, zone: zone ?? this.#title.zone, known: zone !== undefined };
    this.#titleSlot = this.slot;
    if (zone === undefined) this.#checkUnknownTitle(line, name);
    else if (!/^\s*(?:;|$)/.test(line.slice(name.length + 2))) {
      this.#ignore(`libass ignores ${show(line.slice(name.length + 2))} after the title. Put it on a line of its own`);
    }
    return this.#title;
  }

  #readHeader(line: string): void {
    if (line.startsWith("; Script generated by FFmpeg/Lavc")) this.#marks.add("FFmpeg");
    const key = LIBASS_HEADERS.find((header) => line.startsWith(`${header}:`));
    if (key === undefined) return;
    this.#marks.add(key);
    const odd = oddHeaderValue(line);
    if (odd !== undefined) this.#note("odd-number", odd);
    const version = key === "ScriptType" && /4\.00(\+?)$/.exec(splitEntry(line).value);
    if (version) this.#type = version[1] ? "ass" : "ssa";
  }

  #standard(of: Columns["of"]): Columns {
    return (this.#type === "ssa" ? SSA_COLUMNS : ASS_COLUMNS)[of];
  }

  #readFormat(line: string): Row {
    const { zone } = this.#title;
    if (zone !== "styles" && zone !== "events") return this.#misplaced(line);
    const columns = new Columns(zone === "styles" ? "style" : "event", splitEntry(line).value);
    this.#columns[columns.of] = columns;
    const known = [ASS_COLUMNS, SSA_COLUMNS].flatMap((standard) => standard[columns.of].names);
    const stray = columns.names.find((name) => !known.includes(name));
    if (stray !== undefined) {
      const name = show(stray).replace(/[^\S ]/g, (space) => `\\u${space.charCodeAt(0).toString(16).padStart(4, "0")}`);
      this.#note("unknown-column", `libass knows no column ${name}, so its values are ignored. Check its spelling`);
    }
    if (!columns.equals(this.#standard(columns.of))) this.#scaledBy = "format";
    else if (zone === "events" && this.#isFromOldFfmpeg()) this.#scaledBy ??= "ffmpeg";
    return { kind: "format", columns };
  }

  #isFromOldFfmpeg(): boolean {
    const hasItsHeaders = [...this.#marks].sort().join() === "FFmpeg,PlayResX,PlayResY,ScriptType";
    return hasItsHeaders && this.#styleNames.length === 1 && this.#styleNames[0].startsWith("Default");
  }

  #readStyle(line: string): Row {
    if (this.#title.zone !== "styles") return this.#misplaced(line);
    this.#claimSection();
    this.#columns.style ??= this.#standard("style");
    const columns = this.#columns.style;
    const style = readStyle(line, columns, this.#type === "ssa", this.#note);
    this.#hasSsaRows ||= this.#type === "ssa";
    this.#styleNames.push(style.name);
    return { kind: "style", columns, style };
  }

  #readEvent(line: string): Row {
    if (this.#title.zone !== "events") return this.#misplaced(line);
    this.#claimSection();
    this.#lastEventSlot = this.slot;
    this.#columns.event ??= this.#standard("event");
    const columns = this.#columns.event;
    const fields = readEvent(line, columns, this.#note);
    if (!fields) {
      // "Comment: a note" has lost nothing.
      const isNote = line[0] === "C" && !/\d:\d\d/.test(line);
      if (!isNote) this.#ignore(`libass ignores this line: it ends before the Text of ${show(columns.line)}`);
      return { kind: "entry", columns };
    }
    const garbled = garbledEvent(fields, line);
    if (garbled !== undefined) this.#note("garbled-line", garbled);
    return new EventRow(fields, this.slot + 1, this.slot, columns, this.source);
  }

  #misplaced(line: string): Row {
    // Without commas it is a header that happens to be called Comment or Format.
    const isHeader = /^(?:Comment|Format):/.test(line) && line.split(",", 4).length < 4;
    if (!isHeader) this.#ignore(misplaced(line));
    return this.#inAttachments ? DATA : ENTRY;
  }
}

export function readRows(source: Source, warnings: Warnings, file?: string): { rows: Rows; dialect: Dialect } {
  const rows = new Rows(source);
  const reader = new Reader(source, warnings);
  const titles: number[] = [];
  for (let last = NONE, events = 0; reader.slot < source.count; reader.slot++) {
    const row = reader.read(source.text(reader.slot));
    last = rows.insert(last, row);
    if (row.kind === "title") titles.push(last);
    // After so many events, the rest of the file is taken to be more of them.
    if (row.kind === "event" && ++events === MANY_EVENTS)
      checkMemory(events + source.count - last - 1, source.bytes.length, file);
  }
  rows.titles = titles;
  return { rows, dialect: reader.dialect };
}
