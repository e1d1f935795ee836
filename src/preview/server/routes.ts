import { setTimeout as sleep } from "node:timers/promises";
import type { JsonValues } from "../../effect/params/describe.ts";
import { isRecord } from "../../effect/params/values.ts";
import { libassFile } from "../../node/libass.ts";
import { packagePath } from "../../node/paths.ts";
import type { Served } from "../media.ts";
import type { Result } from "../result.ts";
import type { Session } from "../session.ts";
import { HttpError } from "./http.ts";

// Every address is a key of one of these tables. No part of a request ever becomes a path.

const SCRIPT = "text/javascript; charset=utf-8";
/** A change of values is answered when its run is over, or after this long, so that a later one can cut it off. */
const LONGEST_WAIT = 1500;
const MOST_LINES = 100;

const built = (name: string, type: string) => (): Served => ({ path: packagePath("dist", "preview", name), type });

export const FILES: Readonly<Record<string, (session: Session) => Served | undefined>> = {
  "/": built("index.html", "text/html; charset=utf-8"),
  "/page.js": built("page.js", SCRIPT),
  "/page.css": built("page.css", "text/css; charset=utf-8"),
  "/painter.js": built("painter.js", SCRIPT),
  "/icon.svg": built("icon.svg", "image/svg+xml"),
  "/libass.js": () => ({ path: libassFile("loader.cjs"), type: SCRIPT }),
  "/libass.wasm": () => ({ path: libassFile("libass.wasm"), type: "application/wasm" }),
  "/video": ({ result }) => result?.media.video,
  "/audio": ({ result }) => result?.media.audio,
};

function timeIn(query: URLSearchParams, name = "time"): number {
  const time = query.get(name) ?? "";
  if (/^-?\d{1,12}$/.test(time)) return Number(time);
  throw new HttpError(400, `Give ${name} in whole milliseconds`);
}

export const QUESTIONS: Readonly<Record<string, (result: Result, query: URLSearchParams) => unknown>> = {
  "/frames": (result) => result.frames,
  "/fonts": (result) => result.fonts(),
  "/window": (result, query) => result.window(timeIn(query)),
  "/shown": (result, query) => result.shown(timeIn(query)),
  "/pieces"(result, query) {
    const [time, since] = ["time", "since"].map((name) => (query.has(name) ? timeIn(query, name) : undefined));
    return (query.get("lines") ?? "").split(",", MOST_LINES).map((i) => result.pieces(Number(i), time, since));
  },
};

/** Each gives a message for the user, or none. */
export const COMMANDS: Readonly<Record<string, (session: Session, body: Record<string, unknown>) => Promise<string>>> =
  {
    async "/values"(session, { values }) {
      if (!Array.isArray(values) || !values.every(isRecord)) throw new HttpError(400, "Give values for each step");
      await Promise.race([session.setValues(values as JsonValues[]), sleep(LONGEST_WAIT, undefined, { ref: false })]);
      return "";
    },
    async "/preset"(session, { name }) {
      if (typeof name !== "string" || name.trim() === "") throw new HttpError(400, "A preset needs a name");
      return session.savePreset(name.trim());
    },
    "/write": (session) => session.write(),
  };
