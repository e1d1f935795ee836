import { type Bounds, overlaps } from "../../base/geometry.ts";
import { isFade } from "../../format/tags/slots.ts";
import type { RunState } from "../../format/tags/state.ts";
import type { PlacedCell } from "../../layout/cell.ts";
import type { Shape } from "../../shape/shape.ts";
import type { Range } from "./match.ts";
import { hasBorder, hasShadow, isBoxed, type Layer, PAINT, platesOf } from "./plates.ts";
import type { Sign } from "./sign.ts";
import { styleRuns } from "./sweep.ts";

/** What would go wrong if each piece of a sign were one line. */
export interface Overlaps {
  /** Whether a border or shadow would cover an earlier piece's fill. */
  readonly hidesFill: boolean;
  /** Whether a shadow would cover an earlier piece's border. */
  readonly hidesEdge: boolean;
  /** The layers that would be darker where two translucent pieces share them, or show through a neighbour. */
  readonly doubled: readonly Layer[];
}

/** How much may be drawn wrongly between two pieces before it is worth more lines, as a share of the font size squared. */
const HIDDEN = 0.002;
const DOUBLED = 0.01;
const COARSE = { tolerance: 0.2 };

interface Patch {
  readonly piece: number;
  /** The index of the cell that starts its style run. */
  readonly run: number;
  readonly state: Readonly<RunState>;
  readonly isFaded: boolean;
  readonly plates: Record<Layer, { readonly shape: Shape; readonly box: Bounds }>;
}

/** How far a blur carries enough of a border to matter, as a wider border. */
function withBlur(cell: PlacedCell): PlacedCell {
  const { state } = cell.run;
  const reach = hasBorder(state) ? state.blur / 2 + Math.sqrt(state.be) / 2 : 0;
  return { ...cell, run: { ...cell.run, state: { ...state, xbord: state.xbord + reach, ybord: state.ybord + reach } } };
}

function patchesOf(sign: Sign, ranges: readonly Range[]): Patch[] {
  const time = sign.bestTime(({ state }) => {
    const reach = state.xbord + state.ybord + Math.abs(state.xshad) + Math.abs(state.yshad) + state.blur;
    return state.fscx * state.fscy > 0 ? reach * (511 - state["3a"] - state["4a"]) : 0;
  });
  const layout = sign.layoutAt(time);
  const isFaded = sign.has(isFade);
  return ranges.flatMap(([start, end], piece) =>
    styleRuns(layout.cells.slice(start, end)).map((cells) => {
      let run = layout.cells.indexOf(cells[0], start);
      while (run > 0 && !layout.cells[run].startsRun) run--;
      const shapes = Object.entries(platesOf(cells.map(withBlur), layout, COARSE.tolerance));
      sign.spendOnOutlines(shapes.map(([, shape]) => shape.path));
      const plates = Object.fromEntries(shapes.map(([layer, shape]) => [layer, { shape, box: shape.controlBounds() }]));
      return { piece, run, state: cells[0].run.state, isFaded, plates: plates as Patch["plates"] };
    }),
  );
}

const opacity = ({ state }: Patch, layer: Layer): number => 1 - state[PAINT[layer].alpha] / 255;

/** Measures how the borders and shadows of a sign's pieces reach into their neighbours. */
export function overlapsOf(sign: Sign, ranges: readonly Range[]): Overlaps {
  const hasBacking = sign.times.some((time) =>
    sign.at(time).runs.some(({ state }) => hasBorder(state) || hasShadow(state)),
  );
  const patches = hasBacking && ranges.length > 1 ? patchesOf(sign, ranges) : [];
  const exceeds = (
    share: number,
    over: Layer,
    under: Layer,
    weigh: (later: Patch, earlier: Patch) => number,
  ): boolean => {
    let total = 0;
    sign.work.spend(patches.length ** 2);
    return patches.some((later, i) =>
      patches.slice(0, i).some((earlier) => {
        const a = later.plates[over];
        const b = earlier.plates[under];
        const weight = earlier.piece !== later.piece && overlaps(a.box, b.box) ? weigh(later, earlier) : 0;
        if (weight === 0) return false;
        sign.spendOnOutlines([a.shape.path, b.shape.path]);
        const { fs, fscx, fscy } = earlier.state;
        const wrong = (a.shape.intersect(b.shape, COARSE).area() * weight * 1e4) / (fs * fs * fscx * fscy);
        total += wrong;
        // Less is enough if it is wrong all along the line.
        return wrong > share || total > (share * Math.max(4, ranges.length)) / 4;
      }),
    );
  };
  const hides = (over: Layer, under: Layer): boolean =>
    exceeds(HIDDEN, over, under, (later, earlier) => {
      const isAlike = later.state[PAINT[over].color].equals(earlier.state[PAINT[under].color]);
      const mayChange = sign.animates(["1c", "3c", "4c"]) || (sign.isKaraoke && under === "fill");
      return isAlike && !mayChange ? 0 : opacity(later, over);
    });
  const doubles = (layer: Layer): boolean =>
    exceeds(DOUBLED, layer, layer, (later, earlier) => {
      const full = opacity(later, layer);
      // A fade or \t passes through half, where the difference is greatest, but only briefly.
      const passing = later.isFaded || sign.animates([PAINT[layer].alpha]) ? 0.15 : 0;
      // A shadow mostly lies under its own text, unless it is a box's.
      const shown = layer === "shadow" && !isBoxed(later.state) ? 1 - opacity(later, "edge") / 2 : 1;
      return later.run === earlier.run ? Math.max(full * (1 - full) * shown, passing * full) : 0;
    });
  // libass cuts a translucent fill out of its own border, but a neighbour's would show through it.
  const through = (edge: Patch, fill: Patch): number => {
    const clearness = Math.max(fill.state["1a"], sign.isKaraoke ? fill.state["2a"] : 0) / 255;
    const passing = fill.isFaded || sign.animates(["1a"]) ? 0.2 : 0;
    return edge.run === fill.run && !isBoxed(fill.state) ? opacity(edge, "edge") * Math.max(clearness, passing) : 0;
  };
  const showsThrough = (): boolean =>
    exceeds(DOUBLED, "edge", "fill", through) || exceeds(DOUBLED, "fill", "edge", (fill, edge) => through(edge, fill));
  return {
    hidesFill: hides("edge", "fill") || hides("shadow", "fill"),
    hidesEdge: hides("shadow", "edge"),
    doubled: (["shadow", "edge"] as const).filter((layer) => doubles(layer) || (layer === "edge" && showsThrough())),
  };
}
