// Lists as people type them. PowerShell turns an unquoted `1,3` into `1 3`, so a space must part items as a comma does.

/** The items of a list whose items hold no spaces, such as numbers or tags: `"1, 3"`, `"1,3"` and `"1 3"` are alike. */
export function splitList(text: string): string[] {
  return text.split(/[\s,]+/).filter((item) => item !== "");
}

/** A name in the form in which it is compared. macOS and some input methods spell accents and voiced kana apart. */
export function comparable(name: string): string {
  return name.normalize("NFC");
}

/** The one of `known` that is `name` with its accents or voiced kana stored otherwise: NFD for NFC, or the reverse. */
export function unicodeTwin(name: string, known: readonly string[]): string | undefined {
  const wanted = comparable(name);
  return known.find((other) => other !== name && comparable(other) === wanted);
}

/** The one of `known` that `typed` means: itself, or else its Unicode twin. */
export function knownSpelling(typed: string, known: readonly string[]): string | undefined {
  return known.includes(typed) ? typed : unicodeTwin(typed, known);
}

/** Past this many words, an item is taken for one name. Trying every run of words would take too long. */
const MOST_WORDS = 200;

/** `item` as the fewest known names in a row, or undefined if its words make no such row. */
function asKnownNames(item: string, isKnown: (name: string) => boolean): string[] | undefined {
  const words = [...item.matchAll(/\S+/g)];
  if (words.length > MOST_WORDS) return undefined;
  // best[n] is the best reading of the first n words.
  const best: (string[] | undefined)[] = [[]];
  for (const [last, word] of words.entries()) {
    for (let first = 0; first <= last; first++) {
      const before = best[first];
      if (!before || before.length + 1 >= (best[last + 1]?.length ?? Infinity)) continue;
      const name = item.slice(words[first].index, word.index + word[0].length);
      if (isKnown(name)) best[last + 1] = [...before, name];
    }
  }
  return best[words.length];
}

/**
 * The names in a list, where a name may itself hold spaces. Commas always part names. Spaces part them only where
 * the whole is no known name and its parts are, so `"OP Romaji OP Kanji"` gives those two styles.
 * An item that cannot be read so is returned whole, for the caller to refuse.
 */
export function splitNames(text: string, isKnown: (name: string) => boolean): string[] {
  return text.split(",").flatMap((untrimmed) => {
    const item = untrimmed.trim();
    if (item === "" || isKnown(item)) return [item];
    return asKnownNames(item, isKnown) ?? [item];
  });
}
