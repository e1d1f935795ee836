import { Ass } from "../../ass/ass.ts";
import { stylesByName } from "../../ass/io/line-table.ts";
import { roleOf } from "../../ass/io/roles.ts";
import { concatBytes } from "../../base/bytes.ts";
import { KirafxError, show } from "../../base/error.ts";
import { lazy } from "../../base/lazy.ts";
import { splitList } from "../../base/lists.ts";
import { unknownName } from "../../base/names.ts";
import { checkOptions } from "../../base/options.ts";
import { UsageError } from "../../base/usage-error.ts";
import type { AssDocument } from "../../format/document.ts";
import type { EventFields } from "../../format/event.ts";
import { parseAss } from "../../format/parse.ts";
import type { AssEvent } from "../../format/store/row.ts";
import type { LayoutSetting } from "../../layout/setting.ts";
import { CHECKS, CODES } from "./checks.ts";
import { matrixFindings } from "./colors.ts";
import { slowFrames } from "./cost.ts";
import { type Finding, subjectOf } from "./finding.ts";
import { fontFindings } from "./fonts.ts";
import { partsOfLongerLines } from "./tracked.ts";

/** What `checkAss` looks for. */
export interface CheckOptions {
  /** The codes of findings to leave out. An item may hold several, separated by commas or spaces. */
  readonly ignore?: readonly string[];
  /** Also draws every frame with libass, and reports those that are too slow for real time. */
  readonly cost?: boolean;
  /** With `cost`, the ms that a frame may take. Default: as long as it is shown. */
  readonly budget?: number;
  /** With `cost`, told how far the drawing is, from 0 to 1. */
  onProgress?(fraction: number): void;
}

/** Whether a player draws an event, or an effect reads it. Other comments hold notes and templates. */
export const isInUse = (event: EventFields): boolean => !event.comment || roleOf(event) === "source";

function checkEvent(event: AssEvent, document: AssDocument, setting: LayoutSetting): Finding[] {
  const line = event.lineNumber;
  try {
    const subject = subjectOf(event, document, setting);
    const findings: Finding[] = [];
    for (const code in CHECKS) {
      const messages = CHECKS[code](subject);
      if (messages.length > 0) for (const message of new Set(messages)) findings.push({ code, message, line });
    }
    return findings;
  } catch (error) {
    if (error instanceof KirafxError) return [{ code: "past-limit", message: error.message, line }];
    throw error;
  }
}

/**
 * Looks for faults in a file as it would be saved, and returns them in the order of its lines.
 * @example
 * for (const { line, message } of checkAss(io, { ignore: ["missing-glyph"] })) console.log(line, message);
 */
export function checkAss(io: Ass, options: CheckOptions = {}): Finding[] {
  if (!(io instanceof Ass)) throw new KirafxError(`checkAss takes what Ass.load gives, not ${show(io)}`);
  checkOptions(options, "checkAss", { ignore: "any", cost: "boolean", budget: "any", onProgress: "function" });
  const { cost, budget, onProgress } = options;
  const ignored = [options.ignore ?? []].flat().flatMap((codes) => splitList(String(codes)));
  for (const code of ignored) if (!CODES.includes(code)) throw new UsageError(unknownName("finding", code, CODES));
  if (budget !== undefined && !(typeof budget === "number" && budget > 0)) {
    throw new KirafxError(`The budget must be a number of milliseconds above 0, not ${show(budget)}`);
  }
  const isChanged = io.written > 0 || io.document.edited;
  const document = isChanged ? parseAss(concatBytes([...io.chunks()]), { encoding: "utf-8" }) : io.document;
  const setting = { meta: document.meta, styles: stylesByName(document), fonts: io.fonts.quiet() };
  const events = document.events.filter(isInUse);
  const parts = lazy(() => partsOfLongerLines(events));
  const ofLines = events
    .flatMap((event) => checkEvent(event, document, setting))
    .filter(({ code, line }) => code !== "karaoke-too-long" || !parts().has(line));
  const unread = new Set(ofLines.flatMap(({ code, line }) => (code === "past-limit" ? line : [])));
  const readable = events.filter(({ lineNumber }) => !unread.has(lineNumber));
  const ofFonts = fontFindings(readable, document, setting.fonts);
  const broken = io.warnings.filter(({ code }) => code === "broken-font");
  const inOrder = [...document.warnings, ...broken, ...matrixFindings(io, document), ...ofLines, ...ofFonts].sort(
    (a, b) => (a.line ?? 0) - (b.line ?? 0),
  );
  const visible = events.filter(({ comment }) => !comment);
  return [...inOrder, ...(cost ? slowFrames(io, visible, budget, onProgress) : [])]
    .filter(({ code }) => !ignored.includes(code))
    .map((finding) => ({ ...finding, file: io.path }));
}
