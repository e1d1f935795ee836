export { KirafxError, type Place, type Warning } from "./error.ts";
export type { FilePath } from "./file-path.ts";
export type { Bounds, Point, Size } from "./geometry.ts";
export { type Limits, setLimits } from "./limits.ts";
