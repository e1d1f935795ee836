import { equalBytes } from "../../base/bytes.ts";
import { show, type Warning } from "../../base/error.ts";
import { extensionOf } from "../../base/file-path.ts";
import { memo } from "../../base/memo.ts";
import { foldName } from "../../font/find/match.ts";
import { fileForPlayer } from "../../font/pack.ts";
import type { FontFile } from "../../font/sfnt/font-file.ts";
import type { Typeface } from "../../font/typeface.ts";
import type { AssDocument } from "../../format/document.ts";
import type { FontUse } from "./used-fonts.ts";

/** A font file to send along with a subtitle file. */
export interface ShippedFont {
  /** A name that is safe on any disk. */
  readonly name: string;
  readonly data: Uint8Array;
}

function safeName(name: string): string {
  const plain = name.replace(/[\p{Cc}<>:"/\\|?*]/gu, "_").replace(/^[. ]+|[. ]+$/g, "");
  const [, stem, extension = ".ttf"] = /^(.*?)(\.[ot]t[fc])?$/is.exec(plain) ?? [];
  const isDevice = /^(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)/i.test(stem);
  return `${isDevice || stem === "" ? "_" : ""}${[...stem].slice(0, 60).join("")}${extension}`;
}

/** A font's own name, or that with a number, whichever `held` says is free or already holds it. Undefined if it does. */
export function freeName(font: ShippedFont, held: (name: string) => Uint8Array | undefined): string | undefined {
  const extension = extensionOf(font.name);
  for (let i = 1; ; i++) {
    const name = i === 1 ? font.name : `${font.name.slice(0, -extension.length)}-${i}${extension}`;
    const data = held(name);
    if (!data) return name;
    if (equalBytes(data, font.data)) return undefined;
  }
}

/**
 * The files with which a player finds the faces that were found by name. It never takes a provided font in the place
 * of a missing one, so substitutes are left out, with a warning.
 */
export function fontsToShip(uses: readonly FontUse[], warn: (warning: Warning) => void): ShippedFont[] {
  const files = new Map<Typeface, Map<string, FontFile>>();
  for (const { font, face, role } of uses) {
    if (!face) continue;
    const { family } = font.request;
    if (role === "match") {
      const byName = memo(files, face.typeface, () => new Map<string, FontFile>());
      memo(byName, foldName(family), () => fileForPlayer(face, family));
    } else {
      const reason = `players would not take it for ${show(family)}. Name it in the style, or with \\fn`;
      warn({ code: "substitute-left-out", message: `The substitute ${show(face.family)} is left out: ${reason}` });
    }
  }
  const distinct = new Set([...files.values()].flatMap((byName) => [...byName.values()]));
  return [...distinct].map((file) => ({ name: safeName(file.name), data: file.read(0, file.size) }));
}

/** Adds fonts to a document's `[Fonts]` section, unless they are there. None is replaced. */
export function attachFonts(document: AssDocument, fonts: readonly ShippedFont[]): void {
  const there: ShippedFont[] = document.attachments.filter(({ kind }) => kind === "font");
  for (const font of fonts) {
    if (there.some(({ data }) => equalBytes(data, font.data))) continue;
    const name = freeName(font, (wanted) => there.find((other) => other.name === wanted)?.data) ?? font.name;
    document.addAttachment({ kind: "font", name, data: font.data });
    there.push({ ...font, name });
  }
}
