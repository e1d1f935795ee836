import type { Look } from "./types.ts";

/** The names of the ready looks. */
export type LookName = "style" | "gold";

/**
 * The ready looks. Each is plain data, to use by its name or to change.
 * @example
 * const look: Look = { ...looks.gold, shine: false };
 */
export const looks: Readonly<Record<LookName, Look>> = {
  style: {},
  gold: {
    fill: ["#fffbe6", ["#ffd24d", 0.48], ["#c98410", 0.56], "#ffe08a"],
    borders: [{ width: "4.5%", color: "#3d2000" }],
    shadow: true,
    shine: true,
  },
};
