import { concatBytes } from "../../../base/bytes.ts";
import { KirafxError, show } from "../../../base/error.ts";
import { extensionOf } from "../../../base/file-path.ts";
import { comparable } from "../../../base/lists.ts";
import { unknownName } from "../../../base/names.ts";
import { warnOfUnknownOptions } from "../../../base/options.ts";
import type { SubtitleFormat } from "./format.ts";
import { lrc } from "./lrc.ts";
import { srt } from "./srt.ts";
import { vtt } from "./vtt.ts";

/** It has no `read`, since a file that is ASS already is kept whole. */
export const ass: SubtitleFormat = {
  name: "ass",
  extensions: ["ass", "ssa"],
  detect: (text) => /^\s*\[(?:script info|v4\+? styles|events)\]/im.test(text.slice(0, 4096)),
  write: (_, document) => concatBytes([...document.chunks()]),
};

/** Which format a file is in. */
export interface FormatOptions {
  /** The format's name. By default the file's ending tells, or when reading, its content. */
  readonly format?: string;
  /** More formats, which come before the built-in ones. */
  readonly formats?: readonly SubtitleFormat[];
}

function allFormats({ formats = [] }: FormatOptions): SubtitleFormat[] {
  const own = [formats].flat();
  for (const format of own) {
    const works = typeof format?.read === "function" || typeof format?.write === "function";
    if (!works || typeof format.name !== "string" || !Array.isArray(format.extensions)) {
      throw new KirafxError(
        `A format needs a name, a list of extensions, and read or write. One is ${show(format)} without them`,
      );
    }
    warnOfUnknownOptions(format, "SubtitleFormat", ["name", "extensions", "bom", "detect", "read", "write"]);
  }
  return [...own, ass, vtt, srt, lrc];
}

/** The format to write a file in, or given its `text`, to read it in. */
export function findFormat(
  path: string | undefined,
  options: FormatOptions,
  text?: string,
): SubtitleFormat | undefined {
  const usable = allFormats(options).filter((each) => each === ass || (text === undefined ? each.write : each.read));
  if (options.format !== undefined) {
    const wanted = comparable(options.format);
    const named = usable.find(({ name }) => comparable(name) === wanted);
    if (named) return named;
    const kind = text === undefined ? "format to write" : "format to read";
    throw new KirafxError(
      unknownName(
        kind,
        options.format,
        usable.map(({ name }) => name),
      ),
    );
  }
  const ending = extensionOf(path ?? "")
    .slice(1)
    .toLowerCase();
  const expected = usable.find(({ extensions }) =>
    extensions.some((each) => each.replace(/^\./, "").toLowerCase() === ending),
  );
  if (text === undefined || (expected && (expected.detect?.(text) ?? true))) return expected;
  return usable.find((format) => format.detect?.(text)) ?? expected;
}

export function unknownFormat(path: string | undefined, options: FormatOptions, flag: string): KirafxError {
  const names = allFormats(options).map(({ name }) => name);
  const remedy = `Name one of ${names.join(", ")} with ${flag} or the format option`;
  return new KirafxError(`cannot tell this file's format. ${remedy}`, { file: path });
}
