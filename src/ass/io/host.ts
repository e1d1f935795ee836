import type { Ass } from "../ass.ts";
import type { Line } from "../line.ts";
import type { LoadOptions, SaveOptions, SaveSummary } from "./options.ts";

/** How `kirafx run` takes part in a plain script, which loads and saves by itself. Each hook has the last word. */
export interface Host {
  load?(path: string, options: LoadOptions, load: (path: string, options: LoadOptions) => Promise<Ass>): Promise<Ass>;
  /** What `io.lines` and `io.sources` hand out. */
  lines?(lines: Line[], kind: "lines" | "sources", io: Ass): Line[];
  save?(
    io: Ass,
    path: string,
    options: SaveOptions,
    save: (path: string, options: SaveOptions) => Promise<SaveSummary>,
  ): Promise<SaveSummary>;
}

export const host: Host = {};
