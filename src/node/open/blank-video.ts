import type { AssDocument } from "../../format/document.ts";
import { parseDummyVideo } from "../../time/dummy-video.ts";
import { frameLength } from "../../time/rate.ts";
import { tryStat } from "../disk/read.ts";
import { writeFileAtomic } from "../disk/write.ts";
import { cachePath } from "../paths.ts";

/** One frame of 2×2 dark blue pixels in YUV4MPEG2. */
const FRAME = Buffer.from([...Buffer.from("FRAME\n"), 44, 44, 44, 44, 143, 122]);
const MOST_FRAMES = 1_000_000;

/** Makes the video unless it is there. Another mpv may be playing it, and Windows would not let it be replaced. */
async function ensureFile(file: string, header: string, frames: number): Promise<void> {
  const isThere = (): boolean => tryStat(file)?.size === header.length + frames * FRAME.length;
  if (isThere()) return;
  try {
    await writeFileAtomic(file, [header, Buffer.alloc(frames * FRAME.length, FRAME)]);
  } catch (error) {
    if (!isThere()) throw error;
  }
}

/**
 * mpv's last arguments for a plain background that is as large and as long as the subtitles. mpv cannot seek back in
 * a generated `av://lavfi:` source, so this is a real file of tiny frames. `--lavfi-complex` enlarges them: after `--vf`
 * libass would still be told the tiny size, and scale `\blur` by it.
 */
export async function blankVideo({ meta, events }: AssDocument): Promise<string[]> {
  const dummy = parseDummyVideo(meta.video ?? "");
  const isUsual = dummy && /^[1-9]\d{0,2}(\.\d{1,6})?$|^[1-9]\d{4}\/100[01]$/.test(dummy.fps);
  const length = frameLength(isUsual ? dummy.fps : "24000/1001");
  const end = events.reduce((latest, { endTime }) => Math.max(latest, endTime), 0);
  // Whole minutes, so that the cache holds few of these.
  const count = Math.min(MOST_FRAMES, Math.ceil(((Math.floor(end / 60_000) + 1) * 60_000) / length.valueOf()));
  const { n, d } = length.inverse().mul(1000);
  const file = cachePath("mpv", `blank-${n}-${d}-${count}.y4m`);
  await ensureFile(file, `YUV4MPEG2 W2 H2 F${n}:${d} Ip A1:1 C420jpeg\n`, count);
  const { width, height } = dummy?.size ?? { width: meta.playResX, height: meta.playResY };
  const scale = Math.min(1, 4096 / Math.max(width, height));
  const size = [width, height].map((side) => 2 * Math.ceil((side * scale) / 2)).join(":");
  return [`--lavfi-complex=[vid1]scale=${size}:flags=neighbor,setsar=1[vo]`, "--force-media-title=kirafx", "--", file];
}
