// A karaoke effect to make your own. See it change as you save:  kirafx preview effect.ts song.ass
import { ass, defineEffect, nonEmpty, param } from "kirafx";

export default defineEffect({
  description: "Syllables rise in, pop with a glow as they are sung, and drift away.",

  // Each parameter is a control in the preview, and a key for --set on the command line.
  params: {
    glow: param.color("#ffb347", { description: "The colour of the glow" }),
    grow: param.number(130, { min: 100, max: 200, unit: "%", description: "How large a sung syllable gets" }),
    fade: param.integer(250, { min: 0, max: 1000, unit: "ms", description: "How long coming and going take" }),
  },
  presets: {
    calm: { glow: "#9be7ff", grow: 110 },
  },

  eachLine({ io, line, params, random }) {
    const { glow, grow, fade } = params;

    // A line with no \k tags, such as a translation, just fades.
    if (!line.isKaraoke) {
      io.writeLine(line, { text: ass`{\fad(${fade},${fade})}${line.rawText}` });
      return;
    }

    for (const syl of nonEmpty(line.syls)) {
      // Every syllable knows its box on screen, and its times in ms from the start of the line.
      const { center: x, middle: y, styledText } = syl;
      const { color1: sung, color2: unsung, outline } = syl.styleref;
      const start = line.startTime + syl.startTime;
      const end = line.startTime + syl.endTime;
      // Distances that follow the text's size look right at any resolution.
      const travel = syl.height / 3;

      // 1. Lead-in: rise into place, then wait to be sung. Backslashes need no doubling in ass`…`.
      io.writeLine(line, {
        layer: 1,
        startTime: line.startTime - fade,
        endTime: start,
        text: ass`{\an5\move(${x},${y + travel},${x},${y},0,${fade})\fad(${fade},0)\1c${unsung}}${styledText}`,
      });

      // 2. Highlight: swell and settle, over a blurred copy that makes the glow.
      const peak = Math.round(syl.duration / 3);
      const pop = ass`\an5\pos(${x},${y})
        \t(0,${peak},\fscx${grow}\fscy${grow})
        \t(${peak},${syl.duration},\fscx100\fscy100)`;
      io.writeLine(line, {
        layer: 2,
        startTime: start,
        endTime: end,
        text: ass`{${pop}\3c${glow}\bord${outline + travel / 4}\blur${travel / 3}\shad0\fad(${peak},${peak})}${styledText}`,
      });
      io.writeLine(line, { layer: 3, startTime: start, endTime: end, text: ass`{${pop}\1c${sung}}${styledText}` });

      // 3. Lead-out: rest until the line ends, then drift off. The same seed gives the same drift each run.
      const rest = Math.max(0, line.endTime - end);
      const drift = random.uniform(-travel, travel);
      io.writeLine(line, {
        layer: 1,
        startTime: end,
        endTime: end + rest + fade,
        text: ass`{\an5\move(${x},${y},${x + drift},${y - travel},${rest},${rest + fade})\fad(0,${fade})}${styledText}`,
      });
    }
  },
});
