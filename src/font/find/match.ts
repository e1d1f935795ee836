import type { FaceInfo } from "../sfnt/face-info.ts";
import type { Candidate, FontRequest } from "./candidate.ts";

/** libass ignores the case of ASCII letters only. */
export const foldName = (name: string): string => name.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());

export const needsFauxBold = (face: Pick<FaceInfo, "weight" | "bold">, weight: number): boolean =>
  !face.bold && weight > face.weight + 150;

/** How far a member of the family is from the request, by the measure that libass shares with GDI. */
function distance(face: FaceInfo, { weight, italic }: FontRequest): number {
  const drawnWeight = face.weight + (needsFauxBold(face, weight) ? 120 : 0);
  const slant = face.italic === italic ? 0 : italic ? 1 : 4;
  return slant + Math.floor((73 * Math.abs(drawnWeight - weight)) / 256);
}

/** The names that a face answers to: as one of a family, or as this very face. */
export interface FaceNames {
  readonly family: readonly string[];
  readonly own: readonly string[];
}

/** The names libass knows: besides its family, a TrueType face has its full name, a CFF face its PostScript name. */
export function libassNames({ families, fullNames, postScript, postScriptName }: FaceInfo): FaceNames {
  return { family: families, own: postScript ? [postScriptName] : fullNames };
}

export interface Match {
  readonly candidate: Candidate;
  /** 0 is perfect. */
  readonly score: number;
}

/** Faces by their names. */
export class Catalogue {
  /** Every name that finds something, as the fonts spell it. */
  readonly names: string[] = [];
  readonly #byName = new Map<string, Map<Candidate, keyof FaceNames>>();

  constructor(candidates: readonly Candidate[], namesOf: (info: FaceInfo) => FaceNames) {
    for (const candidate of candidates) {
      const names = namesOf(candidate.info);
      for (const name of names.own) this.#add(name, candidate, "own");
      for (const name of names.family) this.#add(name, candidate, "family");
    }
  }

  /** The faces that answer to `name`, in the order they were given. */
  matches(name: string, request: FontRequest): Match[] {
    return [...(this.#byName.get(foldName(name)) ?? [])].map(([candidate, kind]) => ({
      candidate,
      score: kind === "own" ? 0 : distance(candidate.info, request),
    }));
  }

  #add(name: string, candidate: Candidate, kind: keyof FaceNames): void {
    if (name === "") return;
    const key = foldName(name);
    const known = this.#byName.get(key);
    if (!known) this.names.push(name);
    this.#byName.set(key, (known ?? new Map()).set(candidate, kind));
  }
}
