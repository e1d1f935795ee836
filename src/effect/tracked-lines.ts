import { Line } from "../ass/line.ts";
import type { Activity } from "./activity.ts";

type Method = (...args: unknown[]) => unknown;

/** Methods that call back for each line, with the position of the line among the callback's arguments. */
const VISITORS = new Map(Object.entries({ forEach: 0, map: 0, flatMap: 0, filter: 0, some: 0, every: 0, reduce: 1 }));
/** Methods whose result is more of the same lines, to be followed too. */
const NARROWERS = new Set(["filter", "slice", "toSorted", "toReversed", "toSpliced", "concat"]);

function* iterate<T>(lines: Line[], activity: Activity, item: (i: number) => T): Generator<T> {
  const loop = activity.enter(lines.length);
  let i = 0;
  try {
    for (; i < lines.length; i++) {
      activity.step(loop, i, lines[i]);
      yield item(i);
    }
  } finally {
    activity.leave(loop, i >= lines.length);
  }
}

function visit(lines: Line[], activity: Activity, name: string, [callback, ...rest]: unknown[]): unknown {
  const at = VISITORS.get(name) ?? 0;
  const loop = activity.enter(lines.length);
  let finished = false;
  function each(this: unknown, ...args: unknown[]): unknown {
    activity.step(loop, args[at + 1] as number, args[at] as Line);
    const result = (callback as Method).apply(this, args);
    if (name === "forEach" && result instanceof Promise) activity.unawaited.push(result);
    return result;
  }
  try {
    const result = Reflect.get(lines, name).call(lines, typeof callback === "function" ? each : callback, ...rest);
    finished = true;
    return result;
  } finally {
    activity.leave(loop, finished);
  }
}

/** `lines` as an array that tells `activity` which line its user has come to, however it is walked. */
export function trackLines(lines: Line[], activity: Activity): Line[] {
  const call = (name: string, args: unknown[]): unknown => {
    const result = VISITORS.has(name)
      ? visit(lines, activity, name, args)
      : Reflect.get(lines, name).apply(lines, args);
    if (result === lines) return tracked;
    return NARROWERS.has(name) ? trackLines(result, activity) : result;
  };
  const tracked: Line[] = new Proxy(lines, {
    get(_, key) {
      const value = Reflect.get(lines, key);
      if (key === Symbol.iterator || key === "values") return () => iterate(lines, activity, (i) => lines[i]);
      if (key === "entries") return () => iterate(lines, activity, (i) => [i, lines[i]]);
      if (typeof key !== "string" || key === "constructor") return value;
      // Other methods, such as sort and indexOf, work on the array itself, so their reads are not taken for work.
      if (typeof value === "function") return (...args: unknown[]) => call(key, args);
      if (value instanceof Line) activity.touch(value, Number(key) / lines.length);
      return value;
    },
  });
  return tracked;
}
