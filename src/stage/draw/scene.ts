import { lazy } from "../../base/lazy.ts";
import { memo } from "../../base/memo.ts";
import { clamp } from "../../base/number.ts";
import { fromPolylines, toPolylines } from "../../shape/flatten.ts";
import type { Matrix } from "../../shape/matrix.ts";
import { Shape } from "../../shape/shape.ts";
import { projectPath } from "../../shape/transform.ts";
import type { Canvas, Patch } from "../look/paint.ts";
import { type Art, patchArt, shapeArt, textArt } from "./art.ts";
import type { Body } from "./body.ts";
import type { Job } from "./job.ts";
import type { Moment } from "./moment.ts";
import type { Screen } from "./screen.ts";

/** Gives what a coat draws at a moment. It is the same object for as long as one event can show it. */
export type ArtAt = (moment: Moment) => Art | undefined;

/** Drawings are written to about this fraction of a video pixel, or of the font's size if that is less. */
const GRID = { pixel: 1 / 4, size: 1 / 180 };
/** An outline that is far larger than any screen gets no more detail than one of this radius, in pixels. */
const LARGEST = 4000;

const warpedShape = (shape: Shape, warp: Matrix | undefined): Shape =>
  warp ? new Shape(projectPath(shape.flatten().path, warp)) : shape;

function warpedPatch(patch: Patch, warp: Matrix | undefined): Patch {
  if (!warp) return patch;
  const path = fromPolylines(patch.polygons.map((points) => ({ points: [...points], closed: true })));
  return { ...patch, polygons: toPolylines(projectPath(path, warp)).map(({ points }) => points) };
}

/** One body under one job, sampled, with what its coats share. */
export class Scene {
  /** Whether its line's style draws a box in place of a border, which no tag can turn off. */
  readonly isBoxed: boolean;
  /** The body itself, in one colour. */
  readonly whole: ArtAt;
  readonly canvas: () => Canvas;
  /** The `\p` of its drawings. */
  readonly #scale: number;

  constructor(
    readonly body: Body,
    readonly job: Job,
    readonly screen: Screen,
    readonly moments: readonly Moment[],
  ) {
    const zoom = moments.reduce((most, { scaleX, scaleY }) => Math.max(most, scaleX, scaleY), 1);
    const finest = Math.min(GRID.pixel * screen.pixel, GRID.size * (body.size || Infinity));
    const grid = (finest * clamp(body.radius / 12, 0.5, 1)) / zoom;
    this.#scale = clamp(1 + Math.ceil(Math.log2(1 / grid) - 0.5), 1, 8);
    this.isBoxed = body.line.styleref.borderStyle > 2 || moments[0].home.state.style.borderStyle > 2;
    this.canvas = lazy(() => {
      const flatness = 0.7 * grid * Math.max(1, body.radius / LARGEST);
      const outline = toPolylines(body.outline().path, flatness).map(({ points }) => points);
      return { ...body.boxes(), outline, size: body.size, pixel: screen.pixel };
    });
    const text = this.#asText();
    this.whole = text ? () => text : this.shape(body.outline);
  }

  /** Whether any of its moments passes a test. */
  ever(test: (moment: Moment) => unknown): boolean {
    return this.moments.some(test);
  }

  /** A shape, in the body's coordinates. */
  shape(make: () => Shape): ArtAt {
    const shape = lazy(make);
    return this.#perWarp((warp) => shapeArt(warpedShape(shape(), warp), this.#scale));
  }

  /** Patches of the body's outline. */
  patches(make: () => readonly Patch[]): ArtAt {
    const patches = lazy(make);
    return this.#perWarp((warp) =>
      patchArt(
        patches().map((patch) => warpedPatch(patch, warp)),
        this.#scale,
      ),
    );
  }

  #perWarp(make: (warp: Matrix | undefined) => Art | undefined): ArtAt {
    const known = new Map<string, Art | undefined>();
    return ({ home: { warp } }) => {
      const key = warp ? warp.map((value) => (value / warp[8]).toFixed(6)).join() : "";
      return memo(known, key, () => make(warp));
    };
  }

  #asText(): Art | undefined {
    const { text, pivot } = this.body;
    // Patches are drawings. Beside them, text would be out of place in a player that has another font or slants it otherwise.
    const { sung, unsung } = this.moments[0].finishes;
    const hasPatches = sung.fill?.pattern || unsung.fill?.pattern || sung.shine || unsung.shine;
    if (!text || hasPatches || this.isBoxed || this.ever(({ home }) => home.warp)) return undefined;
    const art = textArt(text, pivot);
    // Text turns about its own centre. In perspective that differs from turning about a pivot beside it.
    const isOffPivot = art && Math.hypot(art.position.x, art.position.y) > 0.01;
    return isOffPivot && this.ever(({ pose }) => pose.rotateX || pose.rotateY) ? undefined : art;
  }
}
