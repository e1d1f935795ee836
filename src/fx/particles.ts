import { finite } from "../base/arguments.ts";
import { KirafxError, show } from "../base/error.ts";
import type { Point } from "../base/geometry.ts";
import { checkLimit } from "../base/limits.ts";
import { checkOptions } from "../base/options.ts";
import { spend, withWorkLimit } from "../base/work.ts";
import { checkedPoint } from "./motion-path.ts";
import { birthplaceOf, type ParticleSource } from "./particle-source.ts";
import { Random } from "./random.ts";

/** One number for all particles, or the two between which each draws its own. */
export type ParticleRange = number | readonly [min: number, max: number];

/** When and where particles are born, and how they fly. Speeds are per second, and times in milliseconds. */
export interface ParticleOptions {
  readonly from: ParticleSource;
  /** When the first may be born, in the video's time. */
  readonly startTime: number;
  /** When the last may be born. Without it, all are born at once. */
  readonly endTime?: number;
  /** How many there are. With `rate` as well, the two add up. */
  readonly count?: number;
  /** How many are born each second. */
  readonly rate?: number;
  /** How long each lasts; `[400, 800]` by default. */
  readonly life?: ParticleRange;
  /** The starting speed in pixels a second; `[40, 120]` by default. */
  readonly speed?: ParticleRange;
  /** The starting direction in degrees, as in `\frz`: 0 is right and 90 is up. Any direction by default. */
  readonly angle?: ParticleRange;
  /** The speed gained each second: downwards if it is a number. */
  readonly gravity?: number | Point;
  /** How fast the air slows them: at 1, a second leaves 37% of the speed. */
  readonly drag?: ParticleRange;
  /** How many pixels each may wander from its course. */
  readonly sway?: ParticleRange;
}

/** One particle. `moveAlong(particle.path, { ...particle, text })` gives its lines. */
export interface Particle extends Point {
  /** Its index, in order of birth. */
  readonly i: number;
  /** When it is born, at its `x` and `y`, in the video's time. */
  readonly startTime: number;
  readonly endTime: number;
  readonly duration: number;
  /** Its starting direction, as in `\frz`. */
  readonly angle: number;
  /** Its own random numbers, for its size, colour or spin. */
  readonly random: Random;
  /** Where it is at an age in milliseconds. */
  readonly path: (age: number) => Point;
}

const RANGES = { life: [400, 800], speed: [40, 120], angle: [0, 360], drag: 0, sway: 0 } as const;
const RANGE_NAMES = Object.keys(RANGES) as (keyof typeof RANGES)[];
const OPTIONS = ["from", "startTime", "endTime", "count", "rate", "gravity", ...RANGE_NAMES] as const;
/** Steps of noise a second, of which about two make one swing. */
const SWAY_PACE = 2;
/** The steps of work that one particle takes, with its own stream of random numbers. */
const PARTICLE_WORK = 450;

const toCentisecond = (ms: number): number => 10 * Math.round(ms / 10) + 0;

function amountOf(value: number, name: string): number {
  if (finite(value, `The ${name} of particles`) >= 0) return value;
  throw new KirafxError(`The ${name} of particles must be 0 or more, not ${value}`);
}

function rangeOf(options: ParticleOptions, name: keyof typeof RANGES): [number, number] {
  const range = options[name] ?? RANGES[name];
  const ends = typeof range === "number" ? [range, range] : range;
  if (!Array.isArray(ends) || ends.length !== 2) {
    throw new KirafxError(`The ${name} of particles must be a number or [min, max], not ${show(range)}`);
  }
  const check = (end: number): number =>
    name === "life" || name === "drag" ? amountOf(end, name) : finite(end, `The ${name} of particles`);
  return [check(ends[0]), check(ends[1])];
}

/** The exact solution of v' = gravity - drag * v, so a path is the same at any frame rate. */
function flight(from: Point, velocity: Point, gravity: Point, drag: number): (seconds: number) => Point {
  return (t) => {
    const coasted = drag < 1e-6 ? t : -Math.expm1(-drag * t) / drag;
    const fallen = drag < 1e-6 ? (t * t) / 2 : (t - coasted) / drag;
    return {
      x: from.x + velocity.x * coasted + gravity.x * fallen,
      y: from.y + velocity.y * coasted + gravity.y * fallen,
    };
  };
}

/** Wandering sets in gradually, so that a particle is still born where it should be. */
function swaying(course: (seconds: number) => Point, sway: number, random: Random): (seconds: number) => Point {
  return (t) => {
    const { x, y } = course(t);
    const reach = sway * Math.tanh(t * SWAY_PACE);
    return { x: x + reach * random.noise(t * SWAY_PACE, 0), y: y + reach * random.noise(t * SWAY_PACE, 2) };
  };
}

/**
 * Particles that are born over a time and fly under gravity and drag.
 * @example
 * for (const spark of emitParticles(random, { ...retime(line, syl, "syl"), from: syl, rate: 30, gravity: 200 })) {
 *   const text = ass`{\an5\bord0\fad(0,200)\p1}${Shape.star(4, 2, 8).align(5)}`;
 *   for (const leg of moveAlong(spark.path, { ...spark, text })) io.writeLine(line, leg);
 * }
 */
export function emitParticles(random: Random, options: ParticleOptions): Particle[] {
  if (!(random instanceof Random) || typeof options !== "object" || options === null) {
    throw new KirafxError(
      "emitParticles takes a Random, then options: emitParticles(random, { from, startTime, count })",
    );
  }
  const {
    startTime: start,
    endTime = start,
    count = 0,
    rate = 0,
    gravity = 0,
  } = checkOptions(options, "emitParticles", OPTIONS);
  if (options.count === undefined && options.rate === undefined) {
    throw new KirafxError("emitParticles needs to know how many: give count or rate");
  }
  finite(start, "The startTime of particles");
  const span = Math.max(0, finite(endTime, "The endTime of particles") - start);
  const total = Math.round(amountOf(count, "count") + (amountOf(rate, "rate") * span) / 1000);
  withWorkLimit({ name: "emitParticles", advice: "give a smaller count or rate, or an earlier endTime" }, () => {
    checkLimit("samples", total, "Particles");
    spend(PARTICLE_WORK * total);
  });
  const pull = checkedPoint(typeof gravity === "number" ? { x: 0, y: gravity } : gravity, "The gravity of particles");
  const ranges = RANGE_NAMES.map((name) => rangeOf(options, name));
  // Only one number is drawn from the caller's stream, so what follows there does not depend on the options.
  const family = random.for(random.next());
  const birthplace = total > 0 ? birthplaceOf(options.from, total, family) : undefined;
  if (!birthplace) return [];

  return Array.from({ length: total }, (_, i) => {
    const own = family.for(i);
    // Each is born somewhere in its own slot of the time, which leaves neither clumps nor a beat.
    const progress = (i + own.next()) / total;
    const [life, speed, angle, drag, sway] = ranges.map(([min, max]) => own.uniform(min, max));
    const { x, y } = birthplace(i, own, progress * span, progress);
    const radians = (angle * Math.PI) / 180;
    const course = flight({ x, y }, { x: speed * Math.cos(radians), y: -speed * Math.sin(radians) }, pull, drag);
    const place = sway === 0 ? course : swaying(course, sway, own);
    const startTime = toCentisecond(start + progress * span);
    const duration = Math.max(10, toCentisecond(life));
    const path = (age: number): Point => place(finite(age, "A particle's age") / 1000);
    return { i, x, y, startTime, endTime: startTime + duration, duration, angle, random: own, path };
  });
}
