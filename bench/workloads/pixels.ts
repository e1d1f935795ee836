import { ass, Convert, defineEffect, nonEmpty, Shape } from "kirafx";

export default defineEffect({
  description: "Every syllable bursts into its pixels.",
  load: { keepOriginal: false },
  run({ io, lines, random }) {
    for (const line of lines.filter(({ isKaraoke }) => isKaraoke)) {
      for (const syl of nonEmpty(line.syls)) {
        const [startTime, endTime] = [line.startTime + syl.startTime, line.startTime + syl.endTime + 300];
        const scatter = (from: number) => Math.round(10 * (from + random.uniform(-20, 20))) / 10;
        for (const { x, y, alpha } of Convert.textToPixels(syl).move(Math.floor(syl.left), Math.floor(syl.top))) {
          const text = ass`{\an7\bord0\p1\move(${x},${y},${scatter(x)},${scatter(y)})\1a${alpha}}${Shape.PIXEL}`;
          io.writeLine(line, { startTime, endTime, text });
        }
      }
    }
  },
});
