import { KirafxError, show } from "../../base/error.ts";
import { checkLimit } from "../../base/limits.ts";
import { unknownName } from "../../base/names.ts";
import { EVENT_FIELDS, type EventFields } from "../../format/event.ts";
import { Line } from "../line.ts";
import { checkedText } from "./checked-text.ts";
import { generatedEffect, ownEffect, roleOf } from "./roles.ts";

const FIELDS = new Set(EVENT_FIELDS);
const EXTRADATA_MARK = /^\{(?:=\d+)+\}/;

export function checkLine(line: Line, method: string): void {
  if (line instanceof Line) return;
  throw new KirafxError(`${method} takes a line first, such as one of io.sources or its copy(), not ${show(line)}`);
}

/** The line's fields as they stand, with `changes` over them. */
function changedFields(line: Line, changes: Partial<EventFields> = {}): EventFields {
  if (typeof changes !== "object" || changes === null || Array.isArray(changes)) {
    throw new KirafxError(`A line's changes must be an object such as { text: "…" }, not ${show(changes)}`);
  }
  for (const key in changes) if (!FIELDS.has(key)) throw new KirafxError(unknownName("line field", key, [...FIELDS]));
  const own = line.toEvent();
  // Spelt out, as this runs for each of millions of lines. Only undefined means "unchanged": null is an error later.
  const { comment = own.comment, layer = own.layer, startTime = own.startTime, endTime = own.endTime } = changes;
  const { marginL = own.marginL, marginR = own.marginR, marginV = own.marginV } = changes;
  const { style = own.style, actor = own.actor, effect = own.effect, text = own.text } = changes;
  if (typeof text !== "string") throw new KirafxError(`A line's text must be a string, not ${show(text)}`);
  checkLimit("lineLength", text.length, "Characters in the text to write");
  const checked = checkedText(text, line.rawText);
  return { comment, layer, startTime, endTime, style, actor, marginL, marginR, marginV, effect, text: checked };
}

/** The fields of a line generated from `line`: visible even if that is a kept comment, and marked `fx`. */
export function generatedFields(line: Line, changes: Partial<EventFields> | undefined): EventFields {
  const fields = changedFields(line, changes);
  const { event } = line;
  if (event.comment && changes?.comment === undefined && roleOf(event) === "source") fields.comment = false;
  const isAsked = changes?.effect !== undefined || fields.effect !== ownEffect(event);
  fields.effect = isAsked && typeof fields.effect === "string" ? generatedEffect(fields.effect) : "fx";
  // Aegisub's extradata belongs to the source line alone.
  if (fields.text[1] === "=") fields.text = fields.text.replace(EXTRADATA_MARK, "");
  return fields;
}

/** The fields of a line that takes `line`'s place. A kept comment stays marked as one unless its Effect is changed. */
export function editedFields(line: Line, changes: Partial<EventFields>): EventFields {
  const fields = changedFields(line, changes);
  if (fields.comment && fields.effect === ownEffect(line.event)) fields.effect = line.event.effect;
  return fields;
}
