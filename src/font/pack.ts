import type { Face } from "./face.ts";
import { foldName, LIBASS_NAMING } from "./find/match.ts";
import { instantiate } from "./harfbuzz/instance.ts";
import { buildSfnt, withChecksums } from "./sfnt/build.ts";
import { type FontFile, memoryFontFile } from "./sfnt/font-file.ts";
import { NAME } from "./sfnt/names.ts";
import { renamed } from "./sfnt/rename.ts";
import { Sfnt } from "./sfnt/sfnt.ts";

/** Whether libass, handed the face's file, finds the face by `family`. */
function isFoundBy({ info }: Face, family: string): boolean {
  const names = [...LIBASS_NAMING.family(info), ...LIBASS_NAMING.own(info)];
  return !info.variation && names.some((name) => foldName(name) === foldName(family));
}

/**
 * The file to give a player, so that it finds this face when it looks for `family`. That is the face's own, unless
 * only the system could find it: then it is a static font of the face alone, with that family name.
 */
export function fileForPlayer(face: Face, family: string): FontFile {
  const { file, info, typeface } = face;
  if (isFoundBy(face, family)) return file;
  const sfnt = info.variation ? new Sfnt(memoryFontFile(file.name, instantiate(file, info)), 0) : typeface.sfnt;
  const tables = sfnt.tables(sfnt.tags.filter((tag) => tag !== "DSIG" && tag !== "STAT"));
  const names = new Map<number, string>([
    [NAME.family, family],
    [NAME.full, info.fullNames[0] ?? family],
    [NAME.postScript, info.postScriptName],
  ]);
  tables.set("name", renamed(sfnt.view("name"), names));
  const name = `${info.postScriptName || family}.${info.postScript ? "otf" : "ttf"}`;
  return memoryFontFile(name, withChecksums(buildSfnt(tables)));
}
