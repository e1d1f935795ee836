// The modules that scripts/build/embedded.mjs writes to dist/embedded.

declare module "#embedded/bezier-js" {
  export default function load(): import("../base/platform/packages.ts").Packages["bezierJs"];
}
declare module "#embedded/bidi-js" {
  export default function load(): import("../base/platform/packages.ts").Packages["bidiJs"];
}
declare module "#embedded/chardet" {
  export default function load(): import("../base/platform/packages.ts").Packages["chardet"];
}
declare module "#embedded/clipper-lib" {
  export default function load(): import("../base/platform/packages.ts").Packages["clipperLib"];
}
declare module "#embedded/fraction-js" {
  export default function load(): import("../base/platform/packages.ts").Packages["fractionJs"];
}
declare module "#embedded/gifenc" {
  export default function load(): import("../base/platform/packages.ts").Packages["gifenc"];
}
declare module "#embedded/iconv-lite" {
  export default function load(): import("../base/platform/packages.ts").Packages["iconv"];
}
declare module "#embedded/opentype-js" {
  export default function load(): import("../base/platform/packages.ts").Packages["openType"];
}
declare module "#embedded/fast-png" {
  export default function load(): typeof import("fast-png");
}

/** WebAssembly or a font, gzipped and then in base64. */
declare module "#embedded/*.gz" {
  const base64: string;
  export default base64;
}

declare module "#embedded/libass" {
  export const loader: import("../render/libass/instance.ts").LibassBinary["loader"];
  /** In base64. */
  export const wasm: string;
}

declare module "#embedded/video-worker" {
  const source: string;
  export default source;
}
