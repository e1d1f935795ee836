import type { FaceInfo } from "../sfnt/face-info.ts";
import type { FontFile } from "../sfnt/font-file.ts";

/** Where a face was found: the `fonts` option, the `fonts` folder beside the input, `[Fonts]`, kirafx or the system. */
export type FontOrigin = "option" | "folder" | "attachment" | "bundled" | "system";

/** A face that can be chosen. */
export interface Candidate {
  readonly file: FontFile;
  readonly info: FaceInfo;
  readonly origin: FontOrigin;
}

/** What a style or tag asks for. */
export interface FontRequest {
  /** A family, full or PostScript name. A leading `@` asks for vertical text. */
  readonly family: string;
  /** 400 is normal and 700 bold; 0 and 1, as `\b` has them, mean the same. */
  readonly weight: number;
  readonly italic: boolean;
}
