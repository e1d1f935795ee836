import { defineEffect, param, placeImage } from "kirafx";

const extensions = ["png", "jpg", "jpeg", "webp", "gif", "bmp"];
const HEAVY_BYTES = 500_000;

export default defineEffect({
  description: "Replaces lines by an image as drawings, in their place and with their motion.",
  lines: "visible",
  params: {
    file: param.file("", { extensions, required: true, description: "The image." }),
    mask: param.file("", { extensions, description: "A picture whose opaque or light parts show the image." }),
    width: param.integer(0, { min: 0, unit: "px", description: "The width to scale it to; 0 keeps the proportions." }),
    height: param.integer(0, {
      min: 0,
      unit: "px",
      description: "The height to scale it to; 0 keeps the proportions.",
    }),
    smooth: param.boolean(true, { description: "Off, scaling keeps hard pixel edges." }),
    pixelSize: param.number(1, { min: 0.1, unit: "px", description: "How large each of its pixels is drawn." }),
    tolerance: param.integer(8, { min: 0, max: 255, description: "How far a colour may change to merge with others." }),
  },
  run({ io, lines, params: { file, mask, width, height, ...params } }) {
    const size = { width: width || undefined, height: height || undefined };
    const { bytes, report } = placeImage(io, lines, file, { ...params, ...size, mask: mask || undefined });
    if (bytes > HEAVY_BYTES)
      io.warn(`Each image is ${report}, which players may find slow. Raise tolerance or lower width`);
  },
});
