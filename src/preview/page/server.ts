import type { PreviewState } from "../protocol.ts";
import { toast } from "./dom.ts";
import { request } from "./request.ts";
import { oneAtATime } from "./signal.ts";
import { connected, frames, progress, result, state } from "./store.ts";

/** Asks the server to do something, and shows what it says of it. */
export async function command(path: string, body: object = {}): Promise<void> {
  try {
    const headers = { "content-type": "application/json" };
    const message = await (await request(path, { method: "POST", headers, body: JSON.stringify(body) })).text();
    if (message !== "") toast(message);
  } catch (error) {
    toast((error as Error).message, "bad");
  }
}

/** A new result is shown once its frames are here, so that the playhead always has a frame to stand on. */
const adoptResult = oneAtATime(async () => {
  const next = state.value?.result;
  if (!next || next.id === result.value?.id) return;
  const answer = await request("/frames").catch(() => undefined);
  // If the server has gone, the state comes again with the next connection.
  if (!answer) return;
  const numbers = new Int32Array(await answer.arrayBuffer());
  frames.value = { times: numbers.subarray(0, numbers.length / 2), counts: numbers.subarray(numbers.length / 2) };
  result.value = next;
});

/** Follows the server's state from now on. The browser reconnects by itself. */
export function connect(): void {
  const source = new EventSource("/events");
  source.addEventListener("state", ({ data }) => {
    state.value = JSON.parse(data) as PreviewState;
    adoptResult();
  });
  source.addEventListener("progress", ({ data }) => {
    progress.value = JSON.parse(data);
  });
  for (const type of ["open", "error"]) {
    source.addEventListener(type, () => {
      connected.value = type === "open";
    });
  }
}
