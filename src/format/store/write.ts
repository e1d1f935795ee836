import type { EventFields } from "../event.ts";
import { ASS_COLUMNS, type Columns } from "../lines/columns.ts";
import { mergeEvent, sameEvent } from "../lines/event-line.ts";
import { derivedEvent, eventEnd, lastEventSlot } from "./events.ts";
import { Output } from "./output.ts";
import type { AssEvent, Row } from "./row.ts";
import { NONE, Rows } from "./rows.ts";

/** Changes made to the output only. */
export interface ChunkOptions {
  /** Leaves an event out. */
  skip?(event: AssEvent): boolean;
  /** Gives the events to write in the place of one, or undefined to write it as it is. */
  replace?(event: AssEvent): readonly Partial<EventFields>[] | undefined;
  /** Whole lines from `formatEvent`, written after the last event. */
  readonly append?: Iterable<string | Uint8Array>;
}

class RowWriter {
  readonly output: Output;
  readonly #inForce = { ...ASS_COLUMNS };

  constructor(private readonly rows: Rows) {
    this.output = new Output(rows.source);
  }

  /** A line in other columns than those in force gets a Format line, so that its neighbours need not change. */
  use(columns: Columns): void {
    if (!this.#inForce[columns.of].equals(columns)) this.output.line(columns.line);
    this.#inForce[columns.of] = columns;
  }

  write(slot: number, row: Row): void {
    const { source } = this.rows;
    const respelt = row.kind === "event" && this.rows.wasSsa;
    if (row.kind === "format") this.#inForce[row.columns.of] = row.columns;
    else if ("columns" in row && row.columns) this.use(respelt ? ASS_COLUMNS.event : row.columns);
    if (!respelt && (row.kind === "event" ? row.basis === source : row.line === undefined)) this.output.copy(slot);
    else this.output.line(this.rows.line(slot, row), (slot < source.count && source.ending(slot)) || source.newline);
  }
}

/** The file in UTF-8 with a BOM, in chunks. `columns` are those that the appended lines are written in. */
export function* writeRows(original: Rows, columns: Columns, options: ChunkOptions): Generator<Uint8Array> {
  const needsPlace = options.append !== undefined && lastEventSlot(original) === undefined;
  const rows = needsPlace ? new Rows(original.source, original) : original;
  const end = options.append === undefined ? NONE : eventEnd(rows);
  const writer = new RowWriter(rows);
  const { output } = writer;
  for (let slot = rows.next(NONE); slot !== NONE; slot = rows.next(slot)) {
    const row = rows.at(slot);
    if (row.kind !== "event") writer.write(slot, row);
    else if (!options.skip?.(row)) {
      const replacements = options.replace?.(row);
      if (replacements === undefined) writer.write(slot, row);
      for (const changes of replacements ?? []) {
        const fields = mergeEvent(row, changes);
        writer.write(slot, sameEvent(row, fields) ? row : derivedEvent(row, fields, slot));
      }
    }
    if (output.ready.length > 0) yield* output.ready.splice(0);
    if (slot !== end) continue;
    for (const chunk of options.append ?? []) {
      if (chunk.length === 0) continue;
      writer.use(columns);
      output.raw(chunk);
      if (output.ready.length > 0) yield* output.ready.splice(0);
    }
  }
  output.close();
  yield* output.ready;
}
