export { type CheckOptions, checkAss } from "./check.ts";
export type { Finding } from "./finding.ts";
