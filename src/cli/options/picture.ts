import { type Command, InvalidArgumentError, Option } from "commander";
import type { Bounds, Size } from "../../base/geometry.ts";
import { splitList } from "../../base/lists.ts";
import { Color } from "../../color/color.ts";
import { repeated, timeFlag } from "./parse.ts";

/** The flags that `addPictureOptions` adds. */
export interface PictureFlags {
  readonly output?: string;
  readonly at?: number;
  readonly frame?: number;
  readonly line?: number;
  readonly from?: number;
  readonly to?: number;
  readonly pad?: number;
  readonly style?: string[];
  readonly width?: number;
  readonly size?: Size;
  /** True crops to the ink. */
  readonly crop?: Bounds | boolean;
  readonly background?: string;
  readonly frames?: number;
  readonly columns?: number;
}

/** The parser for a flag that takes a whole number from `least` to `most`. */
export const wholeFlag =
  (least: number, most = 999_999_999) =>
  (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Write a whole number from ${least}${most < 999_999_999 ? ` to ${most}` : " up"}.`);
  };

function sizeFlag(text: string): Size {
  const [, width, height] = /^([1-9]\d{0,5})[x×]([1-9]\d{0,5})$/i.exec(text) ?? [];
  if (!width) throw new InvalidArgumentError("Write a size as 1920x1080.");
  return { width: Number(width), height: Number(height) };
}

function cropFlag(text: string): Bounds | boolean {
  if (text === "ink" || text === "none") return text === "ink";
  const [left, top, right, bottom, ...rest] = splitList(text).map(Number);
  if (left < right && top < bottom && rest.length === 0) return { left, top, right, bottom };
  throw new InvalidArgumentError("Write ink, none, or left,top,right,bottom in script pixels, such as 0,0,1280,200.");
}

function backgroundFlag(text: string): string {
  try {
    if (text !== "checker" && text !== "video") Color.parse(text);
    return text;
  } catch {
    throw new InvalidArgumentError('Write video, checker, or a colour such as black or "#202030".');
  }
}

/** Adds the flags that say what to draw and how. */
export function addPictureOptions(command: Command): Command {
  const time = (flags: string, description: string): Option => new Option(flags, description).argParser(timeFlag);
  const span = ["line", "from", "to", "pad", "frames", "columns"];
  return command
    .option("-o, --output <file>", "a .png, .gif, .mp4, .webm or .mkv (default: <input>.png)")
    .optionsGroup("What to draw (default: the whole file):")
    .addOption(time("--at <time>", "one picture, at a time such as 1:02.5").conflicts(["frame", ...span]))
    .addOption(new Option("--frame <number>", "one picture, of a video frame").argParser(wholeFlag(0)).conflicts(span))
    .addOption(
      new Option("--line <number>", "the time of a line, by its number in Aegisub")
        .argParser(wholeFlag(1))
        .conflicts(["from", "to"]),
    )
    .addOption(time("--from <time>", "the start of a range"))
    .addOption(time("--to <time>", "the end of a range"))
    .addOption(time("--pad <time>", "this much more before and after, such as 300ms"))
    .option("--style <names>", "only events with one of these styles; * stands for any text", repeated)
    .optionsGroup("The picture:")
    .option(
      "--width <pixels>",
      "scale it to this width (default: full size; 640 at most for a GIF or a tile)",
      wholeFlag(1),
    )
    .option("--size <WxH>", "draw as on a video of this size", sizeFlag)
    .option("--crop <part>", "ink, none, or left,top,right,bottom (default: ink for a sheet, else none)", cropFlag)
    .option("--background <ground>", "a colour, checker, or video", backgroundFlag)
    .option("--frames <count>", "pictures on a contact sheet (default: 12)", wholeFlag(1))
    .option("--columns <count>", "pictures in a row of a contact sheet", wholeFlag(1))
    .optionsGroup("Options:");
}
