// A shine is the body cut into slanted stripes, whose alphas rise and fall in turn. So it follows any pose, in one event.
import type { Point } from "../../base/geometry.ts";
import { lerp } from "../../base/number.ts";
import { spend } from "../../base/work.ts";
import type { TimeSpan } from "../../time/span.ts";
import type { Patch } from "../look/paint.ts";
import { boundsOf, directionOf, rangeAlong, slice } from "../look/polygons.ts";
import { type Finishes, type FullShine, shineOf } from "../look/resolve.ts";
import type { Body } from "./body.ts";
import { type Coat, LAYERS } from "./coat.ts";
import type { Moment } from "./moment.ts";
import { revealOf } from "./reveal.ts";
import type { Scene } from "./scene.ts";

/** The stripes in the band's width, and the most that one body is cut into. */
const STRIPES = 8;
const MOST_STRIPES = 200;

/** Along the text, but leaning. */
function directionFor({ forward }: Body, { slant }: FullShine): Point {
  return directionOf((Math.atan2(-forward.y, forward.x) * 180) / Math.PI - slant * (forward.x || 1));
}

const shineIn = ({ sung, unsung }: Finishes): FullShine | undefined => sung.shine ?? unsung.shine;
const periodOf = ({ every, duration }: FullShine): number => Math.max(every, duration);

/** Where the band's middle starts and ends as it runs across the whole line. */
function wayAcrossLine(body: Body, shine: FullShine): { from: number; to: number } {
  const { from, to } = rangeAlong(body.boxes().line, directionFor(body, shine));
  return { from: from - shine.width / 2, to: to + shine.width / 2 };
}

/** The spans in which a look's shine is on a body by itself. */
export function shineTimes(body: Body, finishes: Finishes, { startTime, endTime }: TimeSpan): TimeSpan[] {
  const shine = shineIn(finishes);
  if (!shine || shine.every === 0) return [];
  const way = wayAcrossLine(body, shine);
  const own = rangeAlong(body.outline().bounds(), directionFor(body, shine));
  const timeAt = (place: number): number => (shine.duration * (place - way.from)) / (way.to - way.from);
  const first = body.line.startTime + shine.delay;
  const period = periodOf(shine);
  const spans: TimeSpan[] = [];
  for (let pass = Math.max(0, Math.floor((startTime - first) / period)); first + pass * period < endTime; pass++) {
    spend(1000);
    const start = first + pass * period;
    spans.push({
      startTime: start + timeAt(own.from - shine.width / 2),
      endTime: start + timeAt(own.to + shine.width / 2),
    });
  }
  return spans;
}

const isPosed = ({ pose: { shine = 0 } }: Moment): boolean => shine > 0 && shine < 1;

export function shineCoats(scene: Scene): Coat[] {
  const { body } = scene;
  const given = shineIn(scene.moments[0].finishes);
  if (!given && !scene.ever(isPosed)) return [];
  const shine = given ?? shineOf({ every: 0 }, body.size);
  const direction = directionFor(body, shine);
  const { outline } = scene.canvas();
  const own = rangeAlong(boundsOf(outline), direction);
  const step = Math.max(shine.width / STRIPES, (own.to - own.from) / MOST_STRIPES);
  const middleOf = (i: number): number => own.from + (i + 0.5) * step;
  const stripe = (_: unknown, i: number): Patch => ({
    polygons: slice(outline, direction, middleOf(i) - step / 2, middleOf(i) + step / 2 + 0.2 * scene.screen.pixel),
    color: shine.color,
  });
  const artAt = scene.patches(() => Array.from({ length: Math.ceil((own.to - own.from) / step) }, stripe));
  const acrossPiece = rangeAlong(body.ink(), direction);
  const acrossLine = wayAcrossLine(body, shine);
  const revealed = revealOf(scene);

  function middleAt(moment: Moment): number {
    const half = shine.width / 2;
    if (isPosed(moment)) return lerp(acrossPiece.from - half, acrossPiece.to + half, moment.pose.shine ?? 0);
    const elapsed = moment.time - body.line.startTime - shine.delay;
    if (shine.every === 0 || elapsed < 0) return -Infinity;
    return lerp(acrossLine.from, acrossLine.to, (elapsed % periodOf(shine)) / shine.duration);
  }

  const at: Coat["at"] = (moment) => {
    const { pose, home, finishes, sung } = moment;
    const middle = middleAt(moment);
    const isOn = middle > own.from - shine.width / 2 && middle < own.to + shine.width / 2;
    const strength = isPosed(moment) ? 1 : lerp(Number(!!finishes.unsung.shine), Number(!!finishes.sung.shine), sung);
    return {
      art: artAt(moment),
      fill: { color: shine.color, opacity: isOn ? shine.opacity * strength * pose.fillOpacity * home.opacity : 0 },
      shade: ({ i }) => Math.max(0, 1 - Math.abs(middleOf(i) - middle) / (shine.width / 2)),
      blur: pose.blur,
      slabs: revealed(moment),
    };
  };
  return [{ layer: LAYERS.shine, at }];
}
