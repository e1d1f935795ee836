import type { Ass } from "../../ass/ass.ts";
import type { Line } from "../../ass/line.ts";
import { type Changes, ToolRun, type ToolSummary } from "../../ass/tools/tool-run.ts";
import { KirafxError } from "../../base/error.ts";
import { checkLimit } from "../../base/limits.ts";
import { comparable } from "../../base/lists.ts";
import { clamp } from "../../base/number.ts";
import { checkOptions } from "../../base/options.ts";
import { joinExtradataIds, splitExtradataIds } from "../../format/store/extradata.ts";
import type { AssEvent } from "../../format/store/row.ts";
import { isKaraokeTag } from "../../format/tags/karaoke.ts";
import { appliedTags, clockAfter, mapTagTimes } from "../../format/tags/map-times.ts";
import { keepTags, withoutTags } from "../../format/tags/rewrite.ts";
import { isFade, isLineTag } from "../../format/tags/slots.ts";
import type { Tag, TextPart } from "../../format/tags/tag.ts";
import { formatText, parseText, unescapeText } from "../../format/tags/text.ts";
import { hasKaraoke } from "../../layout/syllables.ts";
import { prependTags } from "../../typeset/tags/blocks.ts";
import { trimSpaces } from "../../typeset/tags/trim.ts";
import { isTemplate } from "./is-template.ts";
import { stored } from "./retime.ts";

/** The options of `splitLines`. */
export interface SplitLinesOptions {
  /** The text to split at, which is dropped: `\N` by default. */
  readonly at?: string;
  /** Splits at each karaoke syllable instead. */
  readonly syllables?: boolean;
  /** Whether the pieces `share` the line's time, by karaoke or else by length (the default), or each `keep` all of it. */
  readonly times?: "share" | "keep";
}

const wordsOf = (parts: readonly TextPart[]): string =>
  parts
    .map((part) => (part.type === "tags" ? "" : unescapeText(part.text, 0)))
    .join("")
    .trim();

/** Finds a text whether its accents and voicing marks are written with their letters or apart. */
function patternOf(text: string): RegExp {
  const forms = [text, comparable(text), text.normalize("NFD")];
  const escaped = forms.map((form) => form.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  // か is not found in the が that is written as か and a mark.
  const endsInLetter = /(?<!\\)\p{L}$/u.test(text);
  return new RegExp(`(?:${escaped.join("|")})${endsInLetter ? "(?!\\p{M})" : ""}`, "u");
}

/** The stretches of parts between the cuts. Tags go with the text that follows them, and blank stretches too. */
function cut(parts: readonly TextPart[], { at = "\\N", syllables }: SplitLinesOptions): TextPart[][] {
  const pattern = patternOf(at);
  const pieces: TextPart[][] = [];
  let piece: TextPart[] = [];
  let tags: TextPart[] = [];
  let isCut = false;
  let hasWords = false;
  for (const part of parts) {
    if (part.type === "tags") {
      tags.push(part);
      isCut ||= syllables === true && part.tags.some(isKaraokeTag);
      continue;
    }
    for (const [i, text] of (syllables || part.type === "drawing" ? [part.text] : part.text.split(pattern)).entries()) {
      isCut ||= i > 0;
      if (text === "") continue;
      if (isCut && hasWords) {
        pieces.push(piece);
        piece = [];
        hasWords = false;
      }
      for (const each of [...tags, { ...part, text }]) piece.push(each);
      tags = [];
      isCut = false;
      hasWords ||= text.trim() !== "";
    }
  }
  const last = hasWords ? [] : (pieces.pop() ?? []);
  return [...pieces, [...last, ...piece, ...tags]];
}

const keeping = (parts: readonly TextPart[], test: (tag: Tag) => boolean): Tag[] =>
  parts.flatMap((part) => (part.type === "tags" ? keepTags(part.tags, test) : []));

const isCarried = (tag: Tag): boolean => !isKaraokeTag(tag) && !isLineTag(tag) && !("text" in tag);

function split(event: AssEvent, options: SplitLinesOptions): Changes[] | undefined {
  const { ids, rest } = splitExtradataIds(event.text);
  const parts = parseText(rest);
  const pieces = cut(parts, options);
  if (pieces.length < 2) return undefined;
  checkLimit("lineLength", pieces.length * (rest.length - wordsOf(parts).length), "Characters of tags to repeat");
  const duration = event.endTime - event.startTime;
  const clocks = [0];
  const lengths = [0];
  for (const [i, piece] of pieces.entries()) {
    clocks.push(clockAfter(appliedTags(piece), clocks[i]));
    lengths.push(lengths[i] + [...wordsOf(piece)].length);
  }
  const shares = hasKaraoke(parts) ? clocks : lengths.map((length) => (duration * length) / lengths[pieces.length]);
  const bound = (i: number): number => (i === pieces.length ? duration : clamp(stored(shares[i]), 0, duration));
  // Only the first fade counts. A later one would come into force in a piece that has no need of the first.
  const fade = appliedTags(parts).find(isFade);
  const lineTags = keeping(parts, (tag) => isLineTag(tag) && (tag === fade || !isFade(tag)));
  let carried: Tag[] = [];
  return pieces.map((piece, i) => {
    const [start, end] = options.times === "keep" ? [0, duration] : [bound(i), Math.max(bound(i), bound(i + 1))];
    // The pieces fade in and out as one.
    const own = (tag: Tag): Tag =>
      tag.name === "fad" && end - start < duration
        ? { ...tag, fadeIn: start === 0 ? tag.fadeIn : 0, fadeOut: end === duration ? tag.fadeOut : 0 }
        : tag;
    const opening = [...lineTags.map(own), ...carried].filter((tag) => tag.name !== "fad" || tag.fadeIn || tag.fadeOut);
    const body = withoutTags(piece, isLineTag);
    carried = [...carried, ...keeping(piece, isCarried)];
    const map = { duration, newDuration: end - start, at: (time: number) => time - start, clock: clocks[i] };
    const text = trimSpaces(formatText(mapTagTimes(prependTags(body, opening), map)));
    return { startTime: event.startTime + start, endTime: event.startTime + end, text: joinExtradataIds(ids, text) };
  });
}

/**
 * Cuts lines into several that follow each other in time. Each keeps the tags that reached it, in step.
 * @example
 * splitLines(io, io.sources, { at: "|" });
 */
export function splitLines(io: Ass, lines: Iterable<Line>, options: SplitLinesOptions = {}): ToolSummary {
  checkOptions(options, "splitLines", { at: "string", syllables: "boolean", times: ["share", "keep"] });
  if (options.at === "") throw new KirafxError("at is empty. Give the text to split at, such as \\N or |");
  return new ToolRun(io, lines, "splitLines").editEach((event) =>
    isTemplate(event) ? undefined : split(event, options),
  );
}
