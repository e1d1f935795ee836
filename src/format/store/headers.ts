import { KirafxError, show } from "../../base/error.ts";
import { oneLine, readInteger, readSwitch, splitEntry, trimBlanks, trimBlanksEnd } from "../lines/values.ts";
import type { Meta } from "../meta.ts";
import type { Rows } from "./rows.ts";
import { addSection, lastUnder, slotsUnder, titleAt, titlesNamed } from "./sections.ts";
import { readVideoAspect } from "./video-aspect.ts";

interface Header {
  readonly slot: number;
  readonly key: string;
  readonly value: string;
}

/** The `Key: value` lines of `[Script Info]` and of Aegisub's project section. */
export function listHeaders(rows: Rows): Header[] {
  const titles = rows.titles.filter((slot) => {
    const { zone, name } = titleAt(rows, slot);
    return zone === "info" || name.toLowerCase() === "aegisub project garbage";
  });
  return [...slotsUnder(rows, titles)]
    .filter((slot) => rows.at(slot).kind === "entry")
    .map((slot) => ({ slot, ...splitEntry(rows.line(slot)) }));
}

/** The header that counts: of several with one key, the last. */
export function findHeader(rows: Rows, key: string): Header | undefined {
  return listHeaders(rows).findLast((header) => header.key === key);
}

/** Changes a header's value in its line, adds the header to `[Script Info]`, or removes it. */
export function writeHeader(rows: Rows, key: string, value: string | undefined): void {
  if (typeof key !== "string" || !/^[^\s:;![][^:\r\n\0]*$/.test(key)) {
    throw new KirafxError(`${show(key)} cannot name a header. Use a plain name such as "Title"`);
  }
  if (value === undefined) {
    for (const header of listHeaders(rows)) if (header.key === key) rows.remove(header.slot);
    return;
  }
  const old = findHeader(rows, key);
  const text = trimBlanks(oneLine(value));
  if (old) {
    const line = rows.line(old.slot);
    const end = trimBlanksEnd(line).length;
    const changed = old.value ? line.slice(0, end - old.value.length) + text + line.slice(end) : `${key}: ${text}`;
    rows.set(old.slot, { kind: "entry", line: changed });
    return;
  }
  const firstKnown = rows.titles.find((slot) => titleAt(rows, slot).known);
  const title = titlesNamed(rows, "Script Info")[0] ?? addSection(rows, "Script Info", firstKnown);
  rows.insert(lastUnder(rows, title), { kind: "entry", line: `${key}: ${text}` });
}

/** libass's rule for a script that gives one side of its resolution, or neither. */
function playResolution(x: number, y: number): [number, number] {
  if (x > 0) return [x, y > 0 ? y : x === 1280 ? 1024 : Math.max(1, Math.floor((x * 3) / 4))];
  return y > 0 ? [y === 1024 ? 1280 : Math.floor((y * 4) / 3), y] : [384, 288];
}

/** What the headers say. `scaledByDefault` is what libass assumes of this file without the header. */
export function readMeta(rows: Rows, scaledByDefault: boolean): Meta {
  const values = new Map(listHeaders(rows).map(({ key, value }) => [key, value]));
  const whole = (key: string): number => readInteger(values.get(key) ?? "");
  const [playResX, playResY] = playResolution(whole("PlayResX"), whole("PlayResY"));
  const layoutResX = whole("LayoutResX");
  const layoutResY = whole("LayoutResY");
  const scaled = values.get("ScaledBorderAndShadow");
  const videoAspect = readVideoAspect(values);
  const texts = {
    language: values.get("Language")?.slice(0, 2),
    title: values.get("Title"),
    video: values.get("Video File"),
    audio: values.get("Audio File") ?? values.get("Audio URI"),
    timecodes: values.get("Timecodes File") ?? values.get("VFR File"),
  };
  return {
    playResX,
    playResY,
    ...(layoutResX > 0 && layoutResY > 0 && { layoutResX, layoutResY }),
    ...(videoAspect !== undefined && { videoAspect }),
    wrapStyle: [1, 2, 3].includes(whole("WrapStyle")) ? whole("WrapStyle") : 0,
    scaledBorderAndShadow: scaled === undefined ? scaledByDefault : readSwitch(scaled),
    kerning: readSwitch(values.get("Kerning") ?? ""),
    ...Object.fromEntries(Object.entries(texts).filter(([, text]) => text)),
  };
}
