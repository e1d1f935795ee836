import { KirafxError, show } from "../../base/error.ts";
import { unknownName } from "../../base/names.ts";
import { clamp, lerp } from "../../base/number.ts";
import { Color } from "../../color/color.ts";
import type { Pose } from "./types.ts";

/** A colour that is mixed into another, and how much of it. */
export interface Tint {
  readonly color: Color;
  readonly amount: number;
}

/** A pose that has been checked, with every value in its range. `scale` is in `scaleX` and `scaleY`. */
export interface FullPose {
  readonly x: number;
  readonly y: number;
  readonly scaleX: number;
  readonly scaleY: number;
  readonly rotate: number;
  readonly rotateX: number;
  readonly rotateY: number;
  readonly fillOpacity: number;
  readonly borderOpacity: number;
  readonly blur: number;
  readonly tint: Tint | undefined;
  readonly borderTint: Tint | undefined;
  readonly reveal: number;
  readonly conceal: number;
  readonly revealAngle: number | undefined;
  readonly sung: number | undefined;
  readonly wipe: number | undefined;
  readonly wipeAngle: number | undefined;
  readonly wipeSoftness: number;
  readonly wipeColor: Color | undefined;
  readonly shine: number | undefined;
}

/** What each value of a pose is. */
const KINDS: Readonly<Record<keyof Pose, "number" | "color">> = {
  x: "number",
  y: "number",
  scale: "number",
  scaleX: "number",
  scaleY: "number",
  rotate: "number",
  rotateX: "number",
  rotateY: "number",
  opacity: "number",
  fillOpacity: "number",
  borderOpacity: "number",
  blur: "number",
  color: "color",
  tint: "number",
  borderColor: "color",
  borderTint: "number",
  reveal: "number",
  conceal: "number",
  revealAngle: "number",
  sung: "number",
  wipe: "number",
  wipeAngle: "number",
  wipeSoftness: "number",
  wipeColor: "color",
  shine: "number",
};

/** The names of a pose's values. */
export const poseKeys = (): string[] => Object.keys(KINDS);

/** Throws unless `key` is a value of a pose and `value` is of its kind. */
export function checkPoseValue(key: string, value: unknown): void {
  const kind = KINDS[key as keyof Pose];
  if (kind === "number" && Number.isFinite(value)) return;
  if (!Object.hasOwn(KINDS, key)) throw new KirafxError(unknownName("pose value", key, poseKeys()));
  if (value === undefined) return;
  if (kind === "color" && (value instanceof Color || typeof value === "string")) return;
  const wanted = kind === "number" ? "a finite number" : 'a colour such as "#ffd166"';
  throw new KirafxError(`A pose's ${key} must be ${wanted}, not ${show(value)}`);
}

const fraction = (value: number): number => clamp(value, 0, 1);
const optionalFraction = (value: number | undefined): number | undefined => value && fraction(value);

function tintOf(given: Pose["color"], amount = 1): Tint | undefined {
  if (given === undefined) return undefined;
  const color = Color.from(given);
  return { color, amount: fraction(amount) * (1 - color.alpha / 255) };
}

/** Users' poses come in any shape, and V8 is slow to find that a key is missing from each. So they are read in one go. */
function checkedCopy(given: Pose): Pose {
  // biome-ignore format: one kind of value a row
  const pose: Record<keyof Pose, unknown> = {
    x: undefined, y: undefined, scale: undefined, scaleX: undefined, scaleY: undefined,
    rotate: undefined, rotateX: undefined, rotateY: undefined,
    opacity: undefined, fillOpacity: undefined, borderOpacity: undefined, blur: undefined,
    color: undefined, tint: undefined, borderColor: undefined, borderTint: undefined,
    reveal: undefined, conceal: undefined, revealAngle: undefined, shine: undefined,
    sung: undefined, wipe: undefined, wipeAngle: undefined, wipeSoftness: undefined, wipeColor: undefined,
  };
  for (const key in given) {
    const value = given[key as keyof Pose];
    checkPoseValue(key, value);
    pose[key as keyof Pose] = value;
  }
  return pose as Pose;
}

/** A user's pose, checked and completed. Values that overshoot, as under an `outBack`, are held to their range. */
export function fullPose(given: Pose): FullPose {
  if (typeof given !== "object" || given === null || Array.isArray(given)) {
    throw new KirafxError(`A pose must be an object such as { y: -20, opacity: 0.5 }, not ${show(given)}`);
  }
  const pose = checkedCopy(given);
  const scale = Math.max(0, pose.scale ?? 1);
  const opacity = fraction(pose.opacity ?? 1);
  return {
    x: pose.x ?? 0,
    y: pose.y ?? 0,
    scaleX: scale * Math.max(0, pose.scaleX ?? 1),
    scaleY: scale * Math.max(0, pose.scaleY ?? 1),
    rotate: pose.rotate ?? 0,
    rotateX: pose.rotateX ?? 0,
    rotateY: pose.rotateY ?? 0,
    fillOpacity: opacity * fraction(pose.fillOpacity ?? 1),
    borderOpacity: opacity * fraction(pose.borderOpacity ?? 1),
    blur: Math.max(0, pose.blur ?? 0),
    tint: tintOf(pose.color, pose.tint),
    borderTint: tintOf(pose.borderColor, pose.borderTint),
    reveal: fraction(pose.reveal ?? 1),
    conceal: fraction(pose.conceal ?? 0),
    revealAngle: pose.revealAngle,
    sung: optionalFraction(pose.sung),
    wipe: optionalFraction(pose.wipe),
    wipeAngle: pose.wipeAngle,
    wipeSoftness: Math.max(0, pose.wipeSoftness ?? 0),
    wipeColor: pose.wipeColor === undefined ? undefined : Color.from(pose.wipeColor),
    shine: optionalFraction(pose.shine),
  };
}

/** The pose of a piece that is at home. */
export const HOME: FullPose = /* @__PURE__ */ fullPose({});

/** One tint laid over another. */
function mergeTints(under: Tint | undefined, over: Tint | undefined): Tint | undefined {
  if (!under || under.amount === 0) return over;
  if (!over || over.amount === 0) return under;
  const amount = over.amount + under.amount * (1 - over.amount);
  return { color: under.color.mix(over.color, over.amount / amount), amount };
}

const isCut = ({ reveal, conceal }: FullPose): boolean => reveal < 1 || conceal > 0;
const isShining = ({ shine = 0 }: FullPose): boolean => shine > 0 && shine < 1;

/** Two poses at once. Distances and angles add up, and factors multiply. Where only one can hold, the second does. */
export function mergePoses(a: FullPose, b: FullPose): FullPose {
  if (a === HOME) return b;
  if (b === HOME) return a;
  const wiping = b.wipe === undefined ? a : b;
  return {
    x: a.x + b.x,
    y: a.y + b.y,
    scaleX: a.scaleX * b.scaleX,
    scaleY: a.scaleY * b.scaleY,
    rotate: a.rotate + b.rotate,
    rotateX: a.rotateX + b.rotateX,
    rotateY: a.rotateY + b.rotateY,
    fillOpacity: a.fillOpacity * b.fillOpacity,
    borderOpacity: a.borderOpacity * b.borderOpacity,
    blur: a.blur + b.blur,
    tint: mergeTints(a.tint, b.tint),
    borderTint: mergeTints(a.borderTint, b.borderTint),
    reveal: Math.min(a.reveal, b.reveal),
    conceal: Math.max(a.conceal, b.conceal),
    revealAngle: isCut(b) ? b.revealAngle : isCut(a) ? a.revealAngle : (b.revealAngle ?? a.revealAngle),
    sung: b.sung ?? a.sung,
    wipe: wiping.wipe,
    wipeAngle: wiping.wipeAngle,
    wipeSoftness: wiping.wipeSoftness,
    wipeColor: wiping.wipeColor,
    shine: isShining(b) ? b.shine : (a.shine ?? b.shine),
  };
}

const weakenTint = (tint: Tint | undefined, weight: number): Tint | undefined =>
  tint && { color: tint.color, amount: tint.amount * weight };

/** A pose that is only `weight` (0 to 1) of the way from home. */
export function weakenPose(pose: FullPose, weight: number): FullPose {
  if (weight <= 0) return HOME;
  return {
    ...pose,
    x: pose.x * weight,
    y: pose.y * weight,
    scaleX: lerp(1, pose.scaleX, weight),
    scaleY: lerp(1, pose.scaleY, weight),
    rotate: pose.rotate * weight,
    rotateX: pose.rotateX * weight,
    rotateY: pose.rotateY * weight,
    fillOpacity: lerp(1, pose.fillOpacity, weight),
    borderOpacity: lerp(1, pose.borderOpacity, weight),
    blur: pose.blur * weight,
    tint: weakenTint(pose.tint, weight),
    borderTint: weakenTint(pose.borderTint, weight),
    reveal: lerp(1, pose.reveal, weight),
    conceal: pose.conceal * weight,
  };
}
