import { KirafxError } from "../base/error.ts";
import { unknownName } from "../base/names.ts";

/** The entry of `table` called `name`, or an error that lists the names. */
export function choose<T>(table: Readonly<Record<string, T>>, name: string, kind: string): T {
  if (Object.hasOwn(table, name)) return table[name];
  throw new KirafxError(unknownName(kind, name, Object.keys(table)));
}
