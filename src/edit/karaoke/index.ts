export type { KaraokeType } from "./beats.ts";
export { type ChooseKaraokeTagsOptions, chooseKaraokeTags } from "./choose-tags.ts";
export { type CopyKaraokeOptions, copyKaraoke } from "./copy.ts";
export { type FitKaraokeOptions, fitKaraoke } from "./fit.ts";
export type { KanjiGroups } from "./kanji/groups.ts";
export type { KanjiMismatch } from "./kanji/match.ts";
export type { KanjiPairing } from "./kanji/pair.ts";
export { type KanjiTiming, type TimeKanjiOptions, timeKanji } from "./kanji/time-kanji.ts";
export { type PadKaraokeOptions, padKaraoke } from "./pad.ts";
