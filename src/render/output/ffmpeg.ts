import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { resolve } from "node:path";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { KirafxError } from "../../base/error.ts";

const QUIET = ["-hide_banner", "-v", "error", "-nostdin"];

/** A path as ffmpeg must be given it, so that no name is taken for an option, a protocol or an address. */
export const ffmpegPath = (path: string): string => `file:${resolve(path)}`;

/** The arguments that open a file from `ms` on, without letting a playlist reach the network. */
export function ffmpegInput(path: string, ms: number): string[] {
  const seek = ms > 0 ? ["-ss", (ms / 1000).toFixed(4)] : [];
  return ["-protocol_whitelist", "file", ...seek, "-i", ffmpegPath(path)];
}

function failure(cause: NodeJS.ErrnoException | undefined, log: string): KirafxError {
  if (cause?.code === "ENOENT") {
    return new KirafxError(
      "Video needs ffmpeg, which is not on the PATH. Install it, or make a PNG or GIF with no video",
    );
  }
  const reason = log.trim().split(/\r?\n/).slice(0, 2).join("; ") || cause?.message || "it was stopped";
  return new KirafxError(`ffmpeg failed: ${reason}`, { cause });
}

/** Runs ffmpeg and returns up to `size` bytes of its output. */
export function ffmpegOutput(args: readonly string[], size: number): Uint8Array {
  const { error, status, stdout, stderr } = spawnSync("ffmpeg", [...QUIET, ...args], {
    maxBuffer: size + 1_000_000,
    windowsHide: true,
  });
  if (error || status !== 0) throw failure(error, `${stderr ?? ""}`);
  return stdout;
}

/** Runs ffmpeg, feeding it `input` no faster than it reads. */
export async function feedFfmpeg(args: readonly string[], input: Iterable<Uint8Array>): Promise<void> {
  const child = spawn("ffmpeg", [...QUIET, ...args], { stdio: ["pipe", "ignore", "pipe"], windowsHide: true });
  let log = "";
  child.stderr.on("data", (chunk) => {
    if (log.length < 2000) log += chunk;
  });
  const [closed, fed] = await Promise.allSettled([
    once(child, "close"),
    pipeline(Readable.from(input, { highWaterMark: 2 }), child.stdin),
  ]);
  if (fed.status === "rejected" && fed.reason instanceof KirafxError) throw fed.reason;
  if (closed.status === "rejected") throw failure(closed.reason, log);
  if (closed.value[0] !== 0) throw failure(undefined, log);
  if (fed.status === "rejected" && fed.reason?.code !== "EPIPE") throw failure(fed.reason, log);
}
