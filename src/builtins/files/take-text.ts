import { defineEffect, importSubtitles, KirafxError, param, takeText } from "kirafx";

function pattern(source: string): RegExp {
  try {
    return new RegExp(source, "gu");
  } catch (cause) {
    throw new KirafxError(`find must be a regular expression. ${(cause as Error).message}`, { cause });
  }
}

/** Joins accents, voicing marks and Hangul jamo to their letters. NFC on a whole text would also swap some kanji. */
const composed = (text: string): string =>
  text.replace(/\P{M}\p{M}+|[\u1100-\u11ff]+/gu, (letter) => letter.normalize("NFC"));

/** A function that replaces what a regular expression finds. An é finds an é however either is written. */
function replacer(find: string, replacement: string): (text: string) => string {
  const found = pattern(composed(find));
  const hasAccents = composed(find) !== find.normalize("NFD");
  return (text) => {
    const searched = hasAccents ? composed(text) : text;
    return searched.search(found) < 0 ? text : searched.replace(found, replacement);
  };
}

export default defineEffect({
  description: "Gives lines the text of another file's lines, and keeps their own timing and styles.",
  params: {
    from: param.file("", { required: true, description: "An ASS, SRT, WebVTT or LRC file." }),
    fromStyle: param.text("", { description: "Takes only its lines of this style." }),
    match: param.choice("time", ["time", "order"], { description: "Pairs lines by their overlap, or in order." }),
    mode: param.choice("replace", ["replace", "append"], { description: "Where the new text goes." }),
    separator: param.text(" ", { description: "What goes between two texts." }),
    find: param.text("", { description: "A regular expression to replace in the new text." }),
    replace: param.text("", { description: "What to put in its place; $1 is its first group." }),
  },
  run({ io, lines, params: { from, fromStyle, find, replace, ...options } }) {
    const filter = find ? replacer(find, replace) : undefined;
    takeText(io, lines, {
      ...options,
      from: importSubtitles(from, {
        onWarning: ({ message, line }) => io.warn(`${from}${line ? `:${line}` : ""}: ${message}`),
      }),
      style: fromStyle || undefined,
      filter,
    });
  },
});
