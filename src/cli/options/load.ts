import { existsSync } from "node:fs";
import { type Command, InvalidArgumentError, Option } from "commander";
import type { LoadOptions } from "../../ass/ass.ts";
import { KirafxError } from "../../base/error.ts";
import { type Limits, limits, setLimits } from "../../base/limits.ts";
import { unknownName } from "../../base/names.ts";
import { isAspect } from "../../format/store/video-aspect.ts";
import { parseDummyVideo } from "../../time/dummy-video.ts";
import { frameLength } from "../../time/rate.ts";
import { repeated } from "./parse.ts";

/** The flags that `addLoadOptions` adds. */
export interface LoadFlags
  extends Pick<LoadOptions, "strictFonts" | "encoding" | "verticalKanji" | "furigana" | "aspect" | "metrics"> {
  readonly fonts?: string[];
  readonly fps?: string;
  readonly video?: string;
  readonly timecodes?: string;
  readonly limit?: Partial<Limits>;
}

function limitFlag(text: string, earlier: Partial<Limits> = {}): Partial<Limits> {
  const [name, amount] = text.split("=");
  if (!Object.hasOwn(limits, name)) throw new InvalidArgumentError(unknownName("limit", name, Object.keys(limits)));
  const value = Number(amount?.replace(/[\s,_]/g, ""));
  if (!(value > 0)) throw new InvalidArgumentError(`Write it as ${name}=N, with a number above 0.`);
  return { ...earlier, [name]: value };
}

function rateFlag(text: string): string {
  try {
    frameLength(text);
    return text;
  } catch (error) {
    throw new InvalidArgumentError((error as Error).message);
  }
}

function aspectFlag(text: string): number {
  const [width, height = 1, ...extra] = text.split(/[:/x]/).map(Number);
  if (extra.length === 0 && isAspect(width / height)) return width / height;
  throw new InvalidArgumentError("Write the video's shape as 16:9, 1.778 or 1920x1080.");
}

function applyFlags({ limit = {}, video, timecodes }: LoadFlags): void {
  setLimits(limit);
  // These are read only if frames are needed, so a misspelt name would otherwise pass unseen.
  for (const [flag, file] of Object.entries({ video, timecodes })) {
    if (file === undefined || existsSync(file) || parseDummyVideo(file)) continue;
    throw new KirafxError(`no such file, for --${flag}`, { file });
  }
}

/** Adds the flags on how a subtitle file is read. `--limit` takes hold before the command's action runs. */
export function addLoadOptions(command: Command): Command {
  return command
    .optionsGroup("Reading the input:")
    .option("--fonts <path>", "a font file or folder to look in first (repeatable)", repeated)
    .option("--strict-fonts", "make a missing font or glyph an error")
    .option("--encoding <name>", "the input's encoding, if the guess is wrong")
    .option("--vertical-kanji", "stack the characters of lines aligned to the middle row")
    .option("--furigana", "read 漢|かん in syllables as furigana")
    .option("--no-furigana", "take | and # for text, whatever the effect would do")
    .addOption(new Option("--metrics <renderer>", "whose measurements to match").choices(["libass", "aegisub"]))
    .option("--fps <rate>", "the frame rate, such as 24000/1001", rateFlag)
    .option("--video <file>", "the video, for frame times and its shape")
    .option("--aspect <ratio>", "the video's shape, such as 16:9, if there is no video to read", aspectFlag)
    .option("--timecodes <file>", "a timecode file, for frame times")
    .option("--limit <name=N>", "raise a size limit (repeatable)", limitFlag)
    .optionsGroup("Options:")
    .hook("preAction", () => applyFlags(command.opts<LoadFlags>()));
}

/** `object` without its undefined fields, so that spreading it overrides only what was given. */
export function given<T extends object>(object: T): T {
  return Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined)) as T;
}

/** The options of `Ass.load` that the flags ask for, as plain data. Add `onWarning: printWarning` to show warnings. */
export function loadOptionsOf(flags: LoadFlags): LoadOptions {
  const { fonts, strictFonts, encoding, verticalKanji, furigana, aspect, metrics, fps, video, timecodes } = flags;
  const timestamps = (fps ?? video ?? timecodes) === undefined ? undefined : given({ fps, video, timecodes });
  return given({ fonts, strictFonts, encoding, verticalKanji, furigana, aspect, metrics, timestamps });
}
