import { formatNumber } from "../../base/number.ts";
import { checkOptions } from "../../base/options.ts";
import { spend } from "../../base/work.ts";
import { pathBounds } from "../bounds.ts";
import { decimalUnit, type WriteShapeOptions } from "../drawing/write.ts";
import { COORDS_OF, type Path } from "../path.ts";

export function writeSvgPath({ verbs, coords }: Path, options: Pick<WriteShapeOptions, "decimals">): string {
  const { decimals = 2 } = checkOptions(options, "SVG", ["decimals"]);
  decimalUnit(decimals);
  spend(50 * verbs.length + 30 * coords.length);
  let at = 0;
  return Array.from(verbs, (verb) => {
    const values = coords.subarray(at, at + COORDS_OF[verb]);
    at += values.length;
    return "MLCZ"[verb] + Array.from(values, (value) => formatNumber(value, decimals)).join(" ");
  }).join("");
}

/** A whole SVG file that shows the path in black and is just large enough for it. */
export function writeSvg(path: Path, options: Pick<WriteShapeOptions, "decimals">): string {
  const { left, top, right, bottom } = pathBounds(path);
  const x = Math.floor(left);
  const y = Math.floor(top);
  const width = Math.max(1, Math.ceil(right) - x);
  const height = Math.max(1, Math.ceil(bottom) - y);
  const size = `width="${width}" height="${height}" viewBox="${x} ${y} ${width} ${height}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size}><path d="${writeSvgPath(path, options)}"/></svg>\n`;
}
