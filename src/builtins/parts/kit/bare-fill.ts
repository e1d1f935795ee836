import type { Look } from "kirafx";

/** For a stand-in: the text's own fill, with nothing round it or over it. */
export const BARE_FILL: Look = { borders: [], shadow: false, glow: false, shine: false };
