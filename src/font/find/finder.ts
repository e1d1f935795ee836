import { lazy } from "../../base/lazy.ts";
import { unicodeTwin } from "../../base/lists.ts";
import { memo } from "../../base/memo.ts";
import { nearNames } from "../../base/names.ts";
import { fontProvider } from "../../base/platform/fonts.ts";
import { Typeface } from "../typeface.ts";
import type { Candidate, FontRequest } from "./candidate.ts";
import { Catalogue, foldName, LIBASS_NAMING, type Match, type Naming } from "./match.ts";

/** How a face came to answer a request: by its name, as the system's alias for that name, or for want of either. */
export type FontRole = "match" | "alias" | "fallback";

export interface Choice {
  readonly candidate: Candidate;
  readonly typeface: Typeface;
  readonly role: FontRole;
}

/** The default family of mpv and of ffmpeg's filter. */
const DEFAULT_FAMILY = "sans-serif";

/** libass sees only the default instance of a variable font that it is handed, so the others must be named. */
const PROVIDED_NAMING: Naming = {
  family: (info) => (info.variation ? [] : info.families),
  own: (info) => (info.variation ? [...info.fullNames, info.postScriptName] : LIBASS_NAMING.own(info)),
};

/** Chooses faces as libass does. The system's fonts are looked at only when the provided ones may not be the best. */
export class Finder {
  readonly #provided: Catalogue;
  readonly #system = lazy(fontProvider.installed);
  readonly #opened = new Map<Candidate, Typeface | undefined>();

  constructor(provided: readonly Candidate[]) {
    this.#provided = new Catalogue(provided, PROVIDED_NAMING);
  }

  /** The face for a request that has `codePoint`, or whatever it has if that is undefined. */
  find(request: FontRequest, codePoint?: number): Choice | undefined {
    for (const [name, role] of this.#namesToTry(request.family)) {
      const choice = this.#best(name, request, role, codePoint);
      if (choice) return choice;
    }
    const bundled = this.#provided.candidates.filter(({ origin }) => origin === "bundled");
    return this.#firstWith(bundled, "fallback", codePoint);
  }

  /** The names that `family` may be a mistake for, or by which libass knows the font that others call so. */
  suggestions(family: string): string[] {
    const folded = foldName(family);
    const namesakes = this.#provided.candidates
      .filter(({ info }) =>
        [...info.widerFamilies, ...info.fullNames, info.postScriptName].some((name) => foldName(name) === folded),
      )
      .map(({ info }) => info.families[0]);
    const names = [...this.#provided.names(), ...(this.#system()?.names() ?? [])];
    const twin = unicodeTwin(family, names);
    if (twin !== undefined) return [twin];
    const near = nearNames(family, names);
    return [...new Set([...namesakes, ...near])].slice(0, 3);
  }

  *#namesToTry(family: string): Generator<[string, FontRole]> {
    yield [family, "match"];
    const system = this.#system();
    if (!system) return;
    if (family !== "") for (const name of system.aliases(family)) yield [name, "alias"];
    for (const name of system.aliases(DEFAULT_FAMILY)) yield [name, "fallback"];
    for (const name of system.fallbacks()) yield [name, "fallback"];
  }

  #best(name: string, request: FontRequest, role: FontRole, codePoint?: number): Choice | undefined {
    const pick = (matches: readonly Match[]): Choice | undefined => {
      const ranked = matches.toSorted((a, b) => a.score - b.score).map(({ candidate }) => candidate);
      return this.#firstWith(ranked, role, codePoint);
    };
    const provided = this.#provided.matches(name, request);
    return (
      pick(provided.filter(({ score }) => score === 0)) ??
      pick([...provided, ...(this.#system()?.matches(name, request) ?? [])])
    );
  }

  #firstWith(candidates: readonly Candidate[], role: FontRole, codePoint?: number): Choice | undefined {
    for (const candidate of candidates) {
      const typeface = memo(this.#opened, candidate, () => open(candidate));
      if (typeface && (codePoint === undefined || typeface.glyphFor(codePoint) !== 0)) {
        return { candidate, typeface, role };
      }
    }
    return undefined;
  }
}

function open({ file, info }: Candidate): Typeface | undefined {
  try {
    return new Typeface(file, info);
  } catch {
    // A face that is broken, or has gone since it was listed, leaves the choice to the next.
    return undefined;
  }
}
