import { once } from "node:events";
import { lstatSync, mkdirSync } from "node:fs";
import { connect, type Socket } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { KirafxError } from "../../base/error.ts";
import { readCache, writeCache } from "../cache.ts";
import { fileError } from "../disk/read.ts";
import { shortHash } from "../short-hash.ts";

const PATIENCE = 10_000;

/** A folder that only this user can enter. Whoever reaches mpv's socket can make it run any program. */
function privateFolder(): string {
  const user = process.getuid?.();
  const folder = join(process.env.XDG_RUNTIME_DIR || tmpdir(), `kirafx-${user}`);
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
  } catch (cause) {
    throw fileError("make the folder for mpv's socket", folder, cause);
  }
  const stats = lstatSync(folder);
  if (stats.isDirectory() && stats.uid === user && (stats.mode & 0o077) === 0) return folder;
  throw new KirafxError("other users can reach this folder, so mpv's socket cannot go in it. Remove it", {
    file: folder,
  });
}

/** Windows pipes share one namespace, so ours carry a secret kept in the user's cache. */
function pipeSecret(): string {
  const kept = readCache("mpv-pipe.cache");
  if (typeof kept === "string" && /^[\w-]+$/.test(kept)) return kept;
  const secret = crypto.randomUUID();
  writeCache("mpv-pipe.cache", secret);
  return secret;
}

/** Where the mpv that we start for a subtitle file listens. */
export function mpvAddress(file: string): string {
  const name = `mpv-${shortHash(file)}`;
  return process.platform === "win32" ? `\\\\.\\pipe\\kirafx-${pipeSecret()}-${name}` : join(privateFolder(), name);
}

/** A conversation in mpv's JSON protocol. */
export class MpvConnection {
  readonly #socket: Socket;
  readonly #replies: AsyncIterator<string>;

  private constructor(socket: Socket) {
    this.#socket = socket.setTimeout(PATIENCE, () => socket.destroy(new Error("no answer")));
    this.#replies = createInterface({ input: socket })[Symbol.asyncIterator]();
  }

  /** Connects, or gives undefined if nothing listens there. */
  static async to(address: string): Promise<MpvConnection | undefined> {
    const socket = connect(address);
    return once(socket, "connect").then(
      () => new MpvConnection(socket),
      () => undefined,
    );
  }

  /** Sends a command and waits for its result, which is undefined if mpv refuses it. */
  async send(...command: (string | number | boolean)[]): Promise<{ readonly data: unknown } | undefined> {
    this.#socket.write(`${JSON.stringify({ command })}\n`);
    for (;;) {
      const { done, value } = await this.#replies.next().catch(() => ({ done: true, value: "" }));
      if (done) throw new KirafxError("mpv closed or stopped answering");
      const reply = JSON.parse(value);
      // Events arrive among the replies.
      if (!("event" in reply)) return reply.error === "success" ? reply : undefined;
    }
  }

  close(): void {
    this.#socket.destroy();
  }
}
