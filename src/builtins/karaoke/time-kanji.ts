import { defineEffect, param, timeKanji } from "kirafx";

export default defineEffect({
  description: "Copies the timing of romaji lines to the same lyrics in kana and kanji.",
  params: {
    from: param.text("", { description: "The style of the timed lines. By default, those in Latin letters" }),
    pair: param.choice("auto", ["auto", "time", "order"], { description: "How each line finds its romaji" }),
    groups: param.text("", { description: "Words to time as one, with a reading or a syllable count: 明日=asu 心=3" }),
    groupsFile: param.file("", { description: "More groups, in a UTF-8 text file", extensions: ["txt"] }),
    furigana: param.boolean(false, { description: "Writes each kanji's reading as Aegisub's furigana" }),
  },
  run({ io, lines, params: { from, pair, groups, groupsFile, furigana } }) {
    timeKanji(io, lines, { from: from || undefined, pair, groups, groupsFile: groupsFile || undefined, furigana });
  },
});
