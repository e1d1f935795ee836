// Other people's packages. Each is a function that loads its package on the first call, since start-up is most of a
// small run, and each is an export of its own, so that a page's bundler can leave it out.

import type { Bezier } from "bezier-js";
import type { Bidi } from "bidi-js";
import type * as Chardet from "chardet";
import type * as ClipperLib from "clipper-lib";
import type Fraction from "fraction.js";
import type * as OpenType from "opentype.js";

export { bezierJs, bidiJs, chardet, clipperLib, fractionJs, gifenc, iconv, openType } from "#platform/packages";

interface Gifenc {
  GIFEncoder(): {
    writeFrame(indexes: Uint8Array, width: number, height: number, options: object): void;
    finish(): void;
    /** What has been written since the stream was last reset. */
    bytes(): Uint8Array;
    readonly stream: { reset(): void };
  };
}

/** iconv-lite, on plain bytes. */
interface Iconv {
  encodingExists(encoding: string): boolean;
  decode(bytes: Uint8Array, encoding: string, options?: { readonly stripBOM?: boolean }): string;
  encode(text: string, encoding: string): Uint8Array;
}

/** What each of them gives. */
export interface Packages {
  readonly bezierJs: { readonly Bezier: typeof Bezier };
  readonly bidiJs: () => Bidi;
  readonly chardet: Pick<typeof Chardet, "analyse">;
  readonly clipperLib: typeof ClipperLib;
  readonly fractionJs: typeof Fraction;
  readonly gifenc: Gifenc;
  readonly iconv: Iconv;
  readonly openType: Pick<typeof OpenType, "parse">;
}
