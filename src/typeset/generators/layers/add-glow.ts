import type { Ass } from "../../../ass/ass.ts";
import type { Line } from "../../../ass/line.ts";
import { Refusal } from "../../../ass/tools/tool-run.ts";
import { finite, notNegative, positive, wholeNumber } from "../../../base/arguments.ts";
import { choose } from "../../../base/names.ts";
import { lerp } from "../../../base/number.ts";
import { checkOptions } from "../../../base/options.ts";
import { toByte } from "../../../color/alpha.ts";
import { Color, type ColorLike } from "../../../color/color.ts";
import { sinCos } from "../../../shape/projection.ts";
import { type Easing, ease } from "../../../time/easing.ts";
import { SignRun, type SignSummary } from "../../signs/convert.ts";
import type { Sign } from "../../signs/sign.ts";
import { generateEach } from "../shared/generate.ts";
import { fainter, isAlways, type Look, mapTrack, steady, withOpacity } from "../shared/look.ts";
import { restyle } from "../shared/restyle.ts";
import { pinned, shifted } from "../shared/route.ts";

/** The layers that go under a line. */
export interface AddGlowOptions {
  /** `"glow"` (the default) is wider and wider borders; `"blur"` is copies all round; `"streak"` is copies in a row. */
  readonly kind?: "glow" | "blur" | "streak";
  /** How far the last layer reaches, in pixels. Default 8. */
  readonly size?: number;
  /** How many layers, from 1 to 100. Default 3. */
  readonly layers?: number;
  /** By default a glow has the colour of the border, or with none, of the fill, and copies have the line's own. */
  readonly color?: ColorLike;
  /** The transparency of the nearest layer, 0 to 255. Default 128. */
  readonly startAlpha?: number;
  /** That of the furthest. Default 208. */
  readonly endAlpha?: number;
  /** The curve from one alpha to the other. Linear by default. */
  readonly easing?: Easing;
  /** The `\blur` added to the furthest layer, and in proportion to the others. By default, three quarters of `size`. */
  readonly blur?: number;
  /** Which way a streak trails, in degrees as in `\frz`. Default 180, to the left. */
  readonly angle?: number;
  /** The parts that copies repeat. Default: the fill and the border. */
  readonly parts?: readonly ("fill" | "border" | "shadow")[];
  /** Whether the line goes on the next layer. Off, it only comes later in the file. Default true. */
  readonly raise?: boolean;
}

const OPTIONS = [
  "kind",
  "size",
  "layers",
  "color",
  "startAlpha",
  "endAlpha",
  "easing",
  "blur",
  "angle",
  "parts",
  "raise",
] as const;

const ALPHAS = { fill: ["1a", "2a"], border: ["3a"], shadow: ["4a"] } as const;
const AROUND = [0, 45, 90, 135, 180, 225, 270, 315];
const CLEAR = steady(255);

/** One layer: how far it reaches, and how it is drawn. */
interface Ring {
  readonly reach: number;
  readonly opacity: number;
  readonly blur: number;
  readonly color: Color | undefined;
}

const blurred = (look: Look, { blur }: Ring): Partial<Look> => ({ blur: mapTrack(look.blur, (own) => own + blur) });

function glowOf(sign: Sign, ring: Ring): string {
  const { runs } = sign.at(0);
  return restyle(sign, (look, i) => {
    const isBordered = !(isAlways(look.xbord, 0) && isAlways(look.ybord, 0)) && !isAlways(look["3a"], 255);
    const [xbord, ybord] = [look.xbord, look.ybord].map((track) => mapTrack(track, (own) => own + ring.reach));
    const color = ring.color ? steady(ring.color) : look[isBordered ? "3c" : "1c"];
    const alpha = fainter(look[isBordered ? "3a" : "1a"], ring.opacity);
    // libass cuts the glyph out of a translucent border. Behind an opaque fill the hole is filled, to leave no seam.
    const fill = isAlways(look["1a"], 0) && runs[i].state.style.borderStyle !== 3 ? alpha : CLEAR;
    const sung = sign.isKaraoke ? { "2c": color, "2a": isAlways(look["2a"], 0) ? fill : CLEAR } : {};
    return {
      ...blurred(look, ring),
      ...sung,
      xbord,
      ybord,
      "1c": color,
      "3c": color,
      "1a": fill,
      "3a": alpha,
      "4a": CLEAR,
    };
  });
}

function copiesOf(sign: Sign, ring: Ring, angles: readonly number[], shown: ReadonlySet<string>): string[] {
  // Copies all round lie over each other, and together should be about as strong as one.
  const opacity = 1 - (1 - ring.opacity) ** (1 / Math.max(1, angles.length / 2));
  const color = ring.color && steady(ring.color);
  const text = restyle(sign, (look) => {
    const alphas = Object.entries(withOpacity(look, opacity)).map(([slot, track]) => [
      slot,
      shown.has(slot) ? track : CLEAR,
    ]);
    const colors = color ? { "1c": color, "2c": color, "3c": color, "4c": color } : {};
    return { ...blurred(look, ring), ...Object.fromEntries(alphas), ...colors };
  });
  return angles
    .map(sinCos)
    .map(([sin, cos]) => shifted(sign.with(text), { x: ring.reach * cos, y: -ring.reach * sin }));
}

/**
 * Puts translucent layers under each line: a glow, a blur or a streak. They keep the line's animation and clips.
 * @example
 * addGlow(io, io.sources, { color: "gold", size: 12 });
 */
export function addGlow(io: Ass, lines: Iterable<Line>, options: AddGlowOptions = {}): SignSummary {
  const {
    kind = "glow",
    size = 8,
    layers = 3,
    startAlpha = 128,
    endAlpha = 208,
    easing,
  } = checkOptions(options, "addGlow", OPTIONS);
  const { blur = 0.75 * size, angle = 180, parts = ["fill", "border"], raise = true } = options;
  const angles = choose({ glow: undefined, blur: AROUND, streak: [finite(angle, "angle")] }, kind, "kind of glow");
  const shown = new Set([parts].flat().flatMap((part) => choose<readonly string[]>(ALPHAS, part, "part")));
  const color = options.color === undefined ? undefined : Color.from(options.color);
  const rings = Array.from({ length: wholeNumber(layers, "layers", 1, 100) }, (_, i): Ring => {
    const alpha = lerp(
      toByte(startAlpha, "startAlpha"),
      toByte(endAlpha, "endAlpha"),
      ease(i / (layers - 1) || 0, easing),
    );
    const share = (i + 1) / layers;
    return {
      reach: positive(size, "size") * share,
      blur: notNegative(blur, "blur") * share,
      opacity: 1 - alpha / 255,
      color,
    };
  }).reverse();
  const run = new SignRun(io, lines, "addGlow", "layered-glow");
  return generateEach(run, (source) => {
    if (source.at(0).finalState.style.borderStyle === 4) throw new Refusal("each layer would draw BorderStyle 4's box");
    const sign = pinned(source);
    const under = rings.flatMap((ring) => (angles ? copiesOf(sign, ring, angles, shown) : glowOf(sign, ring)));
    return [...under.map((text) => sign.draft(text)), { ...sign.draft(sign.text), raise: Number(raise) }];
  });
}
