import { ass, Convert, defineEffect, nonEmpty, Shape } from "kirafx";

export default defineEffect({
  description: "A star turns into the syllable over its sung frames.",
  load: { keepOriginal: false },
  run({ io, lines }) {
    for (const line of lines.filter(({ isKaraoke }) => isKaraoke)) {
      for (const syl of nonEmpty(line.syls)) {
        const [star, outline] = [Shape.star(5, 12, 30), Convert.textToShape(syl)];
        const [start, end] = [line.startTime + syl.startTime, line.startTime + syl.endTime];
        for (const { startTime, endTime, i, count } of io.frames(start, end)) {
          const between = star.morph(outline, (i + 1) / count);
          io.writeLine(line, { startTime, endTime, text: ass`{\an7\pos(${syl.left},${syl.top})\p1}${between}` });
        }
      }
    }
  },
});
