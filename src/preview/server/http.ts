import { open } from "node:fs/promises";
import type { IncomingMessage, ServerResponse } from "node:http";
import { pipeline } from "node:stream/promises";
import type { Served } from "../media.ts";

const LONGEST_BODY = 1_000_000;

/** A request that is at fault, with the status to answer. */
export class HttpError extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

/** Sends text as plain text, bytes as they are, and anything else as JSON. */
export function send(response: ServerResponse, content: unknown, status = 200): void {
  const isBytes = ArrayBuffer.isView(content);
  const type = isBytes ? "application/octet-stream" : typeof content === "string" ? "text/plain" : "application/json";
  const body = isBytes
    ? new Uint8Array(content.buffer, content.byteOffset, content.byteLength)
    : Buffer.from(typeof content === "string" ? content : JSON.stringify(content));
  response.writeHead(status, {
    "content-type": isBytes ? type : `${type}; charset=utf-8`,
    "content-length": body.length,
  });
  response.end(body);
}

/** The first and last byte that a Range header asks for; undefined if it asks for all, or in a way not offered. */
function rangeOf(header: string | undefined, size: number): [number, number] | undefined {
  const [, from, to] = /^bytes=(\d*)-(\d*)$/.exec(header ?? "") ?? [];
  if (!from && !to) return undefined;
  if (!from) return [Math.max(0, size - Number(to)), size - 1];
  return [Number(from), Math.min(size - 1, to ? Number(to) : size)];
}

/** Sends a file, or the range of it that is asked for, which a browser needs to seek in a video. */
export async function sendFile(request: IncomingMessage, response: ServerResponse, file?: Served): Promise<void> {
  const handle = file && (await open(file.path).catch(() => undefined));
  if (!handle) throw new HttpError(404, "There is no such file");
  try {
    const { size } = await handle.stat();
    const range = rangeOf(request.headers.range, size);
    const [start, end] = range ?? [0, size - 1];
    if (range) response.setHeader("content-range", start > end ? `bytes */${size}` : `bytes ${start}-${end}/${size}`);
    if (range && start > end) throw new HttpError(416, "The file has no such range");
    const headers = { "content-type": file.type, "content-length": end - start + 1, "accept-ranges": "bytes" };
    response.writeHead(range ? 206 : 200, headers);
    if (request.method === "HEAD" || size === 0) response.end();
    // A browser hangs up whenever it seeks.
    else await pipeline(handle.createReadStream({ start, end }), response).catch(() => {});
  } finally {
    await handle.close();
  }
}

/** A request's body, which must be a JSON object. No form can send that, whatever its site. */
export async function readJson(request: IncomingMessage): Promise<Record<string, unknown>> {
  if (!/^application\/json(?:;|$)/i.test(request.headers["content-type"] ?? "")) throw new HttpError(415, "Send JSON");
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request) {
    size += chunk.length;
    if (size <= LONGEST_BODY) chunks.push(chunk);
  }
  if (size > LONGEST_BODY) throw new HttpError(413, "The request is too large");
  try {
    const body = JSON.parse(Buffer.concat(chunks).toString());
    if (typeof body === "object" && body !== null) return body;
  } catch {
    // It is refused below, like any other body that is no object.
  }
  throw new HttpError(400, "Send a JSON object");
}
