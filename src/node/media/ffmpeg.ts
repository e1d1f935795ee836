import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { statSync } from "node:fs";
import { resolve } from "node:path";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { KirafxError } from "../../base/error.ts";
import { fileError } from "../disk/read.ts";
import { onInterrupt } from "../interrupts.ts";

const QUIET = ["-hide_banner", "-v", "error", "-nostdin"];

/** A path as ffmpeg must be given it, so that no name is taken for an option, a protocol or an address. */
export const ffmpegPath = (path: string): string => `file:${resolve(path)}`;

/** The arguments that open a file from `ms` on, without letting a playlist reach the network. */
export function ffmpegInput(path: string, ms: number): string[] {
  try {
    statSync(path);
  } catch (cause) {
    throw fileError("read the video or sound", path, cause);
  }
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

/**
 * What ffmpeg prints when it cannot read or write a file. Version 5.1 may still exit with 0 after that. Its other
 * complaints are those of a decoder about a damaged frame, which it conceals as a player would.
 */
const FILE_FAULT =
  /^.*(?:Error (?:writing|closing|muxing)|av_interleaved_write_frame|No space left|quota exceeded|File too large|Input\/output error|I\/O error|Broken pipe).*$/im;

/** Throws unless both ffmpeg's exit code and what it printed say that it did its work. */
function checkOutcome(code: number | null, log: string): void {
  const [fault] = FILE_FAULT.exec(log) ?? [];
  if (fault !== undefined || code !== 0) throw failure(undefined, fault ?? log);
}

/** Runs ffmpeg and returns up to `size` bytes of its output. */
export function ffmpegOutput(args: readonly string[], size: number): Uint8Array {
  const { error, status, stdout, stderr } = spawnSync("ffmpeg", [...QUIET, ...args], {
    maxBuffer: size + 1_000_000,
    windowsHide: true,
  });
  if (error) throw failure(error, `${stderr ?? ""}`);
  checkOutcome(status, `${stderr}`);
  return stdout;
}

/** How much is kept of the start of ffmpeg's complaints, which has the cause, and of their end. */
const LOG_KEPT = 2000;

/** Waits for a running ffmpeg to end, and gives what it printed, or throws if it failed. It never outlives this process. */
async function outcomeOf(child: ChildProcess): Promise<string> {
  const release = onInterrupt(() => child.kill("SIGKILL"));
  let log = "";
  child.stderr?.setEncoding("utf8").on("data", (text: string) => {
    log += text;
    if (log.length > 2 * LOG_KEPT) log = log.slice(0, LOG_KEPT) + log.slice(-LOG_KEPT);
  });
  try {
    const [code] = await once(child, "close").catch((cause) => Promise.reject(failure(cause, log)));
    checkOutcome(code, log);
    return log;
  } finally {
    release();
  }
}

/** Runs ffmpeg and gives its output in pieces of `length` bytes, no faster than they are taken. */
export async function* streamFfmpeg(args: readonly string[], length: number): AsyncGenerator<Uint8Array> {
  const child = spawn("ffmpeg", [...QUIET, ...args], { stdio: ["ignore", "pipe", "pipe"], windowsHide: true });
  const outcome = outcomeOf(child);
  // A failure is thrown once the output has ended, or not at all if the taker stops first.
  outcome.catch(() => {});
  try {
    let piece = Buffer.allocUnsafe(length);
    let filled = 0;
    for await (const chunk of child.stdout as AsyncIterable<Buffer>) {
      for (let used = 0; used < chunk.length; ) {
        const copied = chunk.copy(piece, filled, used);
        used += copied;
        filled += copied;
        if (filled < length) continue;
        yield piece;
        piece = Buffer.allocUnsafe(length);
        filled = 0;
      }
    }
    await outcome;
  } finally {
    child.kill("SIGKILL");
  }
}

/** Runs ffmpeg, feeding it `input` no faster than it reads, and gives the complaints that did not stop it. */
export async function feedFfmpeg(args: readonly string[], input: Iterable<Uint8Array>): Promise<string> {
  const child = spawn("ffmpeg", [...QUIET, ...args], { stdio: ["pipe", "ignore", "pipe"], windowsHide: true });
  const [outcome, fed] = await Promise.allSettled([
    outcomeOf(child),
    pipeline(Readable.from(input, { highWaterMark: 2 }), child.stdin),
  ]);
  if (fed.status === "rejected" && fed.reason instanceof KirafxError) throw fed.reason;
  if (outcome.status === "rejected") throw outcome.reason;
  if (fed.status === "rejected" && fed.reason?.code !== "EPIPE") throw failure(fed.reason, outcome.value);
  return outcome.value;
}
