import { finite } from "../../base/arguments.ts";
import { KirafxError } from "../../base/error.ts";
import type { Point } from "../../base/geometry.ts";
import { clamp } from "../../base/number.ts";
import { oncePer } from "../../base/once-per.ts";
import { checkOptions } from "../../base/options.ts";
import { intervalOf, runningTotals } from "../../base/search.ts";
import { spend } from "../../base/work.ts";
import type { Path } from "../path.ts";
import { type Chain, fromChains, pointOn, type Segment, sliceSegment, toChains } from "../segment.ts";
import { segmentLength, tangentOn, timeAtFraction } from "./curve.ts";

/** A place on an outline. */
export interface OutlinePoint extends Point {
  /** The direction of travel, as a vector of length 1. */
  readonly tangent: Point;
  /** The same direction as the `\frz` value that lays text along it. */
  readonly angle: number;
}

/** Contours laid end to end, to be looked up by distance. */
export class Track {
  readonly length: number;
  /** Whether it is one closed contour, and so has no ends. */
  readonly loops: boolean;
  readonly chains: readonly Chain[];
  private readonly segments: readonly Segment[];
  private readonly starts: readonly number[];

  constructor(chains: readonly Chain[]) {
    this.chains = chains;
    this.segments = chains.flatMap((chain) => chain.segments);
    this.starts = runningTotals(this.segments.map(segmentLength));
    this.length = this.starts[this.segments.length];
    this.loops = chains.length === 1 && chains[0].closed;
  }

  /** A distance past an end goes round a loop again, and otherwise stops at that end. */
  at(distance: number): OutlinePoint {
    if (!(this.length > 0)) throw new KirafxError("The shape has no outline to follow: it is empty or a single point");
    spend(55);
    const along = this.loops ? distance - Math.floor(distance / this.length) * this.length : distance;
    const i = intervalOf(this.starts, along);
    const t = this.timeIn(i, along);
    const { x, y } = pointOn(this.segments[i], t);
    const tangent = tangentOn(this.segments[i], t);
    return { x, y, tangent, angle: (Math.atan2(0 - tangent.y, tangent.x) * 180) / Math.PI };
  }

  /** What lies between two distances. A contour that is cut becomes open. */
  between(from: number, to: number): Chain[] {
    let next = 0;
    return this.chains.map((chain) => {
      const first = next;
      next += chain.segments.length;
      if (from <= this.starts[first] && to >= this.starts[next]) return chain;
      const segments = chain.segments.flatMap((segment, i) => {
        const a = this.timeIn(first + i, from);
        const b = this.timeIn(first + i, to);
        return b - a > 1e-12 ? [sliceSegment(segment, a, b)] : [];
      });
      return { segments, closed: false };
    });
  }

  private timeIn(i: number, distance: number): number {
    return timeAtFraction(this.segments[i], (distance - this.starts[i]) / (this.starts[i + 1] - this.starts[i]));
  }
}

export const trackOf = oncePer((path: Path) => new Track(toChains(path)));

const contourTracks = oncePer((path: Path) => trackOf(path).chains.map((chain) => new Track([chain])));

function trimTrack(track: Track, from: number, to: number): Chain[] {
  const { length, loops } = track;
  if (!loops) return track.between(clamp(from, 0, 1) * length, clamp(to, 0, 1) * length);
  if (to - from >= 1) return [...track.chains];
  const start = from - Math.floor(from);
  const end = to - Math.floor(from);
  const parts = [...track.between(start * length, end * length), ...track.between(0, (end - 1) * length)];
  return [{ segments: parts.flatMap((part) => part.segments), closed: false }];
}

/** The part between two fractions of the whole length, or with `each`, of every contour's own length. */
export function trimPath(path: Path, from: number, to: number, options: { readonly each?: boolean }): Path {
  const { each } = checkOptions(options, "trim", ["each"]);
  finite(from, "from");
  finite(to, "to");
  const tracks = each ? contourTracks(path) : [trackOf(path)];
  return fromChains(tracks.flatMap((track) => trimTrack(track, from, to)));
}
