/** `items.flatMap(change)`, for code that runs once a written line: V8's own takes several times as long as this loop. */
export function flatMap<T, U>(items: readonly T[], change: (item: T, i: number) => U | readonly U[]): U[] {
  const all: U[] = [];
  for (let i = 0; i < items.length; i++) {
    const changed = change(items[i], i);
    if (!Array.isArray(changed)) all.push(changed as U);
    else for (const each of changed) all.push(each);
  }
  return all;
}
