// The build makes each package an ES module that needs nothing of Node: see scripts/build/embedded.mjs.

export { default as bezierJs } from "#embedded/bezier-js";
export { default as bidiJs } from "#embedded/bidi-js";
export { default as chardet } from "#embedded/chardet";
export { default as clipperLib } from "#embedded/clipper-lib";
export { default as fractionJs } from "#embedded/fraction-js";
export { default as gifenc } from "#embedded/gifenc";
export { default as iconv } from "#embedded/iconv-lite";
export { default as openType } from "#embedded/opentype-js";
