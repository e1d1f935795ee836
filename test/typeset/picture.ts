import { drawRgba } from "../support/ink.ts";

/**
 * How far two scripts' pictures differ, colours included: the summed difference of their premultiplied pixels over
 * the summed coverage. With `slack`, a pixel may match anything between the other's neighbours, which forgives the
 * fractions of a pixel that libass rounds away.
 */
export function comparePictures(before, after, { slack = false, ...options } = {}) {
  const [a, b] = [before, after].map((text) => drawRgba(text, options));
  const { width, height } = a;
  const value = ({ data }, at, k) => (k === 3 ? data[at + 3] : (data[at + k] * data[at + 3]) / 255);
  const beyond = (one, other, at, k) => {
    const own = value(one, at, k);
    let [least, most] = [255, 0];
    const middle = value(other, at, k);
    for (const step of [0, 4, -4, 4 * width, -4 * width]) {
      const near = (middle + value(other, at + step, k)) / 2;
      [least, most] = [Math.min(least, near), Math.max(most, near)];
    }
    return Math.max(0, own - most, least - own);
  };
  let [ink, error] = [0, 0];
  for (let at = 4 * width; at < 4 * width * (height - 1); at += 4) {
    if (a.data[at + 3] === 0 && b.data[at + 3] === 0) continue;
    ink += Math.max(a.data[at + 3], b.data[at + 3]);
    let worst = 0;
    for (let k = 0; k < 4; k++) {
      const gap = Math.abs(value(a, at, k) - value(b, at, k));
      if (gap > worst) worst = Math.max(worst, slack ? Math.min(beyond(a, b, at, k), beyond(b, a, at, k)) : gap);
    }
    error += worst;
  }
  // A sliver at the frame's edge or at the end of a fade counts as if it were of some size.
  return { ink: ink / 255, difference: error / Math.max(ink, 255 * 300) };
}
