import type { Warning } from "../../base/error.ts";
import type { AssEvent } from "../../format/store/row.ts";
import type { Style } from "../../format/style.ts";
import type { Tag, TextPart } from "../../format/tags/tag.ts";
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
  readonly event: AssEvent;
  readonly style: Style;
  readonly parts: readonly TextPart[];
  /** Its tags in the order they apply, those inside `\t` too. */
  readonly tags: readonly Tag[];
  readonly setting: LayoutSetting;
}

/** Gives a message for each fault of one kind in an event. */
export type Check = (subject: Subject) => readonly string[];

/** A check that looks at one tag at a time. */
export const eachTag =
  (check: (tag: Tag, subject: Subject) => string | undefined): Check =>
  (subject) =>
    subject.tags.flatMap((tag) => check(tag, subject) ?? []);
