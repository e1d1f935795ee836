import { finite } from "../../base/arguments.ts";
import { clamp } from "../../base/number.ts";
import { checkOptions } from "../../base/options.ts";
import { trackOf } from "../measure/track.ts";
import type { Path } from "../path.ts";
import { warpPath } from "./adaptive.ts";
import { frameOf, type WarpOptions } from "./frame.ts";

/** Where `bend` puts a shape on its guide. */
export interface BendOptions extends WarpOptions {
  /** 0 starts at the guide's start, 0.5 centres, 1 ends at its end. Default 0. */
  readonly align?: number;
  /** Pixels further along the guide. Default 0. */
  readonly offset?: number;
  /** Stretches the shape to the guide's length. Default false. */
  readonly stretch?: boolean;
  /** The y of the shape that lies on the guide. Default: the bottom of the box. */
  readonly baseline?: number;
}

export function bendPath(path: Path, guide: Path, options: BendOptions): Path {
  checkOptions(options, "bend", ["align", "offset", "stretch", "baseline", "box", "tolerance"]);
  const { left, right, bottom } = frameOf(path, options);
  const { align = 0, offset = 0, stretch = false, baseline = bottom } = options;
  const track = trackOf(guide);
  const scale = stretch ? track.length / (right - left) : 1;
  const start = finite(offset, "offset") + finite(align, "align") * (track.length - scale * (right - left));
  finite(baseline, "baseline");
  const place = (x: number, y: number): number[] => {
    const distance = start + (x - left) * scale;
    const { x: atX, y: atY, tangent } = track.at(distance);
    // Past its ends, an open guide goes straight on.
    const beyond = track.loops ? 0 : distance - clamp(distance, 0, track.length);
    const below = y - baseline;
    return [atX + tangent.x * beyond - tangent.y * below, atY + tangent.y * beyond + tangent.x * below];
  };
  return warpPath(path, place, options.tolerance);
}
