import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { KirafxError } from "../../base/error.ts";
import type { Job } from "../../runner/job.ts";
import type { PreviewState } from "../protocol.ts";
import { Session } from "../session.ts";
import { refusal, SAFE_HEADERS } from "./guard.ts";
import { HttpError, readJson, send, sendFile } from "./http.ts";
import { COMMANDS, FILES, QUESTIONS } from "./routes.ts";

export interface PreviewOptions {
  /** 0 takes any free port. Without one, `USUAL_PORT` is taken if it is free. */
  readonly port?: number;
  /** Where the playhead starts. */
  readonly startAt?: number;
  onRun?(state: PreviewState): void;
}

export interface Preview {
  readonly url: string;
  close(): Promise<void>;
}

/** The same port each time lets a page that was left open connect again. */
export const USUAL_PORT = 4870;

const eventText = (name: string, data: unknown): string => `event: ${name}\ndata: ${JSON.stringify(data)}\n\n`;

async function listen(server: Server, port: number | undefined): Promise<void> {
  try {
    await once(server.listen(port ?? USUAL_PORT, "127.0.0.1"), "listening");
  } catch (cause) {
    if (port === undefined) return listen(server, 0);
    const reason = (cause as NodeJS.ErrnoException).code === "EADDRINUSE" ? "it is in use" : (cause as Error).message;
    throw new KirafxError(`Cannot listen on port ${port}: ${reason}. Choose another with --port`, { cause });
  }
}

async function answer(
  request: IncomingMessage,
  response: ServerResponse,
  session: Session,
  pages: Set<ServerResponse>,
) {
  for (const [name, value] of Object.entries(SAFE_HEADERS)) response.setHeader(name, value);
  const reason = refusal(request);
  if (reason !== undefined) throw new HttpError(403, reason);
  const [path, query] = (request.url ?? "").split("?");
  const isIn = (table: object): boolean => Object.hasOwn(table, path);
  if (!(path === "/events" || [FILES, QUESTIONS, COMMANDS].some(isIn)))
    throw new HttpError(404, "There is no such page");
  const allowed = isIn(COMMANDS) ? ["POST"] : isIn(FILES) ? ["GET", "HEAD"] : ["GET"];
  if (!allowed.includes(request.method ?? "")) {
    response.setHeader("allow", allowed.join(", "));
    throw new HttpError(405, `Use ${allowed[0]}`);
  }
  if (isIn(FILES)) return sendFile(request, response, FILES[path](session));
  if (isIn(COMMANDS)) return send(response, await COMMANDS[path](session, await readJson(request)));
  if (isIn(QUESTIONS)) {
    if (!session.result) throw new HttpError(409, "There is no result yet");
    return send(response, QUESTIONS[path](session.result, new URLSearchParams(query)));
  }
  response.writeHead(200, { "content-type": "text/event-stream" });
  response.write(`retry: 500\n${eventText("state", session.state)}${eventText("progress", session.progress)}`);
  pages.add(response.on("close", () => pages.delete(response)));
}

/** Serves the preview of a job on loopback, and starts its first run. */
export async function startPreview(
  job: Job,
  { port, startAt, onRun = () => {} }: PreviewOptions = {},
): Promise<Preview> {
  // Idle connections stay open: closing one just as the page uses it again would lose the request.
  const server = Object.assign(createServer(), { keepAliveTimeout: 0 });
  await listen(server, port);
  const pages = new Set<ServerResponse>();
  const tell = (name: string) => (data: unknown) => {
    for (const page of pages) page.write(eventText(name, data));
  };
  const session = new Session(job, { onState: tell("state"), onProgress: tell("progress"), onRun }, startAt);
  server.on("request", (request, response) =>
    answer(request, response, session, pages).catch((error: Error) => {
      const status = error instanceof HttpError ? error.status : error instanceof KirafxError ? 422 : 500;
      if (response.headersSent) response.destroy();
      else send(response, error.message, status);
    }),
  );
  session.run();
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    async close() {
      server.close().closeAllConnections();
      await session.close();
    },
  };
}
