import { ass, Convert, defineEffect, nonEmpty } from "kirafx";

export default defineEffect({
  description: "A growing round border, with the text cut out of it, on every sung frame.",
  load: { keepOriginal: false },
  run({ io, lines }) {
    for (const line of lines.filter(({ isKaraoke }) => isKaraoke)) {
      for (const syl of nonEmpty(line.syls)) {
        const outline = Convert.textToShape(syl);
        const [start, end] = [line.startTime + syl.startTime, line.startTime + syl.endTime];
        for (const { startTime, endTime, i, count } of io.frames(start, end)) {
          // PyonFX's buffer grows a shape by two thirds of the distance it is given.
          const halo = outline.offset((2 / 3) * (1 + (5 * (i + 1)) / count)).difference(outline);
          io.writeLine(line, { startTime, endTime, text: ass`{\an7\pos(${syl.left},${syl.top})\p1}${halo}` });
        }
      }
    }
  },
});
