import type { Face } from "./face.ts";
import { instantiate } from "./harfbuzz/instance.ts";
import type { Table } from "./sfnt/build.ts";
import { memoryFontFile } from "./sfnt/font-file.ts";
import { Sfnt } from "./sfnt/sfnt.ts";

/**
 * The tables, for `buildSfnt`, of a font that holds this face alone, so that a libass that is handed it draws what
 * was measured: a member of a collection is taken out, and a variable font's named instance is made static.
 */
export function standaloneTables({ file, info, origin, typeface }: Face): Map<string, Table> {
  const sfnt = info.variation ? new Sfnt(memoryFontFile(file.name, instantiate(file, info)), 0) : typeface.sfnt;
  const tables = sfnt.tables(sfnt.tags);
  // libass decides on faux bold by the variable file's own weight when the system supplies the instance.
  if (origin === "system") for (const [tag, table] of typeface.sfnt.tables(["OS/2"])) tables.set(tag, table);
  return tables;
}
