// The picture that the look `galaxy` is filled with. It is worked out, so that the package needs no file for it.
import { clamp, lerp } from "../../base/number.ts";
import type { Canvas2DImage } from "../../convert/canvas/context.ts";
import { Random } from "../../fx/random.ts";

const WIDTH = 140;
const HEIGHT = 20;
/** From the depths to the brightest cloud. They are few, since wide areas of one colour make small drawings. */
const CLOUDS = [
  [58, 32, 160],
  [88, 44, 200],
  [130, 56, 224],
  [178, 70, 232],
  [226, 96, 226],
  [255, 144, 220],
] as const;
const STARS = 44;
/** A star is a small cross, since one pixel would be lost when the picture is scaled: its offsets, and how white they are. */
const STAR = [
  [0, 0, 1],
  [-1, 0, 0.55],
  [1, 0, 0.55],
  [0, -1, 0.55],
  [0, 1, 0.55],
] as const;

/** Violet clouds with stars, as RGBA. Its right edge goes on into its left. */
export function nebula(): Canvas2DImage & { readonly data: Uint8Array } {
  const random = new Random("nebula");
  const data = new Uint8Array(4 * WIDTH * HEIGHT).fill(255);
  for (let y = 0; y < HEIGHT; y++) {
    for (let x = 0; x < WIDTH; x++) {
      // The noise is read round a cylinder, which has no seam.
      const angle = (2 * Math.PI * (x + y)) / WIDTH;
      const cloud = random.noise(3 * Math.cos(angle), 3 * Math.sin(angle), y / 9);
      const brightness = 0.15 + (0.7 * y) / HEIGHT + 0.6 * cloud;
      const step = clamp(Math.floor(brightness * CLOUDS.length), 0, CLOUDS.length - 1);
      data.set(CLOUDS[step], 4 * (y * WIDTH + x));
    }
  }
  for (let i = 0; i < STARS; i++) {
    const x = 1 + Math.floor(((WIDTH - 2) * (i + random.next())) / STARS);
    const y = random.integer(1, HEIGHT - 2);
    for (const [right, down, whiteness] of STAR) {
      const at = 4 * ((y + down) * WIDTH + x + right);
      for (let channel = at; channel < at + 3; channel++) data[channel] = lerp(data[channel], 255, whiteness);
    }
  }
  return { width: WIDTH, height: HEIGHT, data };
}
