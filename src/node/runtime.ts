import { AsyncLocalStorage } from "node:async_hooks";
import { setImmediate } from "node:timers/promises";
import type { Runtime, WorkContext } from "../base/platform/runtime.ts";
import { v8 } from "./require.ts";

function createContext<T>(): WorkContext<T> {
  const storage = new AsyncLocalStorage<T>();
  return { run: (value, work) => storage.run(value, work), current: () => storage.getStore() };
}

function processorTime(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

export const runtime: Runtime = {
  createContext,
  processorTime,
  heapLimit: () => v8().getHeapStatistics().heap_size_limit,
  nextTurn: () => setImmediate(),
};
