import { type Sfnt, tagAt } from "./sfnt.ts";

const RECORD_SIZE = 6;

function read(table: DataView, script: string, needsOwn: boolean): string[] | undefined {
  const scripts = table.getUint16(4);
  const features = table.getUint16(6);
  const records = Array.from({ length: scripts && table.getUint16(scripts) }, (_, i) => scripts + 2 + RECORD_SIZE * i);
  const recordOf = (tag: string): number | undefined => records.find((at) => tagAt(table, at) === tag);
  const own = recordOf(script === "Hira" ? "kana" : script.toLowerCase());
  if (needsOwn && own === undefined) return undefined;
  const record = own ?? recordOf("DFLT") ?? recordOf("dflt") ?? recordOf("latn");
  const entry = record && scripts + table.getUint16(record + 4);
  if (!entry || table.getUint16(entry) === 0) return [];
  const language = entry + table.getUint16(entry);
  const used = Array.from({ length: table.getUint16(language + 4) }, (_, i) => table.getUint16(language + 6 + 2 * i));
  return used.map((index) => tagAt(table, features + 2 + RECORD_SIZE * index));
}

/**
 * The features that a layout table has for an ISO 15924 script, such as `Latn`, in its default language.
 * Undefined if HarfBuzz would not apply the table at all.
 */
export function readFeatures(sfnt: Sfnt, tag: "GSUB" | "GPOS", script: string): string[] | undefined {
  try {
    // HarfBuzz lets a font position Hebrew only if it names that script.
    return sfnt.has(tag) ? read(sfnt.view(tag), script, tag === "GPOS" && script === "Hebr") : undefined;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
