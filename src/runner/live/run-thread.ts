import { setTimeout as sleep } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { describeFailure, type Failure, failed } from "../failure.ts";
import type { Job } from "../job.ts";
import { type FromWorker, SAVING, STOPPING, type ToWorker, WORKING } from "./protocol.ts";

/** A thread that warms up at once, serves one run, and can be stopped whatever the script does. */
export class RunThread<Data> {
  readonly #state = new Int32Array(new SharedArrayBuffer(4));
  readonly #worker: Worker;
  readonly #ended: Promise<Failure | undefined>;

  constructor(file: string, job: Job) {
    const worker = new Worker(file, { workerData: this.#state });
    this.#worker = worker;
    this.#ended = new Promise((resolve) => {
      let hasOutput = false;
      worker.on("message", (message: FromWorker<Data>) => {
        if (message.type === "output") hasOutput = true;
        if (message.type === "end") resolve(message.failure);
      });
      worker.on("error", (error: NodeJS.ErrnoException) => {
        resolve(
          error?.code === "ERR_WORKER_OUT_OF_MEMORY" ? failed("The script ran out of memory") : describeFailure(error),
        );
      });
      worker.on("exit", (code) => {
        resolve(
          hasOutput && code === 0 ? undefined : failed(`The script called process.exit(${code}) before it was done`),
        );
      });
    });
    this.#send({ type: "warm", job });
  }

  #send(message: ToWorker): void {
    this.#worker.postMessage(message);
  }

  /** Runs the job, and gives the reason if it fails. */
  run(job: Job, write: boolean, onMessage: (message: FromWorker<Data>) => void): Promise<Failure | undefined> {
    this.#worker.on("message", onMessage);
    this.#send({ type: "run", job, write });
    return this.#ended;
  }

  /** Ends the thread, after any save that is under way. */
  async stop(): Promise<void> {
    const alive = (): boolean => this.#worker.threadId >= 0;
    while (Atomics.compareExchange(this.#state, 0, WORKING, STOPPING) === SAVING && alive()) await sleep(10);
    await this.#worker.terminate();
  }
}
