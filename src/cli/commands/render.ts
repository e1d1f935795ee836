import { statSync } from "node:fs";
import { extname } from "node:path";
import type { Command } from "commander";
import { Ass } from "../../ass/ass.ts";
import { KirafxError, show } from "../../base/error.ts";
import type { Bounds } from "../../base/geometry.ts";
import { UsageError } from "../../base/usage-error.ts";
import { selectLines } from "../../effect/selection.ts";
import { checkWritable, isSameFile } from "../../node/disk/write.ts";
import { savePng } from "../../node/png.ts";
import { mediaOf } from "../../render/media.ts";
import { VIDEO_FORMATS } from "../../render/output/video.ts";
import { Renderer, type RenderOptions } from "../../render/renderer.ts";
import { pictureViewOf, sizeOf } from "../../render/view.ts";
import { formatTime } from "../../time/ass-time.ts";
import type { TimeSpan } from "../../time/span.ts";
import { addLoadOptions, type LoadFlags, loadOptionsOf } from "../options/load.ts";
import { addPictureOptions, type PictureFlags } from "../options/picture.ts";
import { formatSize, print, printable, printWarning } from "../print.ts";
import { ProgressBar } from "../progress-bar.ts";
import { spanOf } from "../render-span.ts";

type Flags = LoadFlags & PictureFlags;
type Kind = "frame" | "sheet" | "gif" | "video";

const SMALL_WIDTH = 640;

function kindOf(output: string, flags: Flags): Kind {
  const extension = extname(output).toLowerCase();
  const isOne = (flags.at ?? flags.frame) !== undefined;
  if (extension === ".png") return isOne ? "frame" : "sheet";
  if (extension !== ".gif" && !Object.hasOwn(VIDEO_FORMATS, extension)) {
    throw new UsageError(`The output's name must end in .png, .gif, .mp4, .webm or .mkv, not ${show(output)}`);
  }
  if (isOne) throw new UsageError(`--at and --frame make a PNG. For a ${extension}, give --line, or --from and --to`);
  if (flags.frames ?? flags.columns) throw new UsageError("--frames and --columns are for a contact sheet, a .png");
  return extension === ".gif" ? "gif" : "video";
}

function keepStyles(io: Ass, style: readonly string[]): void {
  const { lines } = io;
  const kept = new Set(selectLines(lines, { style }, lines));
  for (const line of lines) if (!kept.has(line)) io.document.changeEvent(line.event, { comment: true });
}

/** The ink of a span with some room around it. */
function inkCrop(io: Ass, span: TimeSpan, { size }: Flags): Bounds | undefined {
  const ink = new Renderer(io, { videoSize: size }).inkBounds(span);
  const room = io.meta.playResY / 50;
  return ink && { left: ink.left - room, top: ink.top - room, right: ink.right + room, bottom: ink.bottom + room };
}

function optionsOf(io: Ass, span: TimeSpan, flags: Flags, kind: Kind): RenderOptions {
  const { video: found, note } = mediaOf(io);
  const isOverVideo = found !== undefined && (kind === "video" || flags.video !== undefined);
  const { background = isOverVideo ? "video" : undefined, crop: wanted = kind === "sheet" } = flags;
  if (background === "video" && note) throw new KirafxError(note);
  if (background === undefined && kind === "video") printWarning({ code: "no-video", message: `${note}` });
  const video = background === "video" ? found : undefined;
  const view = { videoSize: flags.size, crop: wanted === true ? inkCrop(io, span, flags) : wanted || undefined };
  const isSmall =
    (kind === "sheet" || kind === "gif") && sizeOf(pictureViewOf(io, view, video).region).width > SMALL_WIDTH;
  const width = flags.width ?? (isSmall ? SMALL_WIDTH : undefined);
  return { ...view, width, ...(video === undefined ? { background } : { video }) };
}

async function run(input: string, flags: Flags): Promise<void> {
  const { output = `${input.slice(0, input.length - extname(input).length)}.png`, frames, columns } = flags;
  const kind = kindOf(output, flags);
  const io = await Ass.load(input, { ...loadOptionsOf(flags), onWarning: printWarning });
  const { video, audio } = mediaOf(io);
  if ([input, video, audio].some((file) => file !== undefined && isSameFile(file, output))) {
    throw new KirafxError("that is the input or its video. Name another file with -o", { file: output });
  }
  checkWritable(output);
  const span = spanOf(io, flags, kind === "video");
  if (flags.style) keepStyles(io, flags.style);
  const options = optionsOf(io, span, flags, kind);
  const renderer = new Renderer(io, options);
  const bar = new ProgressBar();
  const onProgress = (fraction: number): void => bar.update(fraction);
  const save: Record<Kind, () => Promise<void>> = {
    frame: () => savePng(renderer.frame(span.startTime), output),
    sheet: () => savePng(renderer.contactSheet(span, { frames, columns }), output),
    gif: () => renderer.saveGif(output, span, { onProgress }),
    video: () => renderer.saveVideo(output, span, { audio: audio ?? video, onProgress }),
  };
  await save[kind]().finally(() => bar.clear());

  const [start, end] = [span.startTime, span.endTime].map(formatTime);
  const when = kind === "frame" ? `at ${start}` : `from ${start} to ${end}`;
  const size = `${kind === "sheet" ? "tiles of " : ""}${renderer.width}x${renderer.height}`;
  print(`Wrote ${printable(output)}: ${size} ${when}, ${formatSize(statSync(output).size)}`);
  const isBlank = !io.document.events.some(
    (e) => !e.comment && e.startTime < span.endTime && e.endTime > span.startTime,
  );
  if (isBlank) printWarning({ code: "nothing-drawn", message: `No line is on screen ${when}`, file: input });
}

const EXAMPLES = `
Examples:
  kirafx render song.fx.ass --at 0:12.5 -o frame.png
  kirafx render song.fx.ass --line 3 --pad 300ms -o sheet.png
  kirafx render song.fx.ass --from 10 --to 15 --crop ink -o line.gif
  kirafx render song.fx.ass --video op.mkv -o op.mp4`;

export default function render(command: Command): void {
  command
    .description("Draws subtitles with libass: one frame, a contact sheet, an animated GIF, or with ffmpeg a video.")
    .argument("<input>", "the subtitle file")
    .addHelpText("after", EXAMPLES);
  addLoadOptions(addPictureOptions(command)).action(run);
}
