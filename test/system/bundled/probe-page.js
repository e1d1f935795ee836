import { probe } from "./probe.js";

function probeInWorker(request) {
  const worker = new Worker(new URL("./probe-worker.js", import.meta.url), { type: "module" });
  worker.postMessage(request);
  return new Promise((resolve, reject) => {
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = ({ message }) => reject(new Error(message));
  }).finally(() => worker.terminate());
}

globalThis.probes = { page: probe, worker: probeInWorker };
