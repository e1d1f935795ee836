import { setTimeout as sleep } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { describeFailure, type Failure, failed } from "../failure.ts";
import type { Job } from "../job.ts";
import { type FromWorker, SAVING, STOPPING, type ToWorker, WORKING } from "./protocol.ts";

/** In MB. An effect makes many short-lived values, and with this much room few are copied before they die. */
const NURSERY = 192;

/** A thread that warms up at once, serves runs one at a time, and can be stopped whatever the script does. */
export class RunThread<Data> {
  /** Whether its last run ended well and left nothing behind, so that it can serve another. */
  isClean = false;
  readonly #state = new Int32Array(new SharedArrayBuffer(4));
  readonly #worker: Worker;
  /** Settles when the thread dies. */
  readonly #died: Promise<Failure | undefined>;
  #hasOutput = false;

  constructor(file: string, job: Job) {
    const worker = new Worker(file, { workerData: this.#state, resourceLimits: { maxYoungGenerationSizeMb: NURSERY } });
    this.#worker = worker;
    this.#died = new Promise((resolve) => {
      worker.on("error", (error: NodeJS.ErrnoException) => {
        resolve(
          error?.code === "ERR_WORKER_OUT_OF_MEMORY" ? failed("The script ran out of memory") : describeFailure(error),
        );
      });
      worker.on("exit", (code) => {
        this.isClean = false;
        const isDone = this.#hasOutput && code === 0;
        resolve(isDone ? undefined : failed(`The script called process.exit(${code}) before it was done`));
      });
    });
    this.#send({ type: "warm", job });
  }

  #send(message: ToWorker): void {
    this.#worker.postMessage(message);
  }

  /** Runs the job, and gives the reason if it fails. */
  run(job: Job, write: boolean, onMessage: (message: FromWorker<Data>) => void): Promise<Failure | undefined> {
    this.isClean = this.#hasOutput = false;
    return new Promise((resolve) => {
      const listen = (message: FromWorker<Data>): void => {
        if (message.type === "output") this.#hasOutput = true;
        onMessage(message);
        if (message.type !== "end") return;
        this.#worker.off("message", listen);
        this.isClean = message.isClean;
        resolve(message.failure);
      };
      this.#worker.on("message", listen);
      void this.#died.then(resolve);
      this.#send({ type: "run", job, write });
    });
  }

  /** Ends the thread, after any save that is under way. */
  async stop(): Promise<void> {
    const alive = (): boolean => this.#worker.threadId >= 0;
    while (Atomics.compareExchange(this.#state, 0, WORKING, STOPPING) === SAVING && alive()) await sleep(10);
    await this.#worker.terminate();
  }
}
