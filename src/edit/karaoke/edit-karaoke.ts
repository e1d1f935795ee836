import type { Ass } from "../../ass/ass.ts";
import type { Line } from "../../ass/line.ts";
import type { AssEvent } from "../../format/store/row.ts";
import { type Changes, editLines, isTemplate } from "../files/edit-lines.ts";
import { type Beat, readBeats } from "./beats.ts";

/** As `editLines`, for those of the lines that have karaoke tags. */
export function editKaraoke(
  io: Ass,
  lines: readonly Line[],
  edit: (event: AssEvent, beats: readonly Beat[]) => Changes | undefined,
): void {
  editLines(io, lines, (event) => {
    const beats = isTemplate(event) ? [] : readBeats(event.text);
    return beats.length > 0 ? edit(event, beats) : undefined;
  });
}
