import { memo } from "../../base/memo.ts";
import type { FaceInfo } from "../sfnt/face-info.ts";
import type { Candidate, FontRequest } from "./candidate.ts";

/** libass ignores the case of ASCII letters only. */
export const foldName = (name: string): string => name.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());

export const isGenericFamily = (name: string): boolean => /^(?:sans(?:[- ]serif)?|serif|mono(?:space)?)$/i.test(name);

export const needsFauxBold = (face: Pick<FaceInfo, "weight" | "bold">, weight: number): boolean =>
  !face.bold && weight > face.weight + 150;

/** How far a member of the family is from the request, by the measure that libass shares with GDI. */
function distance(face: FaceInfo, { weight, italic }: FontRequest): number {
  const drawnWeight = face.weight + (needsFauxBold(face, weight) ? 120 : 0);
  const slant = face.italic === italic ? 0 : italic ? 1 : 4;
  return slant + Math.floor((73 * Math.abs(drawnWeight - weight)) / 256);
}

/** Which names a face answers to: as one of a family, and as this very face. */
export interface Naming {
  family(info: FaceInfo): readonly string[];
  own(info: FaceInfo): readonly string[];
}

/** The names libass knows: besides its family, a TrueType face has its full name, a CFF face its PostScript name. */
export const LIBASS_NAMING: Naming = {
  family: (info) => info.families,
  own: (info) => (info.postScript ? [info.postScriptName] : info.fullNames),
};

export interface Match {
  readonly candidate: Candidate;
  /** 0 is perfect. */
  readonly score: number;
}

function includesName(names: readonly string[], folded: string): boolean {
  for (const name of names) if (name.length === folded.length && foldName(name) === folded) return true;
  return false;
}

/** Faces to be found by name. A run asks for few names, so searching is quicker than indexing them all. */
export class Catalogue {
  readonly candidates: readonly Candidate[];
  readonly #naming: Naming;
  readonly #byName = new Map<string, Candidate[]>();

  constructor(candidates: readonly Candidate[], naming: Naming) {
    this.candidates = candidates;
    this.#naming = naming;
  }

  /** Every name that finds something, as the fonts spell it. */
  names(): string[] {
    return this.candidates.flatMap(({ info }) => [...this.#naming.family(info), ...this.#naming.own(info)]);
  }

  /** The faces that answer to `name`, in the order they were given. */
  matches(name: string, request: FontRequest): Match[] {
    if (name === "") return [];
    const folded = foldName(name);
    const { family, own } = this.#naming;
    const named = memo(this.#byName, folded, () =>
      this.candidates.filter(({ info }) => includesName(family(info), folded) || includesName(own(info), folded)),
    );
    return named.map((candidate) => ({
      candidate,
      score: includesName(family(candidate.info), folded) ? distance(candidate.info, request) : 0,
    }));
  }
}
