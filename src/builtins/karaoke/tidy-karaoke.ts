import { chooseKaraokeTags, defineEffect, fitKaraoke, padKaraoke, param } from "kirafx";

const time = { min: 0, max: 10_000, step: 10, unit: "ms" };

export default defineEffect({
  description:
    "Fits karaoke to its line, chooses \\k or \\kf by length, and adds blank lead-in and lead-out syllables.",
  params: {
    fit: param.choice("auto", ["auto", "last", "all", "line", "none"], {
      description:
        "What changes so that karaoke and line end together. auto: the last syllable, if nothing else is set",
    }),
    tags: param.choice("keep", ["keep", "length", "k", "kf", "ko"], {
      description: "The tag for every syllable, or by length: \\k for short ones and \\kf for long ones",
    }),
    threshold: param.integer(500, {
      ...time,
      description: "A long syllable's least length",
      showIf: { tags: "length" },
    }),
    blanks: param.choice("none", ["none", "start", "end", "both"], { description: "Where to put a blank syllable" }),
    leadIn: param.integer(500, {
      ...time,
      description: "The first blank's least length",
      showIf: { blanks: ["start", "both"] },
    }),
    leadOut: param.integer(300, {
      ...time,
      description: "The last blank's least length",
      showIf: { blanks: ["end", "both"] },
    }),
  },
  run({ io, lines, params: { fit, tags, threshold, blanks, leadIn, leadOut } }) {
    const usual = tags === "keep" && blanks === "none" ? "last" : "none";
    const change = fit === "auto" ? usual : fit;
    if (change !== "none") fitKaraoke(io, lines, { change });
    if (blanks !== "none") {
      padKaraoke(io, lines, {
        leadIn: blanks === "end" ? undefined : leadIn,
        leadOut: blanks === "start" ? undefined : leadOut,
      });
    }
    if (tags !== "keep") chooseKaraokeTags(io, lines, tags === "length" ? { threshold } : { short: tags, long: tags });
  },
});
