import { KirafxError, show } from "./error.ts";
import { oneOf } from "./names.ts";

/** The sizes past which kirafx refuses at once, before time or memory is spent. */
export interface Limits {
  /** Bytes in one input file. */
  fileSize: number;
  /** Characters in one line of a subtitle file. */
  lineLength: number;
  /** Characters in one line that is measured. A drawing counts as one. */
  layoutLength: number;
  /** Depth of `\t` inside `\t`. */
  tagNesting: number;
  /** Points in one shape. */
  drawingPoints: number;
  /** Pixels in one raster, image or frame. */
  rasterArea: number;
  /** Samples, shards, frames, strips or particles asked for in one call. */
  samples: number;
  /** Steps of work in one call, each about 10 ns of time or 4 bytes of memory. */
  work: number;
  /** Frames in one GIF. */
  gifFrames: number;
  /** Lines written in one run. */
  outputLines: number;
  /** Bytes of lines written in one run. */
  outputSize: number;
}

/** The limits in force. */
export const limits: Limits = {
  fileSize: 500_000_000,
  lineLength: 16_000_000,
  layoutLength: 100_000,
  tagNesting: 32,
  drawingPoints: 5_000_000,
  rasterArea: 67_108_864,
  samples: 5_000_000,
  work: 100_000_000,
  gifFrames: 10_000,
  outputLines: 20_000_000,
  outputSize: 4_000_000_000,
};

/**
 * Changes limits for the whole process and returns all of them as they were before.
 * @example
 * setLimits({ outputLines: 50_000_000 });
 */
export function setLimits(changes: Partial<Limits>): Limits {
  for (const [name, value] of Object.entries(changes)) {
    oneOf(name, "limit", Object.keys(limits));
    if (typeof value !== "number" || !(value > 0)) {
      throw new KirafxError(`The ${name} limit must be a positive number, not ${show(value)}`);
    }
  }
  const before = { ...limits };
  Object.assign(limits, changes);
  return before;
}

/** The error for an amount that is past a limit. */
export class LimitError extends KirafxError {}

/** How to get past a limit. */
export function remedyFor(name: keyof Limits): string {
  return `Raise it with --limit ${name}=N or setLimits({ ${name}: N })`;
}

/** Throws if `amount` is past a limit. `what` names the amount: "Points in the split shape". */
export function checkLimit(
  name: keyof Limits,
  amount: number,
  what: string,
  place?: { file?: string; line?: number },
): void {
  if (amount <= limits[name]) return;
  const [has, most] = [Math.ceil(amount), limits[name]].map((n) => n.toLocaleString("en"));
  throw new LimitError(`${what}: ${has} is past the ${name} limit of ${most}. ${remedyFor(name)}`, place);
}
