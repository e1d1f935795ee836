import { KirafxError, show } from "../../../base/error.ts";
import { lazy } from "../../../base/lazy.ts";
import { graphemes } from "../../../layout/graphemes.ts";
import { readUnits, type Unit } from "./units.ts";
import { WHOLE_WORDS } from "./word-lists.ts";

/**
 * Words to time as one, each with its readings in kana or romaji, or with its number of syllables. As text, they are
 * parted by spaces: `"明日=ashita,asu 心=3"`.
 */
export type KanjiGroups = string | Readonly<Record<string, string | number | readonly (string | number)[]>>;

export interface Group {
  readonly word: string;
  readonly units: readonly Unit[];
  readonly readings: readonly (string | number)[];
}

function entriesOf(text: string): [string, (string | number)[]][] {
  const items = text.normalize("NFKC").replace(/\s*([=,])\s*/g, "$1");
  return (items.match(/[^\s;]+/g) ?? []).map((item) => {
    const [word, readings = "", ...more] = item.split("=");
    const all = more.length > 0 ? [] : readings.split(",");
    return [word, all.map((reading) => (/^\d+$/.test(reading) ? Number(reading) : reading))];
  });
}

const isReading = (reading: unknown): boolean =>
  typeof reading === "string" ? /[\p{L}\p{N}]/u.test(reading) : Number.isInteger(reading) && Number(reading) > 0;

export function readGroups(groups: KanjiGroups): Group[] {
  if (typeof groups !== "string" && (typeof groups !== "object" || groups === null || Array.isArray(groups))) {
    throw new KirafxError(`groups must be an object such as { 明日: "asu" }, or text, not ${show(groups)}`);
  }
  return (typeof groups === "string" ? entriesOf(groups) : Object.entries(groups)).map(([word, given]) => {
    const [units, readings] = [readUnits(graphemes(word)), [given].flat()];
    if (units.length > 0 && readings.length > 0 && readings.every(isReading)) return { word, units, readings };
    throw new KirafxError(`The group ${show(word)} needs a word and its reading or syllable count: 明日=asu or 心=3`);
  });
}

export const wholeWords = lazy(() => readGroups(WHOLE_WORDS));

/** Those of `groups` whose word stands at the unit `at`. */
export const groupsAt = (groups: readonly Group[], units: readonly Unit[], at: number): Group[] =>
  groups.filter((group) => group.units.every(({ sound }, i) => units[at + i]?.sound === sound));
