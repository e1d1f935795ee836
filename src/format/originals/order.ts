import { sha256 } from "../../base/platform/sha256.ts";
import { ASS_COLUMNS } from "../lines/columns.ts";
import { writeEvent } from "../lines/event-line.ts";
import { eventEnd } from "../store/events.ts";
import type { Rows } from "../store/rows.ts";
import { slotsUnder, titleAt, titlesIn } from "../store/sections.ts";
import type { StoredEvent } from "./records.ts";

/** The events and the lines among them, in order. */
export function bodySlots(rows: Rows): number[] {
  return titlesIn(rows, "events").flatMap((title) => {
    const slots = [...slotsUnder(rows, [title])];
    return titleAt(rows, title).known ? slots : slots.filter((slot) => rows.at(slot).kind === "event");
  });
}

/** Knows a line again by its fields, since Aegisub respells every line that it saves. */
export function fingerprint(rows: Rows, slot: number): string {
  const row = rows.at(slot);
  const text = row.kind === "event" ? writeEvent(row, ASS_COLUMNS.event) : rows.line(slot);
  return sha256(text).slice(0, 8);
}

/**
 * Puts the lines in a stored order, with `insert` bringing back those that were removed. A line that has been added
 * or edited since stays behind the one that it follows now. Returns the slots of those.
 */
export function restoreOrder(
  rows: Rows,
  order: readonly (string | StoredEvent)[],
  insert: (after: number, event: StoredEvent) => number,
): number[] {
  const body = bodySlots(rows);
  const waiting = new Map<string, number[]>();
  for (const slot of body.toReversed()) {
    const print = fingerprint(rows, slot);
    if (!waiting.get(print)?.push(slot)) waiting.set(print, [slot]);
  }
  const placed: number[] = [];
  for (const item of order) {
    const slot = typeof item === "string" ? waiting.get(item)?.pop() : insert(placed.at(-1) ?? eventEnd(rows), item);
    if (slot !== undefined) placed.push(slot);
  }
  const followers = new Map(placed.map((slot): [number, number[]] => [slot, []]));
  const leading: number[] = [];
  let current = leading;
  for (const slot of body) {
    // A new blank line separates two sections, and stays where it is.
    if (!followers.has(slot) && rows.at(slot).kind !== "blank") current.push(slot);
    current = followers.get(slot) ?? current;
  }
  rows.reorder([...leading, ...placed.flatMap((slot) => [slot, ...(followers.get(slot) ?? [])])]);
  return body.filter((slot) => !followers.has(slot));
}
