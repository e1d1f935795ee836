import type { Slot } from "../../../format/tags/definition.ts";
import { definitionOf } from "../../../format/tags/lookup.ts";
import { SlotSources } from "../../../format/tags/slot-sources.ts";
import type { Check } from "../finding.ts";
import { hasKnownName, quote } from "./written.ts";

const nameOf = (slot: Slot): string => (slot === "drawingClip" ? "drawn clip" : slot);

/** Tags that come too late, where only a line's first counts. */
export const repeatedTag: Check = ({ tags }) => {
  const sources = new SlotSources();
  const faults = new Map<Slot, string>();
  for (const tag of tags) {
    const { firstWins, slots } = definitionOf(tag);
    if (!firstWins) continue;
    sources.apply(tag);
    const [slot] = slots;
    const [first] = sources.of(slot);
    if (first === tag || faults.has(slot) || !hasKnownName(tag)) continue;
    faults.set(
      slot,
      `${quote(tag)} has no effect: only a line's first ${nameOf(slot)} counts, and that is ${quote(first)}`,
    );
  }
  return [...faults.values()];
};
