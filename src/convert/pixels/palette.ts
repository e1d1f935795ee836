import { checkLimit } from "../../base/limits.ts";
import { channel } from "./packed.ts";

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
    let [best, least] = [-1, size];
    for (const cell of cells) {
      const index = this.cells.get(cell);
      const gap = index === undefined ? size : distance(color, this.colors[index]);
      if (index !== undefined && gap < least) [best, least] = [index, gap];
    }
    if (best >= 0) return best;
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
  for (const color of colors) {
    if (color >>> 24 < 255) counts.set(color, (counts.get(color) ?? 0) + 1);
    checkLimit("samples", counts.size, "Different colours to merge");
  }
  const palette = new Palette(tolerance);
  const indexes = new Map([...counts].sort((a, b) => b[1] - a[1]).map(([color]) => [color, palette.indexOf(color)]));
  return { palette: palette.colors, labels: colors.map((color) => indexes.get(color) ?? -1) };
}
