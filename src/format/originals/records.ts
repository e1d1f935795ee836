import { utf8Length } from "../../base/bytes.ts";
import { KirafxError, type Place } from "../../base/error.ts";
import { checkLimit } from "../../base/limits.ts";

const VERSION = 1;
const KEY = /^kirafx\.(lines|file)\.(\d{1,9})$/;

/** An event as it was. */
export interface StoredEvent {
  readonly line: string;
  /** The line's Format, if it is not the standard one. */
  readonly format?: string;
  /** The extradata that no other event names, which Aegisub therefore drops: id, key and value. */
  readonly data?: readonly (readonly [number, string, string])[];
}

/** Stands in each event that a run made from these. Added events have none. */
export interface LinesRecord {
  readonly events: readonly StoredEvent[];
}

/** What a run changed besides single events. It stands in a comment of its own. */
export interface FileRecord {
  /** Each changed header's key and line; null if the run added it. */
  readonly headers: readonly (readonly [string, string | null])[];
  /** Each changed style's name, line and Format; only the name if the run added it. */
  readonly styles: readonly (readonly [string, string?, string?])[];
  /** Every line among the events, in order: its fingerprint, or all of it if it was removed. */
  readonly order?: readonly (string | StoredEvent)[];
  /** Whether the run wrote `fx` lines. */
  readonly generated?: boolean;
}

interface Records {
  lines: LinesRecord;
  file: FileRecord;
}

/** Aegisub keeps one record a key for each event, so each run has keys of its own. Runs count from 1. */
export const recordKey = (kind: keyof Records, step: number): string => `kirafx.${kind}.${step}`;

export function readKey(key = ""): { kind: keyof Records; step: number } | undefined {
  const [, kind, step] = KEY.exec(key) ?? [];
  return kind === "lines" || kind === "file" ? { kind, step: Number(step) } : undefined;
}

export function writeRecord(record: LinesRecord | FileRecord): string {
  const text = JSON.stringify({ version: VERSION, ...record });
  const escapes = text.length - text.replace(/[#,:|]/g, "").length;
  checkLimit("lineLength", utf8Length(text) + 2 * escapes + 64, "Length of the line that stores the originals");
  return text;
}

type Test = (value: never) => boolean;

const isLine = (value: unknown): boolean => typeof value === "string" && !/[\r\n]/.test(value);
const isList = (value: unknown, test: Test): boolean =>
  Array.isArray(value) && value.every((item) => test(item as never));
const isData = (item: unknown[]): boolean =>
  Array.isArray(item) && Number.isSafeInteger(item[0]) && typeof item[1] === "string" && typeof item[2] === "string";
const isEvent = (event: StoredEvent | null): boolean =>
  /^\uFEFF*[ \t]*(?:Dialogue|Comment):/.test(event?.line ?? "") &&
  isList([event?.line, event?.format ?? ""], isLine) &&
  isList(event?.data ?? [], isData);

const IS_SOUND: Record<keyof Records, Test> = {
  lines: ({ events }: LinesRecord) => isList(events, isEvent),
  file: ({ headers, styles, order = [] }: FileRecord) =>
    isList(headers, (item: unknown[]) => Array.isArray(item) && isList([item[0], item[1] ?? ""], isLine)) &&
    isList(styles, (item: unknown[]) => isList(item, isLine) && item.length > 0) &&
    isList(order, (item: StoredEvent) => isLine(item) || isEvent(item)),
};

function parseJson(text: string): { version?: unknown } | null {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}

export function readRecord<Kind extends keyof Records>(kind: Kind, text: string, place: Place): Records[Kind] {
  const record = parseJson(text);
  if (record?.version === VERSION && IS_SOUND[kind](record as never)) return record as Records[Kind];
  if (typeof record?.version === "number" && record.version > VERSION) {
    throw new KirafxError("This line's original was stored by a newer kirafx. Update kirafx to revert it", place);
  }
  throw new KirafxError("This line's stored original is damaged. Leave the line out of the selection", place);
}
