import { lazy } from "../base/lazy.ts";
import type { Packages } from "../base/platform/packages.ts";
import { requireCached } from "./code-cache.ts";
import { lazyRequire, ownRequire } from "./require.ts";

export const bezierJs = lazyRequire<Packages["bezierJs"]>("bezier-js");
export const bidiJs = lazyRequire<Packages["bidiJs"]>("bidi-js");
export const chardet = lazyRequire<Packages["chardet"]>("chardet");
export const clipperLib = lazyRequire<Packages["clipperLib"]>("clipper-lib");
export const fractionJs = lazyRequire<Packages["fractionJs"]>("fraction.js");
export const gifenc = lazyRequire<Packages["gifenc"]>("gifenc");
export const iconv = lazyRequire<Packages["iconv"]>("iconv-lite");

export const openType = lazy((): Packages["openType"] => {
  const file = ownRequire().resolve("opentype.js/dist/opentype.min.js");
  const { exports, save } = requireCached<Packages["openType"]>(file, "opentype");
  return {
    parse(...args) {
      const font = exports.parse(...args);
      // Only now does the code cache get the functions that parsing calls.
      save();
      return font;
    },
  };
});
