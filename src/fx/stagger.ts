import { finite } from "../base/arguments.ts";
import { KirafxError, show } from "../base/error.ts";
import { unknownName } from "../base/names.ts";
import { checkOptions } from "../base/options.ts";
import { type Easing, ease } from "../time/easing.ts";

/** How delays are spread over a list. With both `each` and `total`, the shorter result wins. */
export interface StaggerOptions {
  /** Milliseconds from one item to the next. */
  readonly each?: number;
  /** Milliseconds from the first item to the last, however many there are. */
  readonly total?: number;
  /** Where it begins: a place, or an item's index in the list. `start` by default. */
  readonly from?: "start" | "end" | "center" | "edges" | number;
  readonly easing?: Easing;
}

/** How many steps from its beginning a stagger reaches item `i`. */
const ORDERS: Record<string, (i: number, last: number) => number> = {
  start: (i) => i,
  end: (i, last) => last - i,
  center: (i, last) => Math.floor(Math.abs(i - last / 2)),
  edges: (i, last) => Math.min(i, last - i),
};

/**
 * Pairs each item with a delay in milliseconds. A number alone is the delay from one item to the next.
 * @example
 * for (const [syl, delay] of stagger(nonEmpty(line.syls), { total: 300, from: "center" })) console.log(syl.text, delay);
 */
export function stagger<T>(items: Iterable<T>, options: number | StaggerOptions): [item: T, delay: number][] {
  const {
    each,
    total,
    from = "start",
    easing,
  } = typeof options === "number"
    ? ({ each: options } as StaggerOptions)
    : checkOptions(options ?? {}, "stagger", ["each", "total", "from", "easing"]);
  if (typeof items?.[Symbol.iterator] !== "function") throw new KirafxError(`stagger needs a list, not ${show(items)}`);
  if (each === undefined && total === undefined) throw new KirafxError("stagger needs a delay: give each or total");
  const order =
    typeof from === "number" ? (i: number) => Math.abs(i - finite(from, "The from of stagger")) : ORDERS[from];
  if (typeof from !== "number" && !Object.hasOwn(ORDERS, from)) {
    throw new KirafxError(unknownName("place to stagger from", from, Object.keys(ORDERS)));
  }
  const list = [...items];
  const steps = list.map((_, i) => order(i, list.length - 1));
  const most = steps.reduce((a, b) => Math.max(a, b), 0);
  const lengths = [
    each === undefined ? Number.POSITIVE_INFINITY : finite(each, "The each of stagger") * most,
    total === undefined ? Number.POSITIVE_INFINITY : finite(total, "The total of stagger"),
  ];
  return list.map((item, i) => [item, Math.round(Math.min(...lengths) * ease(steps[i] / (most || 1), easing)) + 0]);
}
