import type { Run, TagContext } from "../../format/tags/evaluate.ts";
import { type RunState, tagsBetween } from "../../format/tags/state.ts";
import type { Tag, TextPart } from "../../format/tags/tag.ts";
import { TagState, walkTags } from "../../format/tags/walk.ts";
import { hasTags } from "../tags/blocks.ts";

/** Adds tags at the end of `parts`, in its last block if it ends with one. */
export function pushTags(parts: TextPart[], tags: readonly Tag[]): void {
  const last = parts.at(-1);
  if (hasTags(last)) parts[parts.length - 1] = { type: "tags", tags: [...last.tags, ...tags] };
  else if (tags.length > 0) parts.push({ type: "tags", tags });
}

/** Parts with more tags just before each run, where they override all that came earlier, `\t` too. */
export function overrideRuns(parts: readonly TextPart[], tagsFor: (run: number) => readonly Tag[]): TextPart[] {
  const result: TextPart[] = [];
  let run = 0;
  for (const part of parts) {
    // Tags are told apart by identity, so each place gets its own.
    if (part.type !== "tags")
      pushTags(
        result,
        tagsFor(run++).map((tag) => ({ ...tag })),
      );
    result.push(part);
  }
  return result;
}

/** Parts that have no `\t`, with the tags that give each run its state. */
export function restate(parts: readonly TextPart[], context: TagContext, states: readonly RunState[]): TextPart[] {
  const result: TextPart[] = [];
  const state = new TagState(context);
  let run = 0;
  for (const part of parts) {
    if (part.type === "tags") walkTags(part.tags, (tag) => state.apply(tag));
    else {
      pushTags(result, tagsBetween(state.run, states[run]));
      state.run = { ...states[run++] };
    }
    result.push(part);
  }
  return result;
}

/** For each run, the first run of its style run. libass draws a style run as one picture, in that run's colours. */
export function headsOf(runs: readonly Run[]): Run[] {
  let [head] = runs;
  return runs.map((run) => {
    if (run.startsStyleRun) head = run;
    return head;
  });
}
