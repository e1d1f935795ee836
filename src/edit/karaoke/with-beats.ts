import type { Changes } from "../../ass/tools/tool-run.ts";
import type { AssEvent } from "../../format/store/row.ts";
import { isTemplate } from "../files/is-template.ts";
import { type Beat, readBeats } from "./beats.ts";

/** An edit for `editEach` that passes over the lines with no karaoke tags, and is given the others' beats. */
export function withBeats(
  edit: (event: AssEvent, beats: readonly Beat[]) => Changes | undefined,
): (event: AssEvent) => Changes | undefined {
  return (event) => {
    const beats = isTemplate(event) ? [] : readBeats(event.text);
    return beats.length > 0 ? edit(event, beats) : undefined;
  };
}
