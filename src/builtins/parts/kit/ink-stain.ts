import { type Color, type Cue, type Point, Shape, type TimeSpan } from "kirafx";
import { clamp, lerp } from "./curves.ts";
import { plainLook } from "./plain-look.ts";
import { bleed, splashOf } from "./splash.ts";

/** How many drawings lie between a blot and the letters, and how many different splashes a song has. */
const STEPS = 7;
const KINDS = 12;

/** The ink of a piece, in the piece's box. */
export interface Stain {
  /** Where drops land, and the splash that each leaves, about (0, 0). A long word takes several. */
  readonly drops: readonly (Point & { readonly splash: Shape })[];
  /** The drawings from all the splashes to the letters. */
  steps(): readonly Shape[];
}

/** One of a few splashes, which reach about `radius`. */
export function splashNumber({ once }: Cue, kind: number, radius: number): Shape {
  return once("splash", (random) => splashOf(50, random), `${kind % KINDS}`).scale(radius / 50);
}

/** A piece's stain, with splashes that reach `spread` times the text's size. */
export function stainOf(cue: Cue, spread: number): Stain {
  const { size, along } = cue;
  return cue.once("stain", (random) => {
    const letters = cue.outline();
    const { left, top, right, bottom } = letters.bounds();
    const count = clamp(Math.round((along.y ? bottom - top : right - left) / size / 1.3), 1, 12);
    const drops = Array.from({ length: letters.isEmpty() ? 0 : count }, (_, i) => ({
      x: lerp(left, right, along.y ? 0.5 : (i + 0.5) / count) + size * random.uniform(-0.06, 0.06),
      y: lerp(top, bottom, along.y ? (i + 0.5) / count : 0.5) + size * random.uniform(-0.08, 0.08),
      splash: splashNumber(cue, random.integer(0, KINDS - 1), size * spread).rotate(random.uniform(0, 360)),
    }));
    const blot = Shape.concat(drops.map(({ x, y, splash }) => splash.move(x, y)));
    const make = (): Shape[] => {
      const inkAt = bleed({ letters, blot, sources: drops }, size, random);
      return [blot, ...Array.from({ length: STEPS }, (_, i) => inkAt((i + 1) / STEPS))];
    };
    let made: Shape[] | undefined;
    return { drops, steps: () => (made ??= drops.length > 0 ? make() : []) };
  });
}

/** When some drawings are shown in turn. The first is there from `startTime`, and the last until `endTime`. */
export interface Flow extends TimeSpan {
  /** The time in which they change. */
  readonly changing: TimeSpan;
  /** How solid they all are at a time. */
  opacityAt(time: number): number;
}

/** Shows drawings of one colour in turn, with no jump: each fades in over the last, which then fades out under it. */
export function flow(cue: Cue, drawings: readonly Shape[], color: Color, { changing, opacityAt, ...span }: Flow): void {
  const length = changing.endTime - changing.startTime;
  const gaps = clamp(Math.floor(length / 20), 1, drawings.length - 1);
  const timeOf = (place: number): number => changing.startTime + (length * place) / gaps;
  for (let i = 0; i <= gaps && drawings.length > 0; i++) {
    const startTime = i === 0 ? span.startTime : Math.floor(timeOf(i - 1) / 10) * 10;
    const endTime = i === gaps ? span.endTime : Math.ceil(timeOf(i + 1) / 10) * 10;
    cue.standIn(drawings[Math.round((i * (drawings.length - 1)) / gaps)], {
      startTime,
      endTime,
      layer: "under",
      look: plainLook(color),
      pose(_, elapsed) {
        const place = clamp(((startTime + elapsed - changing.startTime) * gaps) / (length || 1), 0, gaps);
        return { opacity: clamp(2 - 2 * Math.abs(place - i), 0, 1) * opacityAt(startTime + elapsed) };
      },
    });
  }
}
