// Spells a coat as the text of events.
import type { Bounds } from "../../base/geometry.ts";
import { memo } from "../../base/memo.ts";
import { formatNumber } from "../../base/number.ts";
import { formatAlpha } from "../../color/alpha.ts";
import type { Style } from "../../format/style.ts";
import type { Channel } from "../../fx/fit.ts";
import type { Art, ArtRun } from "./art.ts";
import { type Coat, type Ink, opacityOf, tinted } from "./coat.ts";
import { Block, type Curve, channelOf, fitCurve } from "./curve.ts";
import type { Leg } from "./legs.ts";
import { stencilTag } from "./mask.ts";
import type { Moment } from "./moment.ts";
import type { Scene } from "./scene.ts";
import type { CoatSample } from "./stretches.ts";

/** How far a curve may stray: in a colour's channel or an alpha of 255, and in a border's width or a blur. */
const TOLERANCE = { color: 4, alpha: 4, edge: 0.1 };
const MOST_BLUR = 100;

const short = (value: number): string => formatNumber(value, 2);
const alphaOf = (opacity: number): string => formatAlpha(255 * (1 - opacity));

/** How a body is scaled and turned over time. All its coats share these, and so stay on top of each other. */
export interface ShapeCurves {
  readonly moments: readonly Moment[];
  readonly scale: Curve;
  readonly frz: Curve;
  readonly frx: Curve;
  readonly fry: Curve;
}

export function shapeCurves({ body, job }: Scene, moments: readonly Moment[]): ShapeCurves {
  const times = moments.map(({ time }) => time);
  // A further \t costs no event, so these are held closer than the position is.
  const factor = job.tolerance / 3 / Math.max(1, body.radius);
  const degrees = (factor * 180) / Math.PI;
  const turn = (read: (moment: Moment) => number): Curve => fitCurve([channelOf(moments, degrees, read)], times);
  const width = channelOf(moments, factor, ({ scaleX }) => scaleX);
  const height = channelOf(moments, factor, ({ scaleY }) => scaleY);
  return {
    moments,
    scale: fitCurve([width, height], times),
    frz: turn(({ frz }) => frz),
    frx: turn(({ pose }) => pose.rotateX),
    fry: turn(({ pose }) => pose.rotateY),
  };
}

const SIDES: readonly (keyof Bounds)[] = ["left", "top", "right", "bottom"];

/** One fit for the rectangles of coats that have the same moments, so that those that lie side by side never part. */
export function rectangleCurve(coats: readonly (readonly CoatSample[])[]): Curve {
  const masked = coats.filter((samples) => samples.some(({ mask }) => mask?.hasRectangle));
  const edges = masked.flatMap((samples) =>
    SIDES.map((side) => channelOf(samples, 0.5, ({ mask }) => mask?.rectangle[side] ?? 0)),
  );
  return fitCurve(
    edges,
    coats[0].map(({ moment }) => moment.time),
  );
}

function placeTag({ startTime, endTime, from, to, glide }: Leg): string {
  const start = `${short(from.x)},${short(from.y)}`;
  const end = `${short(to.x)},${short(to.y)}`;
  if (start === end) return `\\pos(${start})`;
  const isWhole = glide.startTime === startTime && glide.endTime === endTime;
  return `\\move(${start},${end}${isWhole ? "" : `,${glide.startTime - startTime},${glide.endTime - startTime}`})`;
}

const pair = (name: string, x: string, y: string): string =>
  x === y ? `\\${name}${x}` : `\\x${name}${x}\\y${name}${y}`;

/** Gives the text of a coat's event for any leg, with the art and clips of some sample; undefined if nothing would show. */
export function eventTexts(
  scene: Scene,
  coat: Coat,
  samples: readonly CoatSample[],
  curves: ShapeCurves & { readonly rectangle: Curve },
  lineStyle: Style,
): (leg: Leg, sample: CoatSample) => string | undefined {
  const { times } = curves.rectangle;
  const { border: borderUnit, pixel: blurUnit } = scene.screen;
  const dabs = samples.map(({ dab }) => dab);
  const fit = (...channels: Channel[]): Curve => fitCurve(channels, times);
  const inkCurves = (inks: readonly Ink[], ...more: Channel[]) => ({
    inks,
    color: fit(
      ...(["r", "g", "b"] as const).map((key) => channelOf(inks, TOLERANCE.color, ({ color }) => color[key])),
      ...more,
    ),
    alpha: fit(channelOf(inks, TOLERANCE.alpha, ({ opacity }) => 255 * opacity)),
  });
  const tints = channelOf(dabs, TOLERANCE.color, ({ tint }) => 255 * (tint?.amount ?? 0));
  const fill =
    dabs[0].fill &&
    inkCurves(
      dabs.map((dab) => dab.fill as Ink),
      tints,
    );
  const border = dabs[0].border && inkCurves(dabs.map((dab) => dab.border as Ink));
  const widthX = channelOf(dabs, TOLERANCE.edge, (dab) => (dab.border?.width.x ?? 0) / borderUnit.x);
  const widthY = channelOf(dabs, TOLERANCE.edge, (dab) => (dab.border?.width.y ?? 0) / borderUnit.y);
  const blurs = channelOf(dabs, TOLERANCE.edge, ({ blur }) => Math.min(MOST_BLUR, blur / blurUnit));
  const width = fit(widthX, widthY);
  const blur = fit(blurs);
  const shades = new Map<ArtRun, Curve>();
  const stencils = new Map<string, string | undefined>();

  function addShape(block: Block, { scale }: Art, style: Style): void {
    const size = (x: number, y: number): string => `\\fscx${short(x)}\\fscy${short(y)}`;
    const momentAt = (i: number): Moment => curves.moments[i];
    block.add(
      curves.scale,
      (i) => size(scale.x * momentAt(i).scaleX, scale.y * momentAt(i).scaleY),
      size(style.scaleX, style.scaleY),
    );
    block.add(curves.frz, (i) => `\\frz${short(momentAt(i).frz)}`, `\\frz${short(style.angle)}`);
    block.add(curves.frx, (i) => `\\frx${short(momentAt(i).pose.rotateX)}`, "\\frx0");
    block.add(curves.fry, (i) => `\\fry${short(momentAt(i).pose.rotateY)}`, "\\fry0");
    block.add(
      width,
      (i) => pair("bord", short(widthX.samples[i]), short(widthY.samples[i])),
      `\\bord${short(style.outline)}`,
    );
    block.add(blur, (i) => `\\blur${short(blurs.samples[i])}`, "\\blur0");
  }

  function addBorder(block: Block, style: Style): void {
    if (!border) return;
    const slot = coat.isSolid ? 4 : 3;
    block.add(border.color, (i) => `\\${slot}c${border.inks[i].color}`, `\\${slot}c${style[`color${slot}`]}`);
    block.add(
      border.alpha,
      (i) => `\\${slot}a${alphaOf(border.inks[i].opacity)}`,
      `\\${slot}a${formatAlpha(style[`alpha${slot}`])}`,
    );
  }

  /** The first run counts from the style. A later one has the alpha of the first, unless it says otherwise. */
  function addFill(block: Block, art: Art, run: ArtRun, style: Style): void {
    if (!fill) return;
    const isFirst = run === art.runs[0];
    const colorAt = (i: number): string => `\\1c${run.color ? tinted(run.color, dabs[i].tint) : fill.inks[i].color}`;
    const isShaded = dabs[0].shade !== undefined;
    if (isFirst || !isShaded) block.add(fill.color, colorAt, isFirst ? `\\1c${style.color1}` : undefined);
    if (!isFirst && !isShaded && art.runs.every(({ color }) => color?.alpha === run.color?.alpha)) return;
    const opacityAt = (i: number): number =>
      fill.inks[i].opacity * (run.color ? opacityOf(run.color) : 1) * (dabs[i].shade?.(run) ?? 1);
    const ownSteps = (): Curve => fit(channelOf([...dabs.keys()], 2 * TOLERANCE.alpha, (i) => 255 * opacityAt(i)));
    const steps = isShaded ? memo(shades, run, ownSteps) : fill.alpha;
    block.add(steps, (i) => `\\1a${alphaOf(opacityAt(i))}`, isFirst ? `\\1a${formatAlpha(style.alpha1)}` : undefined);
  }

  // libass cuts the letters out of a translucent border, but not out of its shadow, as long as the fill is not wholly clear.
  const solid = "\\1a&HFE&\\3a&HFF&\\shad0.1";
  const rectangleAt = (i: number): string => {
    const { mask } = samples[i];
    return `\\${mask?.isInverse ? "iclip" : "clip"}(${SIDES.map((side) => Math.round(mask?.rectangle[side] ?? 0))})`;
  };

  return (leg, { dab, mask }) => {
    const { art } = dab;
    const drawn = mask?.stencils.length ? memo(stencils, mask.key, () => stencilTag(mask.stencils)) : "";
    if (!art || drawn === undefined) return undefined;
    const style = art.style ?? lineStyle;
    const hidden = coat.isSolid ? solid : `${fill ? "" : "\\1a&HFF&"}${style.shadow > 0 ? "\\shad0" : ""}`;
    const be = dab.be ? `\\be${Math.round(dab.be)}` : "";
    const blocks = art.runs.map((run, k) => {
      const block = new Block(leg);
      if (k === 0) addShape(block, art, style);
      if (k === 0) addBorder(block, style);
      addFill(block, art, run, style);
      if (k === 0 && mask?.hasRectangle) block.add(curves.rectangle, rectangleAt);
      return `{${k === 0 ? art.tags + placeTag(leg) + hidden + be + drawn : ""}${block}}${run.text}`;
    });
    return blocks.join("");
  };
}
