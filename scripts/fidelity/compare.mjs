/** Moving a line by a quarter of a pixel leaves an overlap of about 0.935; by half a pixel, 0.875. */
const MIN_OVERLAP = 0.9;
const MAX_EDGE = 1;

function areaOf(masks) {
  const [left, top] = ["x", "y"].map((key) => masks.reduce((least, mask) => Math.min(least, mask[key]), Infinity));
  const width = masks.reduce((most, { x, w }) => Math.max(most, x + w - left), 0);
  const height = masks.reduce((most, { y, h }) => Math.max(most, y + h - top), 0);
  return { left, top, width, height };
}

/** How much of each pixel of an area is covered, and the box of those covered by a quarter or more. */
function inkOf(masks, { left, top, width, height }) {
  const plane = new Float32Array(width * height);
  const box = [width, height, 0, 0];
  for (const { x, y, w, h, opacity, bytes } of masks) {
    for (let row = 0; row < h; row++) {
      for (let column = 0; column < w; column++) {
        const value = bytes[row * w + column];
        if (value === 0) continue;
        const u = x - left + column;
        const v = y - top + row;
        plane[v * width + u] += ((value * opacity) / 255 ** 2) * (1 - plane[v * width + u]);
        if (plane[v * width + u] < 0.25) continue;
        box[0] = Math.min(box[0], u);
        box[1] = Math.min(box[1], v);
        box[2] = Math.max(box[2], u + 1);
        box[3] = Math.max(box[3], v + 1);
      }
    }
  }
  return { plane, box };
}

/**
 * How alike two frames are, whatever their colours. `overlap` is sum(min) / sum(max) of the pixels' coverage, and
 * `edge` the largest distance in pixels between the sides of the two ink boxes. Empty frames do not match.
 */
export function compareMasks(masksA, masksB) {
  const area = areaOf([...masksA, ...masksB]);
  const [a, b] = [inkOf(masksA, area), inkOf(masksB, area)];
  let [both, either] = [0, 0];
  for (let at = 0; at < a.plane.length; at++) {
    both += Math.min(a.plane[at], b.plane[at]);
    either += Math.max(a.plane[at], b.plane[at]);
  }
  const overlap = both / either || 0;
  const edge = Math.max(...a.box.map((side, k) => Math.abs(side - b.box[k])));
  return { overlap, edge, matches: overlap >= MIN_OVERLAP && edge <= MAX_EDGE };
}
