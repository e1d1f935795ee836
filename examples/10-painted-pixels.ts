// Pixels that stand still can be merged: paint them any way you like, then write one drawing for each colour.
import { ass, Convert, colorGradient, defineEffect, param } from "kirafx";

export default defineEffect({
  description: "Paints each line with marbled colours, pixel by pixel.",
  params: { tolerance: param.integer(20, { min: 0, max: 64, description: "How unlike merged pixels may be" }) },
  // What all lines need is made once, and each line gets it as `shared`.
  setup() {
    const marble = colorGradient(["#5eead4", "#f0f9ff", "#c084fc"], "oklab");
    return { palette: Array.from({ length: 33 }, (_, i) => marble(i / 32)) };
  },
  eachLine({ io, line, params, random, shared: { palette } }) {
    if (line.width === 0) return;
    const vein = line.styleref.fontsize / 2;
    const pixels = Convert.textToPixels(line)
      .move(Math.floor(line.left), Math.floor(line.top))
      .map(({ x, y }) => ({ color: palette[Math.round(16 + 16 * random.noise(x / vein, y / vein))] }));

    // The line itself goes underneath, for its border.
    io.writeLine(line, { text: ass`{\an5\pos(${line.center},${line.middle})}${line.styledText}` });
    for (const { x, y, shape, color, alpha } of pixels.merge({ tolerance: params.tolerance })) {
      const text = ass`{\pos(${x},${y})\1c${color}\1a${alpha}\p1}${shape}`;
      io.writeLine(line, { layer: line.layer + 1, style: io.pixelStyle, text });
    }
  },
});
