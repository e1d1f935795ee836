import { checkLimit } from "../../base/limits.ts";
import { spend } from "../../base/work.ts";
import { CLEAR, channel } from "./packed.ts";

function distance(a: number, b: number): number {
  let most = 0;
  for (let i = 0; i < 4; i++) most = Math.max(most, Math.abs(channel(a, i) - channel(b, i)));
  return most;
}

/** A set of colours that finds one near a given colour, by cutting colour space into cells that hold one each. */
class Palette {
  readonly colors: number[] = [];
  private readonly cells = new Map<number, number>();

  constructor(private readonly tolerance: number) {}

  /** The index of the nearest colour within tolerance. If there is none, `color` is added. */
  indexOf(color: number): number {
    const size = this.tolerance + 1;
    let own = 0;
    for (let i = 0; i < 4; i++) own |= Math.floor(channel(color, i) / size) << (8 * i);
    const cells = [own];
    for (let i = 0; i < 4 && size > 1; i++) {
      const step = 1 << (8 * i);
      for (let k = cells.length - 1; k >= 0; k--) {
        if (channel(own, i) > 0) cells.push(cells[k] - step);
        if ((channel(own, i) + 1) * size <= 255) cells.push(cells[k] + step);
      }
    }
    spend(5 * cells.length);
    let best = -1;
    let least = size;
    for (const cell of cells) {
      const index = this.cells.get(cell);
      const gap = index === undefined ? size : distance(color, this.colors[index]);
      if (index === undefined || gap >= least) continue;
      best = index;
      least = gap;
    }
    if (best >= 0) return best;
    // A large palette also slows every later search.
    if (size > 1) spend(600);
    this.cells.set(own, this.colors.length);
    return this.colors.push(color) - 1;
  }
}

/**
 * Few colours, such that no channel of any pixel is further than `tolerance` from its colour's, and each pixel's index
 * in them (-1 if it is clear). The commonest colours are taken first, so flat areas keep theirs exactly.
 */
export function quantise(colors: Int32Array, tolerance: number): { palette: number[]; labels: Int32Array } {
  const counts = new Map<number, number>();
  spend(colors.length);
  let previous = CLEAR;
  let run = 0;
  // Counting a run of one colour at once spares most look-ups in flat areas.
  const countRun = (): void => {
    if (previous >>> 24 === 255) return;
    spend(10);
    counts.set(previous, (counts.get(previous) ?? 0) + run);
    checkLimit("samples", counts.size, "Different colours to merge");
  };
  for (let i = 0; i < colors.length; i++) {
    if (colors[i] !== previous) {
      countRun();
      previous = colors[i];
      run = 0;
    }
    run++;
  }
  countRun();
  spend(80 * counts.size + 2 * colors.length);
  const palette = new Palette(tolerance);
  const indexes = new Map([...counts].sort((a, b) => b[1] - a[1]).map(([color]) => [color, palette.indexOf(color)]));
  return { palette: palette.colors, labels: colors.map((color) => indexes.get(color) ?? -1) };
}
