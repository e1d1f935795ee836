import { closeSync, openSync, readSync } from "node:fs";
import { extname } from "node:path";
import { decodeUnicode } from "../../base/decode-unicode.ts";
import { tryStat } from "../../font/find/walk.ts";

const OTHER_KINDS: readonly [RegExp, string][] = [
  [/^\.(?:mkv|mp4|webm|mov|avi|gif|png|jpe?g)$/i, "Save as .ass, then draw that with kirafx render"],
  [/^\.(?:srt|vtt|lrc)$/i, "Save as .ass, then use kirafx convert or exportSubtitles"],
];

function holdsOtherContent(path: string): boolean {
  const stats = tryStat(path);
  if (!stats?.isFile() || stats.size === 0) return false;
  const head = Buffer.alloc(1024);
  try {
    const file = openSync(path, "r");
    try {
      readSync(file, head);
    } finally {
      closeSync(file);
    }
  } catch {
    return true;
  }
  return !/^\s*\[(?:script info|v4\+? styles|events)\]/im.test(decodeUnicode(head));
}

/** Why ASS must not be saved at `path`, if so. A slip in a name must not cost someone their video or script. */
export function outputProblem(path: string): string | undefined {
  const ending = extname(path);
  if (/^\.(?:ass|ssa)$/i.test(ending)) return undefined;
  if (path === "-") return "subtitles are saved to a file, not to standard output. Give a name that ends in .ass";
  const remedy = OTHER_KINDS.find(([endings]) => endings.test(ending))?.[1];
  if (remedy) return `the result is an ASS file, not ${ending}. ${remedy}`;
  if (holdsOtherContent(path)) return "it is not a subtitle file, so it is not replaced. Give a name that ends in .ass";
  return undefined;
}
