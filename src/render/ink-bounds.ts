import type { Ass } from "../ass/ass.ts";
import { Line } from "../ass/line.ts";
import { scrollOf } from "../ass/screen/scroll.ts";
import { checkString, finite } from "../base/arguments.ts";
import { KirafxError, show } from "../base/error.ts";
import type { Bounds } from "../base/geometry.ts";
import { oncePer } from "../base/once-per.ts";
import { checkOptions } from "../base/options.ts";
import type { Meaning } from "../format/tags/definition.ts";
import { definitionOf, hasMeaning } from "../format/tags/lookup.ts";
import { mapTags } from "../format/tags/rewrite.ts";
import { hasTimes, isClip, type TagTest } from "../format/tags/slots.ts";
import { flattenTags, type Tag, type TextPart } from "../format/tags/tag.ts";
import { formatText, parseText } from "../format/tags/text.ts";
import { supplyOf } from "./fonts/supply.ts";
import { sharedLibass } from "./libass/binary.ts";
import { inkBox } from "./libass/ink.ts";
import { samplesOf } from "./output/times.ts";
import { scriptWriter } from "./track.ts";
import { measuringView, toScript } from "./view.ts";

/** What `inkBounds` measures. All that is drawn counts unless it is set to false. */
export interface InkOptions {
  /** Milliseconds from the line's start. Without it, the box holds all that the line ever draws. */
  readonly time?: number;
  /** A text, with its tags, to measure in the place of the line's. */
  readonly text?: string;
  /** The border or opaque box. */
  readonly border?: boolean;
  /** The shadow. */
  readonly shadow?: boolean;
  /** `\clip` and `\iclip`. */
  readonly clips?: boolean;
  /** `\blur` and `\be`. */
  readonly blur?: boolean;
  /** Rotation and shear: `\frx`, `\fry`, `\frz`, `\fax`, `\fay` and the style's angle. */
  readonly perspective?: boolean;
}

const meaning =
  (...meanings: Meaning[]): TagTest =>
  (tag) =>
    hasMeaning(definitionOf(tag), ...meanings);

/** The tags that each option takes away, and the one that undoes the style's part in it. */
const FEATURES: Readonly<Record<string, { takes: TagTest; undo?: Tag }>> = {
  border: { takes: meaning("border"), undo: { name: "bord", value: 0 } },
  shadow: { takes: meaning("shadow"), undo: { name: "shad", value: 0 } },
  clips: { takes: isClip },
  blur: { takes: meaning("blur", "passes") },
  perspective: { takes: meaning("angle", "shear"), undo: { name: "frz", value: 0 } },
};
const OPTIONS = ["time", "text", ...Object.keys(FEATURES)] as (keyof InkOptions)[];
const ROWS = 2000;

function without(parts: readonly TextPart[], options: InkOptions): readonly TextPart[] {
  const features = OPTIONS.filter((name) => options[name] === false).flatMap((name) => FEATURES[name] ?? []);
  if (features.length === 0) return parts;
  const undo = features.flatMap((feature) => feature.undo ?? []);
  const kept = mapTags(parts, (tag) => {
    if (tag.name === "r") return [tag, ...undo];
    return features.some(({ takes }) => takes(tag)) ? [] : tag;
  });
  return [{ type: "tags", tags: undo }, ...kept];
}

const heads = oncePer((_: Ass): { from?: unknown[]; write?: ReturnType<typeof scriptWriter> } => ({}));

/** Writing a script's head reads the whole file, so it is kept until a header or a style changes. */
function writerOf(io: Ass): ReturnType<typeof scriptWriter> {
  const head = heads(io);
  const from = [io.document.meta, ...io.document.styles];
  const isCurrent = head.from?.length === from.length && head.from.every((part, i) => part === from[i]);
  if (!isCurrent || !head.write) Object.assign(head, { from, write: scriptWriter(io.document) });
  return head.write as ReturnType<typeof scriptWriter>;
}

/**
 * The box of the pixels that libass draws for a line alone, in script pixels; undefined if it draws none.
 * What lies outside the frame is not drawn, and so does not count.
 * @example
 * const fill = inkBounds(io, line, { border: false, shadow: false, blur: false });
 */
export function inkBounds(io: Ass, line: Line, options: InkOptions = {}): Bounds | undefined {
  if (!(line instanceof Line)) throw new KirafxError(`inkBounds takes the Ass and one of its lines, not ${show(line)}`);
  const fields = line.toEvent();
  const { time, text = fields.text } = checkOptions(options, "inkBounds", OPTIONS);
  checkString(text, "The text to measure");
  const parts = without(parseText(text), options);
  const span = { startTime: 0, endTime: Math.max(10, line.duration) };
  const event = { ...fields, ...span, comment: false, text: formatText(parts), lineNumber: line.lineNumber };
  const tags = parts.flatMap((part) => (part.type === "tags" ? flattenTags(part.tags) : []));
  const moves = scrollOf(event.effect) !== undefined || tags.some(hasTimes);
  const times = time !== undefined ? [finite(time, "The time")] : moves ? samplesOf(span) : [0];

  const fonts = supplyOf(io.fonts);
  fonts.add([event], io.document);
  const script = writerOf(io)([event]);
  const view = measuringView(io, ROWS);
  const box = inkBox(times, (at) => sharedLibass().draw(script, fonts.set, at, view));
  return box && toScript(box, view, io.meta);
}
