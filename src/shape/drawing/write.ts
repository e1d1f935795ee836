import { allocateBytes, decodeLatin1, writeUtf8 } from "../../base/bytes.ts";
import { KirafxError, show } from "../../base/error.ts";
import { formatNumber } from "../../base/number.ts";
import { CLOSE, COORDS_OF, LINE, MOVE, type Path } from "../path.ts";
import { drawingUnits } from "./parse.ts";

/** How a shape is written as text. */
export interface WriteShapeOptions {
  /** Decimal places, 0 to 6. Default 2, which is finer than the 1/64 pixel that libass keeps. */
  readonly decimals?: number;
  /** The `\p` value to write for: coordinates are multiplied by 2^(scale − 1). Default 1. */
  readonly scale?: number;
}

const SPACE = 32;
const MINUS = 45;
const DOT = 46;
const ZERO = 48;
/** `m`, `l` and `b`, by verb. */
const LETTERS = [109, 108, 98];
/** Room for a space and any number up to 2^31, with its sign, its point and its part of a command's letter. */
const NUMBER_BYTES = 14;
const KEPT_BYTES = 1 << 16;
/** Drawings that fit are all written here, which saves allocating for each. */
let kept: Uint8Array | undefined;

/** 10 to the power of `decimals`, which must be 0 to 6. */
export function decimalUnit(decimals: number): number {
  if (Number.isInteger(decimals) && decimals >= 0 && decimals <= 6) return 10 ** decimals;
  throw new KirafxError(`decimals must be a whole number from 0 to 6, not ${show(decimals)}`);
}

/** Writes a space and `units` / 10^decimals, and gives the new end. `units` is a 32-bit integer. */
function writeNumber(bytes: Uint8Array, start: number, units: number, decimals: number): number {
  let at = start;
  let rest = units;
  let places = decimals;
  bytes[at++] = SPACE;
  if (rest < 0) {
    bytes[at++] = MINUS;
    rest = -rest;
  }
  for (; places > 0 && rest % 10 === 0; places--) rest = (rest / 10) | 0;
  let digits = rest < 1e3 ? (rest < 10 ? 1 : rest < 100 ? 2 : 3) : rest < 1e4 ? 4 : 5;
  for (let bound = 1e5; rest >= bound; bound *= 10) digits++;
  const end = at + (places > 0 ? Math.max(digits, places + 1) + 1 : digits);
  const dot = places > 0 ? end - places - 1 : -1;
  for (let i = end - 1; i >= at; i--) {
    if (i === dot) bytes[i--] = DOT;
    const next = (rest / 10) | 0;
    bytes[i] = ZERO + rest - next * 10;
    rest = next;
  }
  return end;
}

/** Writes ASS drawing commands, leaving out repeated letters, edges of no length and closing edges. */
export function writeDrawing({ verbs, coords }: Path, { decimals = 2, scale = 1 }: WriteShapeOptions = {}): string {
  const unit = decimalUnit(decimals);
  const factor = unit * drawingUnits(scale);
  const size = coords.length * (NUMBER_BYTES + decimals);
  kept ??= allocateBytes(KEPT_BYTES);
  const bytes = size <= KEPT_BYTES ? kept : allocateBytes(size);
  let at = 0;
  let written = MOVE;
  let x = 0;
  let y = 0;
  let start = 0;
  for (let v = 0, c = 0; v < verbs.length; v++) {
    const verb = verbs[v];
    if (verb === CLOSE) continue;
    const end = c + COORDS_OF[verb];
    const toX = Math.floor(coords[end - 2] * factor + 0.5);
    const toY = Math.floor(coords[end - 1] * factor + 0.5);
    if (verb === MOVE) start = c;
    // The first edge always stays, so that a dot keeps its border.
    else if (verb === LINE && written !== MOVE) {
      const closes = verbs[v + 1] === CLOSE && coords[c] === coords[start] && coords[c + 1] === coords[start + 1];
      if (closes || (toX === x && toY === y)) {
        c = end;
        continue;
      }
    }
    if (verb !== written || verb === MOVE) {
      bytes[at++] = SPACE;
      bytes[at++] = LETTERS[verb];
      written = verb;
    }
    for (; c < end; c++) {
      const units = Math.floor(coords[c] * factor + 0.5);
      if (Math.abs(units) < 0x7fffffff) at = writeNumber(bytes, at, units | 0, decimals);
      else at += writeUtf8(bytes, ` ${largeNumber(units / unit, decimals)}`, at);
    }
    x = toX;
    y = toY;
  }
  return decodeLatin1(bytes, 1, at);
}

function largeNumber(value: number, decimals: number): string {
  if (Math.abs(value) <= 2 ** 25) return formatNumber(value, decimals);
  throw new KirafxError(`A shape reaches ${value}, and renderers cannot hold a coordinate beyond ±${2 ** 25}`);
}
