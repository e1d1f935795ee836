import { resolve } from "node:path";
import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { Ass, type SaveSummary } from "../../ass/ass.ts";
import { flushOutput } from "../flush-output.ts";
import type { Job, JobHooks } from "../job.ts";
import { prepareThread, runJob } from "../run-job.ts";
import { libraryUrl } from "../script/compile.ts";
import { importUrl } from "../script/import.ts";
import { watchThread } from "./footprint.ts";
import { type FromWorker, SAVING, type ToWorker, WORKING } from "./protocol.ts";

/** The least time between reports of progress, in ms. Each makes the page repaint, which takes CPU from the run. */
const REPORT_INTERVAL = 300;

/** Loads the library, the shaper and the input's fonts while the user is still typing. */
async function warm({ input, load }: Job): Promise<void> {
  await importUrl(libraryUrl());
  if (input === undefined) return;
  const io = await Ass.load(input, { ...load, onWarning: () => {} });
  for (const line of new Map(io.sources.map((source) => [source.style, source])).values()) line.width;
}

async function uninterrupted(write: () => Promise<SaveSummary>): Promise<SaveSummary | undefined> {
  const state: Int32Array = workerData;
  if (Atomics.compareExchange(state, 0, WORKING, SAVING) !== WORKING && Atomics.load(state, 0) !== SAVING)
    return undefined;
  try {
    return await write();
  } finally {
    Atomics.store(state, 0, WORKING);
  }
}

function hooksFor<Data>(port: MessagePort, writes: boolean, collect?: (io: Ass) => Data | Promise<Data>): JobHooks {
  const send = (message: FromWorker<Data>, ...moved: ArrayBuffer[]): void => port.postMessage(message, moved);
  let reportedAt = performance.now();
  return {
    onFiles: (files) => send({ type: "files", files }),
    onSteps: (steps) => send({ type: "steps", steps }),
    onWarning: (warning) => send({ type: "warning", warning }),
    onProgress({ fraction }) {
      if (performance.now() - reportedAt < REPORT_INTERVAL) return;
      reportedAt = performance.now();
      send({ type: "progress", fraction });
    },
    async onOutput({ io, path, work, write }) {
      if (writes) send({ type: "saving", file: resolve(path) });
      const saved = writes ? await uninterrupted(write) : undefined;
      const bytes = writes ? undefined : new Uint8Array(Buffer.concat([...io.chunks(path)]));
      const output = { path, work, saved, bytes, data: await collect?.(io) };
      send({ type: "output", output }, ...(bytes ? [bytes.buffer] : []));
      return saved;
    },
  };
}

/**
 * The body of a `LiveRunner`'s worker. `collect` takes more from the finished `io`,
 * such as boxes and fonts; its result must be plain data.
 */
export function serveRun<Data>(collect?: (io: Ass) => Data | Promise<Data>): void {
  const port = parentPort as MessagePort;
  let warming: Promise<unknown> | undefined;
  port.on("message", async (message: ToWorker) => {
    if (message.type === "warm") {
      // Whatever is wrong with the input, the run will say.
      warming = warm(message.job).catch(() => {});
      return;
    }
    await warming;
    prepareThread(message.job);
    const isAsBefore = watchThread(await importUrl(libraryUrl()));
    port.unref();
    const failure = await runJob(message.job, hooksFor(port, message.write, collect));
    // What the script printed travels through the main thread, and must arrive before this one is stopped.
    port.ref();
    await flushOutput();
    port.postMessage({ type: "end", failure, isClean: !failure && isAsBefore() } satisfies FromWorker<Data>);
  });
}
