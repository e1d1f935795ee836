import { Refusal } from "../../../ass/tools/tool-run.ts";
import { positive, wholeNumber } from "../../../base/arguments.ts";
import { type Bounds, grown, type Point } from "../../../base/geometry.ts";
import { groupBy } from "../../../base/group-by.ts";
import { checkLimit } from "../../../base/limits.ts";
import { choose } from "../../../base/names.ts";
import { clamp } from "../../../base/number.ts";
import { isClip } from "../../../format/tags/slots.ts";
import type { Tag } from "../../../format/tags/tag.ts";
import { Shape } from "../../../shape/shape.ts";
import { clipOf, rectangle } from "../../signs/clips.ts";
import { type Draft, NeedsFrames, type Sign } from "../../signs/sign.ts";
import { setTags } from "../../tags/set.ts";
import { clipsAt, clipTag, shiftClip } from "../shared/clips.ts";
import { minus, routeOf } from "../shared/route.ts";
import { staircases, type Tile, tilesOf } from "./tiles.ts";

/** How finely a line is cut into bands, and with which clips. */
export interface BandOptions {
  /** The least width of a band, in pixels. */
  readonly step?: number;
  /** The most lines that one sign may become; bands widen to keep to it. Default 600. */
  readonly maxLines?: number;
  /**
   * `"rectangles"` (the default) leave no seam at any size of picture. `"outlines"` take one line for each slanted or
   * curved band, but show seams unless the picture is a whole multiple of PlayRes.
   */
  readonly clips?: "rectangles" | "outlines";
}

export const BAND_OPTIONS = ["step", "maxLines", "clips"] as const;

export function checkBands(
  { step, maxLines = 600, clips = "rectangles" }: BandOptions,
  usualStep: number,
): Required<BandOptions> {
  choose({ rectangles: true, outlines: true }, clips, "kind of clips");
  return { step: positive(step ?? usualStep, "step"), maxLines: wholeNumber(maxLines, "maxLines", 2), clips };
}

/** A gradient over the screen. */
export interface Field {
  /** How many pixels it takes to go from start to end. */
  readonly length: number;
  /** The most that it advances, in pixels, for one pixel across and for one down. */
  readonly slope: Point;
  /** The steps of work that `at` takes. */
  readonly steps: number;
  /** How many pixels into it a point is. */
  at(x: number, y: number): number;
}

/** What to cut into bands. */
export interface Banding {
  readonly field: Field;
  readonly ink: readonly Bounds[];
  /** The text at a share of the way along the field, with no clip; empty where nothing shows. */
  textAt(t: number): string;
  /** The most levels worth telling apart. */
  readonly levels: number;
  /** Whether the bands go with the sign's `\move`. */
  readonly isCarried: boolean;
}

/** The steps of the `work` limit that one line of a gradient takes to make. */
const STEPS_PER_LINE = 10_000;

const intersection = (a: Bounds, b: Bounds): Bounds => ({
  left: Math.max(a.left, b.left),
  top: Math.max(a.top, b.top),
  right: Math.min(a.right, b.right),
  bottom: Math.min(a.bottom, b.bottom),
});

const hasArea = ({ left, top, right, bottom }: Bounds): boolean => left < right && top < bottom;

/** The frame and as much again on each side, so that bands still cover it after they are moved. */
export function surroundings({ context: { meta } }: Sign): Bounds {
  return grown({ left: 0, top: 0, right: meta.playResX, bottom: meta.playResY }, meta.playResX, meta.playResY);
}

/** Rectangular clips are rounded to the picture's pixels alike on both sides of a cut, which is why no seam shows. */
function inRectangles(sign: Sign, tiles: readonly Tile[], travel: Point | undefined): string[] {
  const { rectangleClip: own } = sign.at(0).line;
  // A line has room for one rectangle, so the sign's own goes into each tile's, or else into its vector clip.
  const isShared = own && !own.inverse && !travel;
  const kept: Tag[] =
    own && !isShared
      ? [{ name: "clip", drawing: clipOf(sign, rectangle(surroundings(sign))).toString() }]
      : clipsAt(sign, 0).filter((tag) => "drawing" in tag);
  const { t1, t2 } = routeOf(sign);
  return tiles.flatMap((tile) => {
    sign.work.spend(sign.stepsToRewrite / 4);
    const box = isShared ? intersection(tile, own) : tile;
    const clip = clipTag(box);
    const motion: Tag[] = travel ? [{ name: "t", t1, t2, tags: [shiftClip(clip, travel)] }] : [];
    return hasArea(box) ? setTags(tile.text, [...kept, clip, ...motion]) : [];
  });
}

function inOutlines(sign: Sign, tiles: readonly Tile[]): string[] {
  const { playResX, playResY } = sign.context.meta;
  const shown = sign.has(isClip) ? clipOf(sign) : Shape.rectangle(playResX, playResY);
  const box = shown.bounds();
  const isBox = shown.area() === (box.right - box.left) * (box.bottom - box.top);
  return groupBy(tiles, (tile) => tile.text).flatMap((group) => {
    const inBox = staircases(group.map((tile) => intersection(tile, box)).filter(hasArea));
    if (!isBox) sign.spendOnOutlines([inBox.path, shown.path]);
    const band = isBox ? inBox : inBox.intersect(shown);
    return band.isEmpty() ? [] : setTags(group[0].text, { name: "clip", drawing: band.toString() });
  });
}

/** The lines that draw a gradient in bands within a sign's own clips, and how wide the bands had to be. */
export function bandsOf(
  sign: Sign,
  banding: Banding,
  options: Required<BandOptions>,
): { made: Draft[]; step: number } | undefined {
  const { field, textAt, isCarried } = banding;
  if (sign.at(0).finalState.style.borderStyle === 4) throw new Refusal("a clip does not cut BorderStyle 4's box");
  const route = routeOf(sign);
  const travel = isCarried && sign.animates(["position"]) ? minus(route.to, route.from) : undefined;
  const isOutlined = options.clips === "outlines";
  if (sign.animates(["rectangleClip"]) || (travel && isOutlined)) throw new NeedsFrames();
  const whole = grown(surroundings(sign), Math.ceil(Math.abs(travel?.x ?? 0)), Math.ceil(Math.abs(travel?.y ?? 0)));
  const ink = banding.ink.map((box) => intersection(box, whole)).filter(hasArea);
  if (ink.length === 0) return undefined;

  const texts = new Map<number, string>();
  for (let { step } = options; ; ) {
    const count = Math.max(2, Math.min(banding.levels, Math.round(field.length / (isOutlined ? step : 1))));
    // The first and last bands show the keys themselves.
    const margin = Math.min(step, field.length / 2) / 2;
    const textNear = (x: number, y: number): string => {
      sign.work.spend(field.steps);
      const along = clamp((field.at(x, y) - margin) / (field.length - 2 * margin), 0, 1) || 0;
      const t = Math.round(along * (count - 1)) / (count - 1);
      if (!texts.has(t)) texts.set(t, textAt(t));
      return texts.get(t) as string;
    };
    const size = isOutlined ? 1 : step;
    const cell = { x: size / field.slope.x, y: size / field.slope.y };
    const tiles = tilesOf(whole, ink, cell, textNear).filter((tile) => tile.text !== "");
    const lines = isOutlined ? new Set(tiles.map((tile) => tile.text)).size : tiles.length;
    if (lines <= options.maxLines) {
      checkLimit(
        "work",
        lines * STEPS_PER_LINE,
        `it takes ${lines} lines. Lower maxLines or raise step. Steps of work for that`,
      );
      const clipped = isOutlined ? inOutlines(sign, tiles) : inRectangles(sign, tiles, travel);
      return { made: clipped.map((text) => sign.draft(text)), step };
    }
    step *= Math.max(1.1, Math.sqrt(lines / options.maxLines));
  }
}
