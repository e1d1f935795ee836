// One line for each syllable, so that each can move on its own. As an effect, it gains a preview with controls.
import { ass, defineEffect, nonEmpty, param } from "kirafx";

export default defineEffect({
  description: "Each syllable stretches and turns gold as it is sung.",
  params: {
    stretch: param.number(140, { min: 100, max: 200, unit: "%" }),
    color: param.color("gold"),
  },
  eachLine({ io, line, params }) {
    for (const syl of nonEmpty(line.syls)) {
      const { scaleY } = syl.styleref;
      const peak = syl.startTime + Math.max(1, syl.duration / 3);
      const highlight = ass`
        \t(${syl.startTime},${peak},\fscy${(scaleY * params.stretch) / 100}\1c${params.color})
        \t(${peak},${Math.max(peak, syl.endTime)},\fscy${scaleY})`;
      // styledText is the syllable with the inline tags that it had in its line.
      io.writeLine(line, {
        text: ass`{\an5\pos(${syl.center},${syl.middle})${line.isKaraoke && highlight}}${syl.styledText}`,
      });
    }
  },
});
