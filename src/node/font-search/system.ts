import { lazy } from "../../base/lazy.ts";
import type { InstalledFonts } from "../../base/platform/fonts.ts";
import type { Candidate, FontRequest } from "../../font/find/candidate.ts";
import { Catalogue, LIBASS_NAMING, type Match, type Naming } from "../../font/find/match.ts";
import type { FaceInfo } from "../../font/sfnt/face-info.ts";
import { DiskFontFile } from "../../font/sfnt/font-file.ts";
import { tryStat } from "../disk/read.ts";
import { Fontconfig, fontconfigFolders, fontconfigSettings, platformUsesFontconfig } from "./fontconfig.ts";
import { registeredFontFiles } from "./registry.ts";
import { systemFontFolders } from "./system-folders.ts";
import { currentSystemIndex, type SystemIndex, scanSystemIndex } from "./system-index.ts";
import { stampOfStats } from "./walk.ts";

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

const everyFamily = ({ families, widerFamilies }: FaceInfo): readonly string[] =>
  widerFamilies.length === 0 ? families : families.concat(widerFamilies);

const FONTCONFIG_NAMING: Naming = { family: everyFamily, own: LIBASS_NAMING.own };

/** Windows and macOS offer a named instance under its own name, besides its weight in the font's family. */
const NATIVE_NAMING: Naming = {
  family: (info) => (info.variation ? everyFamily(info) : info.families),
  own: (info) => (info.variation ? [...info.fullNames, info.postScriptName] : LIBASS_NAMING.own(info)),
};

/** Ties go to the first face, and fontconfig lists the plainest first. */
const plainestFirst = ({ candidate: { info: a } }: Match, { candidate: { info: b } }: Match): number =>
  Number(a.italic) - Number(b.italic) ||
  Math.abs(a.weight - 400) - Math.abs(b.weight - 400) ||
  Math.abs(a.width - 100) - Math.abs(b.width - 100);

interface Installed {
  readonly catalogue: Catalogue;
  /** The stamps, by path, of the cached files that have not yet been compared with the disk. */
  readonly unchecked: Map<string, string>;
  readonly registered: readonly string[];
  readonly fontconfig: () => Fontconfig | undefined;
}

/** The installed fonts, from an index that is cached between runs. */
export class SystemFonts implements InstalledFonts {
  readonly #usesFontconfig = platformUsesFontconfig();
  readonly #folders = systemFontFolders();
  readonly #key = [...this.#folders, this.#usesFontconfig ? fontconfigSettings() : ""].join("|");
  readonly #registered = lazy(registeredFontFiles);
  #installed: Installed;

  constructor() {
    const cached = currentSystemIndex(this.#key);
    this.#installed = cached ? this.#load(cached) : this.#scan();
  }

  names(): string[] {
    return this.#installed.catalogue.names();
  }

  /** The faces that answer to `name`. A file that was overwritten leaves its folder's stamp alone, so it shows here. */
  matches(name: string, request: FontRequest): Match[] {
    const matches = this.#installed.catalogue.matches(name, request);
    const current =
      matches.length > 0 ? matches.every(({ candidate }) => this.#isCurrent(candidate.file.path)) : this.#allCurrent();
    if (current) return matches.sort(plainestFirst);
    this.#installed = this.#scan();
    return this.matches(name, request);
  }

  aliases(family: string): readonly string[] {
    const answer = this.#installed.fontconfig()?.aliases(family) ?? [];
    const generic = family.toLowerCase();
    return answer.length === 0 && Object.hasOwn(GENERIC, generic) ? GENERIC[generic] : answer;
  }

  readonly fallbacks = lazy((): readonly string[] => {
    const answer = this.#installed.fontconfig()?.fallbacks() ?? [];
    if (answer.length > 0) return answer;
    const all = this.#installed.catalogue.candidates.map(({ info }) => info.families[0]);
    // macOS's LastResort has a placeholder for every character.
    return [...new Set([...USUAL_FALLBACKS, ...all])].filter((name) => !/^\.|LastResort/.test(name));
  });

  #isCurrent(path = ""): boolean {
    const stamp = this.#installed.unchecked.get(path);
    return !this.#installed.unchecked.delete(path) || stamp === stampOfStats(tryStat(path));
  }

  #allCurrent(): boolean {
    // No folder changes when a font is registered, and asking is slow, so it is done only for a name that is not found.
    if (this.#registered().join("|") !== this.#installed.registered.join("|")) return false;
    return [...this.#installed.unchecked.keys()].every((path) => this.#isCurrent(path));
  }

  #scan(): Installed {
    const folders = [...this.#folders, ...(this.#usesFontconfig ? fontconfigFolders() : [])];
    return { ...this.#load(scanSystemIndex(this.#key, folders, this.#registered())), unchecked: new Map() };
  }

  #load({ files, made, registered = [] }: SystemIndex): Installed {
    const candidates = files.flatMap(({ path, size, faces }) => {
      const file = new DiskFontFile(path, size);
      return faces.map((info): Candidate => ({ file, info, origin: "system" }));
    });
    return {
      catalogue: new Catalogue(candidates, this.#usesFontconfig ? FONTCONFIG_NAMING : NATIVE_NAMING),
      unchecked: new Map(files.map(({ path, stamp }) => [path, stamp])),
      registered,
      fontconfig: lazy(() => (this.#usesFontconfig ? new Fontconfig(`${made}|${this.#key}`) : undefined)),
    };
  }
}
