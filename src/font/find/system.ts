import { lazy } from "../../base/lazy.ts";
import type { FaceInfo } from "../sfnt/face-info.ts";
import { diskFontFile } from "../sfnt/font-file.ts";
import type { Candidate, FontRequest } from "./candidate.ts";
import { Fontconfig, fontconfigFolders, fontconfigSettings, platformUsesFontconfig } from "./fontconfig.ts";
import { Catalogue, type FaceNames, libassNames, type Match } from "./match.ts";
import { systemFontFolders } from "./system-folders.ts";
import { currentSystemIndex, type SystemIndex, scanSystemIndex } from "./system-index.ts";
import { stampOf, tryStat } from "./walk.ts";

/** What stands for the generic families where there is no fontconfig to ask. */
const GENERIC: Record<string, readonly string[]> = {
  "sans-serif": [process.platform === "darwin" ? "Helvetica" : "Arial", "Noto Sans", "DejaVu Sans", "Liberation Sans"],
  serif: ["Times New Roman", "Times", "Noto Serif", "DejaVu Serif", "Liberation Serif"],
  monospace: ["Courier New", "Courier", "DejaVu Sans Mono", "Liberation Mono"],
};

/** The fonts that Windows and macOS fall back on, tried before all others where there is no fontconfig to ask. */
const USUAL_FALLBACKS = [
  ...["Segoe UI", "Yu Gothic UI", "Meiryo", "MS Gothic", "Microsoft YaHei", "Microsoft JhengHei", "Malgun Gothic"],
  ...["Leelawadee UI", "Nirmala UI", "Segoe UI Symbol", "Segoe UI Emoji"],
  ...["Lucida Grande", "Hiragino Sans", "PingFang SC", "Apple SD Gothic Neo", "Geeza Pro", "Thonburi", "Apple Symbols"],
  "Noto Sans CJK JP",
];

export const isGenericFamily = (name: string): boolean => /^(?:sans(?:[- ]serif)?|serif|mono(?:space)?)$/i.test(name);

function fontconfigNames(info: FaceInfo): FaceNames {
  return { family: [...info.families, ...info.widerFamilies], own: libassNames(info).own };
}

/** Windows and macOS offer a named instance as a family of its own, besides its weight in the font's family. */
function nativeNames(info: FaceInfo): FaceNames {
  if (!info.variation) return libassNames(info);
  return { family: [...info.families, ...info.widerFamilies], own: [...info.fullNames, info.postScriptName] };
}

/** Ties go to the first face, and fontconfig lists the plainest first. */
const plainestFirst = ({ info: a }: Candidate, { info: b }: Candidate): number =>
  Number(a.italic) - Number(b.italic) ||
  Math.abs(a.weight - 400) - Math.abs(b.weight - 400) ||
  Math.abs(a.width - 100) - Math.abs(b.width - 100);

interface Installed {
  readonly catalogue: Catalogue;
  readonly candidates: readonly Candidate[];
  readonly stamps: ReadonlyMap<string | undefined, string>;
  readonly fontconfig: () => Fontconfig | undefined;
}

/** The installed fonts, and the system's word on what to use in place of a font or glyph that is missing. */
export class SystemFonts {
  readonly #usesFontconfig = platformUsesFontconfig();
  readonly #folders = systemFontFolders();
  readonly #key = [...this.#folders, this.#usesFontconfig ? fontconfigSettings() : ""].join("|");
  readonly #checked = new Set<string | undefined>();
  #installed = this.#load(currentSystemIndex(this.#key) ?? this.#scan());

  get names(): readonly string[] {
    return this.#installed.catalogue.names;
  }

  /** The faces that answer to `name`. A file that was overwritten leaves its folder's stamp alone, so it shows here. */
  matches(name: string, request: FontRequest): Match[] {
    const matches = this.#installed.catalogue.matches(name, request);
    if (matches.every(({ candidate }) => this.#isCurrent(candidate.file.path))) return matches;
    this.#installed = this.#load(this.#scan());
    return this.#installed.catalogue.matches(name, request);
  }

  /** The families that the system puts in the place of `family`, best first. */
  aliases(family: string): readonly string[] {
    const answer = this.#installed.fontconfig()?.aliases(family) ?? [];
    const generic = family.toLowerCase();
    return answer.length === 0 && Object.hasOwn(GENERIC, generic) ? GENERIC[generic] : answer;
  }

  /** The families to search, in order, for a character that no font asked for has. */
  readonly fallbacks = lazy((): readonly string[] => {
    const answer = this.#installed.fontconfig()?.fallbacks() ?? [];
    if (answer.length > 0) return answer;
    const all = this.#installed.candidates.map(({ info }) => info.families[0]);
    // macOS's LastResort has a placeholder for every character.
    return [...new Set([...USUAL_FALLBACKS, ...all])].filter((name) => !/^\.|LastResort/.test(name));
  });

  #isCurrent(path = ""): boolean {
    if (this.#checked.has(path)) return true;
    this.#checked.add(path);
    return stampOf(tryStat(path)) === this.#installed.stamps.get(path);
  }

  #scan(): SystemIndex {
    return scanSystemIndex(this.#key, [...this.#folders, ...(this.#usesFontconfig ? fontconfigFolders() : [])]);
  }

  #load({ files, made }: SystemIndex): Installed {
    const candidates = files.flatMap(({ path, size, faces }) => {
      const file = diskFontFile(path, size);
      return faces.map((info): Candidate => ({ file, info, origin: "system" }));
    });
    candidates.sort(plainestFirst);
    return {
      catalogue: new Catalogue(candidates, this.#usesFontconfig ? fontconfigNames : nativeNames),
      candidates,
      stamps: new Map(files.map(({ path, stamp }) => [path, stamp])),
      fontconfig: lazy(() => (this.#usesFontconfig ? new Fontconfig(`${made}|${this.#key}`) : undefined)),
    };
  }
}
