// A tool gives its lines positions, which takes them out of collisions. So a line that libass pushes is first pinned
// where it is drawn, and so are the lines that it pushes, which would otherwise fall back.

import type { Line } from "../../ass/line.ts";
import type { Collisions } from "../../ass/screen/collisions.ts";
import { scrollOf } from "../../ass/screen/scroll.ts";
import { Refusal } from "../../ass/tools/tool-run.ts";
import { isClip, isPosition } from "../../format/tags/slots.ts";
import { setTags } from "../tags/set.ts";
import type { GroupConversion } from "./over-time.ts";
import { type Draft, rounded, type Sign } from "./sign.ts";

export const PUSHES_OTHERS =
  "it pushes aside a line that would fall back without it. Select both, or give that one a \\pos";

/** What is to become of one line, or of a group. */
export interface Plan {
  readonly line: Line;
  /** The rest of its group. */
  readonly later: readonly Line[];
  /** What takes its place, if the tool has anything to do. */
  readonly drafts?: readonly Draft[];
  /** For a line in a collision: itself with the `\pos` that it is drawn at. */
  readonly pinned?: Draft;
  /** The lines that it pushes. */
  readonly pushes: readonly Line[];
}

/** A group's signs with the position at which its first is drawn. They are keys of one sign, so all go there. */
function pinGroup(signs: readonly Sign[], shift: number): Sign[] {
  const { anchor } = signs[0].line.layoutAt(0);
  const pin = { name: "pos", ...rounded({ x: anchor.x, y: anchor.y + shift }) } as const;
  return signs.map((sign) => (sign.has(isPosition) ? sign : sign.with(setTags(sign.text, pin))));
}

/** Converts a group of signs where its first is drawn. */
export function planInPlace(
  signs: readonly Sign[],
  collisions: Collisions | undefined,
  convert: GroupConversion,
): Plan {
  const [line, ...later] = signs.map((sign) => sign.line);
  const shift = collisions?.shiftOf(line) ?? 0;
  const pushes = collisions?.pushes(line) ?? [];
  const pinned = shift !== 0 || pushes.length > 0 ? pinGroup(signs, shift) : undefined;
  const drafts = convert(pinned ?? signs);
  if (drafts && scrollOf(line.effect)) throw new Refusal("its Effect field scrolls it");
  if (shift !== 0 && signs[0].has(isClip)) {
    if (drafts) throw new Refusal("a collision moves it and its clip. Give it a \\pos first");
    return { line, later, pushes };
  }
  return { line, later, drafts, pushes, pinned: pinned?.[0].draft(pinned[0].text) };
}

/**
 * A plan, and those of all the lines that its line pushes, directly or not. Undefined if one of them cannot be pinned.
 * `plans` are by their lines' indexes.
 */
export function withPushed(plan: Plan, plans: ReadonlyMap<number, Plan>): Set<Plan> | undefined {
  const found = new Set([plan]);
  for (const each of found) {
    for (const { i } of each.pushes) {
      const other = plans.get(i);
      if (!other?.pinned) return undefined;
      found.add(other);
    }
  }
  return found;
}
