import { InvalidArgumentError } from "commander";
import { parseTime } from "../../time/ass-time.ts";

/** The parser for a flag that may be given several times. */
export function repeated(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

/** The parser for a flag whose value is one list, which giving the flag again adds to. */
export function joined(value: string, earlier?: string): string {
  return earlier === undefined ? value : `${earlier},${value}`;
}

/** The parser for a flag that takes a time: `0:01:02.50`, `1:02.5`, `62.5` or `62.5s`, or `62500ms`. Gives ms. */
export function timeFlag(text: string): number {
  const [, amount, unit] = /^(\d{1,12}(?:\.\d+)?|\.\d+)(ms|s)?$/.exec(text.trim()) ?? [];
  const ms = amount
    ? Math.round(Number(amount) * (unit === "ms" ? 1 : 1000))
    : (parseTime(text) ?? parseTime(`0:${text}`));
  if (ms === undefined || ms < 0)
    throw new InvalidArgumentError("Write a time as 0:01:02.50, 1:02.5, 62.5 or 62500ms.");
  return ms;
}
