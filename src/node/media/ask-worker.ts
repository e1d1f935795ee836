import { KirafxError, locate } from "../../base/error.ts";
import type { VideoFact, VideoFacts } from "../../time/video.ts";
import { childProcess } from "../require.ts";

const STOPPED = "cannot read the video: its reader stopped";

/** The answer is the last line that the reader printed, whatever a library printed before it. */
function lastAnswer(printed: string): { value?: unknown; error?: string } | undefined {
  try {
    return JSON.parse(printed.slice(printed.lastIndexOf("\n") + 1));
  } catch {
    return undefined;
  }
}

/** Has a child process run video.worker.ts, given by its path or as its source, and waits for the answer. */
export function askWorker<Fact extends VideoFact>(
  worker: { readonly path?: string; readonly source?: string },
  file: string,
  fact: Fact,
): VideoFacts[Fact] {
  const child = childProcess().spawnSync(process.execPath, [worker.path ?? "-", fact, file], {
    input: worker.source,
    encoding: "utf8",
    maxBuffer: Number.POSITIVE_INFINITY,
    windowsHide: true,
  });
  if (child.status !== 0) throw new KirafxError(STOPPED, { file, cause: child.error });
  const { value, error } = lastAnswer(child.stdout) ?? { error: locate(STOPPED, { file }) };
  if (error !== undefined) throw new KirafxError(error);
  return value as VideoFacts[Fact];
}
