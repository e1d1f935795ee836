import type { Warning } from "../../base/error.ts";
import type { AssDocument } from "../../format/document.ts";
import type { EventFields } from "../../format/event.ts";
import type { Style } from "../../format/style.ts";
import { flattenTags, type Tag, type TextPart } from "../../format/tags/tag.ts";
import { parseText } from "../../format/tags/text.ts";
import type { LayoutSetting } from "../../layout/setting.ts";

/** A fault that `checkAss` found. Its `code` names its kind. */
export interface Finding extends Warning {
  /** For `slow-frames`: when the first of them is shown, in ms. */
  readonly startTime?: number;
  /** For `slow-frames`: when the last of them ends. */
  readonly endTime?: number;
}

/** One event, as the checks see it. */
export interface Subject {
  readonly event: EventFields;
  readonly style: Style;
  readonly parts: readonly TextPart[];
  /** Its tags in the order they apply, those inside `\t` too. */
  readonly tags: readonly Tag[];
  readonly setting: LayoutSetting;
}

export function subjectOf(event: EventFields, document: AssDocument, setting: LayoutSetting): Subject {
  const parts = parseText(event.text);
  const tags = parts.flatMap((part) => (part.type === "tags" ? flattenTags(part.tags) : []));
  return { event, style: document.findStyle(event.style), parts, tags, setting };
}

/** Gives a message for each fault of one kind in an event. */
export type Check = (subject: Subject) => readonly string[];

/** A check that looks at one tag at a time. */
export const eachTag =
  (check: (tag: Tag, subject: Subject) => string | undefined): Check =>
  (subject) =>
    subject.tags.flatMap((tag) => check(tag, subject) ?? []);
