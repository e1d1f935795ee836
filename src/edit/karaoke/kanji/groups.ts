import { decodeUnicode } from "../../../base/decode-unicode.ts";
import { KirafxError, show } from "../../../base/error.ts";
import { type FilePath, toPath } from "../../../base/file-path.ts";
import { lazy } from "../../../base/lazy.ts";
import { comparable, splitList } from "../../../base/lists.ts";
import { files } from "../../../base/platform/files.ts";
import { graphemes } from "../../../layout/graphemes.ts";
import { readUnits, type Unit } from "./units.ts";
import { WHOLE_WORDS } from "./word-lists.ts";

/**
 * Words to time as one, each with its readings in kana or romaji, or with its number of syllables. As text, they are
 * separated by spaces or commas: `"明日=ashita,asu 心=3"`.
 */
export type KanjiGroups = string | Readonly<Record<string, string | number | readonly (string | number)[]>>;

export interface Group {
  readonly word: string;
  readonly units: readonly Unit[];
  readonly readings: readonly (string | number)[];
}

/** A reading is in kana, romaji or digits. A word with a kanji is a group that lacks its reading. */
const isFurtherReading = (item: string): boolean => !/[=\p{sc=Han}]/u.test(item);

/** Commas and spaces are alike, since PowerShell turns `明日=ashita,asu` into `明日=ashita asu`. */
function entriesOf(text: string): [string, (string | number)[]][] {
  const entries: [string, string[]][] = [];
  const plain = text.normalize("NFKC").replace(/\s*=\s*/g, "=");
  for (const clause of plain.split(";")) {
    for (const [i, item] of splitList(clause).entries()) {
      const [word, ...readings] = item.split("=");
      if (i > 0 && isFurtherReading(item)) entries[entries.length - 1][1].push(item);
      else entries.push([word, readings.length === 1 ? readings : [""]]);
    }
  }
  return entries.map(([word, readings]) => [word, readings.map((each) => (/^\d+$/.test(each) ? Number(each) : each))]);
}

const isReading = (reading: unknown): boolean =>
  typeof reading === "string" ? /[\p{L}\p{N}]/u.test(reading) : Number.isInteger(reading) && Number(reading) > 0;

export function readGroups(groups: KanjiGroups): Group[] {
  if (typeof groups !== "string" && (typeof groups !== "object" || groups === null || Array.isArray(groups))) {
    throw new KirafxError(`groups must be an object such as { 明日: "asu" }, or text, not ${show(groups)}`);
  }
  return (typeof groups === "string" ? entriesOf(groups) : Object.entries(groups)).map(([word, given]) => {
    const units = readUnits(graphemes(word));
    const readings = [given].flat().map((each) => (typeof each === "string" ? comparable(each) : each));
    if (units.length > 0 && readings.length > 0 && readings.every(isReading)) return { word, units, readings };
    throw new KirafxError(`The group ${show(word)} needs a word and its reading or syllable count: 明日=asu or 心=3`);
  });
}

/** The groups in a text file, if one is named. */
export function readGroupsFile(file: FilePath | undefined): Group[] {
  if (file === undefined) return [];
  return readGroups(decodeUnicode(files.read(toPath(file, "groupsFile needs a file's path"), "groups file")));
}

export const wholeWords = lazy(() => readGroups(WHOLE_WORDS));

/** Those of `groups` whose word stands at the unit `at`. */
export const groupsAt = (groups: readonly Group[], units: readonly Unit[], at: number): Group[] =>
  groups.filter((group) => group.units.every(({ sound }, i) => units[at + i]?.sound === sound));
