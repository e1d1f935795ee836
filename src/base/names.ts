import { KirafxError } from "./error.ts";

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++)
      next.push(Math.min(row[j + 1] + 1, next[j] + 1, row[j] + (a[i] === b[j] ? 0 : 1)));
    row = next;
  }
  return row[b.length];
}

const fold = (name: string): string =>
  name
    .slice(0, 100)
    .toLowerCase()
    .replace(/[\s_-]/g, "");

/** Up to three of `known` that `name` may be a mistake for, the likeliest first. */
export function nearNames(name: string, known: Iterable<string>): string[] {
  const wanted = fold(name);
  const near: { name: string; distance: number }[] = [];
  for (const candidate of new Set(known)) {
    const folded = fold(candidate);
    const distance = editDistance(wanted, folded);
    const contained =
      Math.min(wanted.length, folded.length) >= 4 && (folded.includes(wanted) || wanted.includes(folded));
    if (contained || distance <= Math.max(1, Math.ceil(wanted.length / 3))) near.push({ name: candidate, distance });
  }
  return near
    .sort((a, b) => a.distance - b.distance)
    .slice(0, 3)
    .map((entry) => entry.name);
}

/** The message for a name that is not one of `known`: it suggests the nearest and lists them all. */
export function unknownName(kind: string, name: unknown, known: readonly string[]): string {
  const [near] = nearNames(String(name), known);
  const choices = known.length > 0 ? `Choose from: ${known.join(", ")}` : "There are none to choose from";
  return `Unknown ${kind} "${String(name)}". ${near === undefined ? "" : `Did you mean "${near}"? `}${choices}`;
}

/** Returns `name` if it is one of `known`, else throws an error that lists them. */
export function oneOf<T extends string>(name: T, kind: string, known: readonly string[]): T {
  if (known.includes(name)) return name;
  throw new KirafxError(unknownName(kind, name, known));
}

/** The entry of `table` called `name`, or an error that lists the names. */
export function choose<T>(table: Readonly<Record<string, T>>, name: string | number, kind: string): T {
  if (Object.hasOwn(table, name)) return table[name];
  throw new KirafxError(unknownName(kind, name, Object.keys(table)));
}
