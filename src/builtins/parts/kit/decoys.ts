// Finds the glyphs that may stand in for a letter while it is scrambled.
//
// Goal: glyphs of the letter's own script that its font is sure to have.
// Method: they are taken from the letter's own line, or for furigana from the line's readings. Each keeps its height
// over the baseline, and is narrowed to the letter's place.
// Edge cases: where a line has too few glyphs of a script, their mirror images make up the number. Punctuation, marks
// and drawings have no decoys.
import type { Piece, Point, Random, Shape, StagedLetter, StagedPiece } from "kirafx";

/** The scripts that spread over several blocks of Unicode, or share one. Any other goes by its block. */
const SCRIPTS = [
  /[0-9０-９]/u,
  /\p{sc=Latin}/u,
  /\p{sc=Han}/u,
  /\p{sc=Hiragana}/u,
  /[\p{sc=Katakana}ー]/u,
  /\p{sc=Hangul}/u,
  /\p{sc=Arabic}/u,
];
const BLOCK = 128;
/** With fewer glyphs than this, a scramble is seen to repeat. */
const FEWEST = 4;

/** A glyph of a line. Its `x` and `y` are the centre of its ink, in the line's layout. */
interface Specimen extends Point {
  readonly script: string | undefined;
  /** The same for glyphs that look the same. */
  readonly key: string;
  readonly shape: Shape;
  readonly owner: Piece;
}

function scriptOf(character: string): string | undefined {
  if (!/^[\p{L}\p{N}]/u.test(character)) return undefined;
  return (
    SCRIPTS.find((script) => script.test(character))?.source ?? `${Math.floor((character.codePointAt(0) ?? 0) / BLOCK)}`
  );
}

/** The glyphs of a character or a reading. Where a character has several, all but the largest are its marks. */
function specimensOf(owner: Piece): Specimen[] {
  const characters = [...owner.text];
  const glyphs = owner.glyphs.flatMap(({ ink, ...glyph }) =>
    ink ? { ...glyph, ink, area: (ink.right - ink.left) * (ink.bottom - ink.top) } : [],
  );
  const largest = Math.max(...glyphs.map(({ area }) => area));
  return glyphs.map(({ id, fontname, shape, ink, area }, i) => {
    const character = glyphs.length === characters.length ? characters[i] : area === largest ? characters[0] : "";
    return {
      x: (ink.left + ink.right) / 2,
      y: (ink.top + ink.bottom) / 2,
      // Glyph 0 is the box that stands for a missing one, and a drawing has no number.
      script: id ? scriptOf(character ?? "") : undefined,
      key: `${fontname} ${id}`,
      shape,
      owner,
    };
  });
}

/** A glyph of the line in a letter's place, in the box of the letter's piece. */
function inPlaceOf(
  { along, piece }: StagedPiece,
  letter: StagedLetter,
  own: Specimen,
  other: Specimen,
  isMirrored: boolean,
): Shape {
  const { shape, x, y, owner } = other;
  const scale = own.owner.styleref.fontsize / owner.styleref.fontsize;
  const centered = shape.move(-x, -y).scale(isMirrored ? -scale : scale, scale);
  if (along.y) return centered.move(letter.x, letter.y);
  const room = letter.outline.bounds().right + piece.height * 0.06;
  const baseline = (of: Piece): number => of.top + of.ascent;
  const level = baseline(own.owner) + (y - baseline(owner)) * scale - piece.middle;
  return centered.scale(Math.min(1, room / centered.bounds().right), 1).move(letter.x, level);
}

/** Gives a function that deals some decoys for a letter of a piece. None is the letter itself, or the same as the last. */
export function decoyDealer(staged: StagedPiece, random: Random): (letter: StagedLetter, count: number) => Shape[] {
  const { line, piece } = staged;
  const owners: readonly Piece[] = staged.isReading ? line.rubies : line.chars;
  const all = owners.flatMap(specimensOf);
  const distinct = [...new Map(all.map((each) => [`${each.script} ${each.key}`, each])).values()];
  return (letter, count) => {
    const distance = ({ x, y }: Point): number => Math.hypot(x - piece.center - letter.x, y - piece.middle - letter.y);
    const own = all.reduce((nearest, each) => (distance(each) < distance(nearest) ? each : nearest), all[0]);
    if (own?.script === undefined) return [];
    const kin = distinct.filter(({ script }) => script === own.script);
    const others = kin.filter(({ key }) => key !== own.key).map((specimen) => ({ specimen, isMirrored: false }));
    const mirrored = others.length < FEWEST ? kin.map((specimen) => ({ specimen, isMirrored: true })) : [];
    const deck = random.shuffle([...others, ...mirrored]);
    return Array.from({ length: count }, (_, i) => {
      const { specimen, isMirrored } = deck[i % deck.length];
      return inPlaceOf(staged, letter, own, specimen, isMirrored);
    });
  };
}
