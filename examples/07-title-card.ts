// Generated typesetting with shapes: text becomes an outline, which can be bent, grown and given depth.
import { ass, Convert, defineEffect, param, Shape } from "kirafx";

export default defineEffect({
  description: "Sets each line as an arched title with a thick rim and a solid shadow.",
  params: {
    arch: param.number(60, { min: 0, max: 200, unit: "%", description: "The arch's height, against the text's" }),
    face: param.color("#fff6e0"),
    rim: param.color("#e4572e"),
    depth: param.color("#4a1c40"),
  },
  eachLine({ io, line, params }) {
    if (line.width === 0) return;
    const { width, styleref } = line;
    const size = styleref.fontsize;
    // The outline is measured from the line's top left corner. The ends dip, or near the bottom the middle rises.
    const height = (size * params.arch) / 100;
    const lift = line.middle > io.meta.playResY / 2 ? height : 0;
    const face = Convert.textToShape(line).warp((x, y) => [x, y + height * ((2 * x) / width - 1) ** 2 - lift]);
    const rim = face.offset(size * 0.07, { tolerance: 0.2 });
    const depth = Shape.concat([1, 2, 3].map((step) => rim.move(size * 0.02 * step, size * 0.03 * step)));

    const layers = [
      { shape: depth, color: params.depth },
      { shape: rim, color: params.rim },
      { shape: face, color: params.face },
    ];
    layers.forEach(({ shape, color }, i) => {
      // pixelStyle is a plain style for drawings: no border, shadow or scale, and (0, 0) at \pos.
      io.writeLine(line, {
        layer: line.layer + i,
        style: io.pixelStyle,
        text: ass`{\pos(${line.left},${line.top})\1c${color}\blur0.6\fad(150,150)\p1}${shape.toString({ decimals: 1 })}`,
      });
    });
  },
});
