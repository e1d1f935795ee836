import { ass, defineEffect, nonEmpty } from "kirafx";

export default defineEffect({
  description: "Every syllable bobs on every frame of its line.",
  load: { keepOriginal: false },
  run({ io, lines }) {
    for (const line of lines.filter(({ isKaraoke }) => isKaraoke)) {
      for (const syl of nonEmpty(line.syls)) {
        for (const { startTime, endTime, i, count } of io.frames(line.startTime, line.endTime)) {
          const y = syl.middle + 6 * Math.sin((i + 1) / 4 + syl.i);
          const text = ass`{\an5\pos(${syl.center},${y})\fscx${100 + (20 * (i + 1)) / count}}${syl.text}`;
          io.writeLine(line, { startTime, endTime, text });
        }
      }
    }
  },
});
