import { Ass } from "../../../src/ass/ass.ts";
import { formatTime } from "../../../src/time/ass-time.ts";
import { script } from "../../support/script.ts";

/** An event for `script`, with times in ms. */
export const at = (start, end, Text, more = {}) => ({ Start: formatTime(start), End: formatTime(end), Text, ...more });

export const open = (events, options = {}) =>
  Ass.parse(typeof events === "string" ? events : script(events), { onWarning() {}, ...options });

/** The start, end and text of each event after a tool has run on all of them. */
export async function after(tool, events, options, load) {
  const io = await open(events, load);
  tool(io, io.lines, options);
  return io.document.events.map(({ startTime, endTime, text }) => [startTime, endTime, text]);
}

export const messages = (io) => io.warnings.map(({ message }) => message).join("\n");
