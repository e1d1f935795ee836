import { withWorkLimit } from "../base/work.ts";

/** What to change when a method of `Shape` is past a limit. The cost of those not listed lies in the shape alone. */
const ADVICE: Readonly<Record<string, string | undefined>> = {
  morph: "give shapes with fewer contours and points",
  morphSets: "give shapes with fewer contours and points",
  polygon: "give fewer edges",
  star: "give fewer tips",
  glance: "give fewer tips",
  pointsOnOutline: "give a smaller count",
  pointsInside: "give a smaller count",
  flatten: "give a larger tolerance",
  simplify: "give a larger tolerance",
  split: "give a larger maxLength or tolerance",
  offset: "give a smaller distance or a larger tolerance",
  border: "give a smaller width or a larger tolerance",
  stroke: "give a longer dash, a smaller width or a larger tolerance",
  shatter: "give a larger size, a smaller count or fewer sites",
  perspective: "give a larger tolerance or a smaller shape",
  envelope: "give a larger tolerance or a smaller shape",
  bend: "give a larger tolerance or a smaller shape",
  warp: "give a larger tolerance or a smaller shape",
  union: "give a larger tolerance or simpler shapes",
  intersect: "give a larger tolerance or simpler shapes",
  difference: "give a larger tolerance or simpler shapes",
  xor: "give a larger tolerance or simpler shapes",
};

/** Runs the body of the `Shape` method `name` within the `work` limit. */
export function limited<T>(name: string, work: () => T): T {
  return withWorkLimit({ name, advice: ADVICE[name] ?? "give a smaller shape, or one with fewer points" }, work);
}
