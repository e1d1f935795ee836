import type { LineInfo } from "../../protocol.ts";

/** A row of the timeline: lines of one style, in order. */
export interface Lane {
  readonly style: string;
  /** The same for all lanes of a style. */
  readonly hue: number;
  readonly lines: LineInfo[];
}

const HUES = [330, 200, 150, 40, 270, 15, 180, 90];
const MOST_OF_A_STYLE = 4;
const MOST_LANES = 60;

/** Shares lines, sorted by start, among lanes. Those that overlap get lanes of their own, up to a few. */
export function lanesOf(lines: readonly LineInfo[]): Lane[] {
  const byStyle = new Map<string, Lane[]>();
  for (const line of lines) {
    const lanes = byStyle.get(line.style) ?? [];
    let lane = lanes.find(({ lines: held }) => held[held.length - 1].endTime <= line.startTime);
    if (!lane && lanes.length < MOST_OF_A_STYLE) {
      lane = { style: line.style, hue: lanes[0]?.hue ?? HUES[byStyle.size % HUES.length], lines: [] };
      lanes.push(lane);
    }
    (lane ?? lanes[lanes.length - 1]).lines.push(line);
    byStyle.set(line.style, lanes);
  }
  return [...byStyle.values()].flat().slice(0, MOST_LANES);
}
