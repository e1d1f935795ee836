import { decodeUnicode } from "../../base/decode-unicode.ts";
import { attempt, KirafxError } from "../../base/error.ts";
import { extensionOf } from "../../base/file-path.ts";
import { files } from "../../base/platform/files.ts";

const OTHER_KINDS: readonly [RegExp, string][] = [
  [/^\.(?:mkv|mp4|webm|mov|avi|gif|png|jpe?g)$/i, "Save as .ass, then draw that with kirafx render"],
  [/^\.(?:srt|vtt|lrc)$/i, "Save as .ass, then use kirafx convert or exportSubtitles"],
];

function holdsOtherContent(path: string): boolean {
  if (!files.sizeOf(path)) return false;
  const head = attempt(() => files.readPart(path, "file", 0, new Uint8Array(1024)));
  if (head instanceof KirafxError) return true;
  return !/^\s*\[(?:script info|v4\+? styles|events)\]/im.test(decodeUnicode(head));
}

/** Why ASS must not be saved at `path`, if so. A mistake in a name must not cost someone their video or script. */
export function outputProblem(path: string): string | undefined {
  const ending = extensionOf(path);
  if (/^\.(?:ass|ssa)$/i.test(ending)) return undefined;
  if (path === "-") return "subtitles are saved to a file, not to standard output. Give a name that ends in .ass";
  const remedy = OTHER_KINDS.find(([endings]) => endings.test(ending))?.[1];
  if (remedy) return `the result is an ASS file, not ${ending}. ${remedy}`;
  if (holdsOtherContent(path)) return "it is not a subtitle file, so it is not replaced. Give a name that ends in .ass";
  return undefined;
}
