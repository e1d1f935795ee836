import type { FontUse } from "../ass/io/used-fonts.ts";
import type { FontOrigin } from "../font/find/candidate.ts";
import type { FontRole } from "../font/find/finder.ts";
import { paint, printable, table } from "./print.ts";

/** One row of `kirafx fonts`: a font that is asked for, and a face that draws some of its characters. */
export interface FontRow {
  readonly family: string;
  readonly weight: number;
  readonly italic: boolean;
  readonly styles: readonly string[];
  readonly line: number | undefined;
  readonly characters: string;
  readonly role: FontRole | "none";
  readonly face?: {
    readonly name: string;
    readonly origin: FontOrigin;
    readonly file: string;
    readonly index: number;
    readonly fauxBold: boolean;
    readonly fauxItalic: boolean;
  };
}

/** Undefined for spaces that no face has, and for a missing font that only drawings name: neither needs a glyph. */
export function describeUse({ font, face, role, styles, event, characters }: FontUse): FontRow | undefined {
  const text = [...characters].flatMap((code) => (code < 0x20 ? [] : String.fromCodePoint(code))).join("");
  if (characters.size === 0 && role !== "match") return undefined;
  if (!face && text.trim() === "") return undefined;
  const family = (font.vertical ? "@" : "") + font.request.family;
  const row = { ...font.request, family, styles: [...styles], line: event.lineNumber, characters: text };
  if (!face) return { ...row, role: "none" };
  const { info, origin, file, fauxBold, fauxItalic } = face;
  const name = info.fullNames[0] ?? face.family;
  return {
    ...row,
    role,
    face: { name, origin, file: file.path ?? file.name, index: info.index, fauxBold, fauxItalic },
  };
}

const PLACES: Readonly<Record<FontOrigin, string>> = {
  option: "--fonts",
  folder: "fonts folder",
  attachment: "embedded",
  bundled: "bundled",
  system: "installed",
};

const WEIGHTS: Readonly<Record<number, string>> = { 400: "", 700: "bold" };

const noted = (name: string, notes: readonly (string | false)[]): string =>
  notes.some(Boolean) ? `${name} (${notes.filter(Boolean).join(", ")})` : name;

function cellsOf({ family, weight, italic, styles, line, characters, role, face }: FontRow): string[] {
  const asked = noted(family, [WEIGHTS[weight] ?? `${weight}`, italic && "italic"]);
  const notes = [
    role !== "match" && "substitute",
    !!face?.fauxBold && "faux bold",
    !!face?.fauxItalic && "faux italic",
  ];
  const found = face ? [noted(face.name, notes), `${PLACES[face.origin]}: ${face.file}`] : ["none", ""];
  const named = styles.length > 3 ? [...styles.slice(0, 2), `${styles.length - 2} more`] : styles;
  return [
    asked,
    named.join(", "),
    `${line}`,
    characters === "" ? "drawings" : `${[...characters].length}`,
    ...found,
  ].map(printable);
}

export function fontTable(rows: readonly FontRow[]): string[] {
  if (rows.length === 0) return ["No line draws any text."];
  const [heading, ...body] = table(
    [["Font", "Styles", "Line", "Chars", "Face", "Found"], ...rows.map(cellsOf)],
    [2, 3],
  );
  return [paint("bold", heading), ...body];
}
