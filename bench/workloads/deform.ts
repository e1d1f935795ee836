import { ass, Convert, defineEffect, nonEmpty } from "kirafx";

export default defineEffect({
  description: "The outline, cut into pieces of at most 4 px, ripples on every sung frame.",
  load: { keepOriginal: false },
  run({ io, lines }) {
    for (const line of lines.filter(({ isKaraoke }) => isKaraoke)) {
      for (const syl of nonEmpty(line.syls)) {
        const outline = Convert.textToShape(syl).split(4);
        const [start, end] = [line.startTime + syl.startTime, line.startTime + syl.endTime];
        for (const { startTime, endTime, i } of io.frames(start, end)) {
          const wavy = outline.map((x, y) => [x + 2 * Math.sin(y / 5 + i + 1), y]);
          io.writeLine(line, { startTime, endTime, text: ass`{\an7\pos(${syl.left},${syl.top})\p1}${wavy}` });
        }
      }
    }
  },
});
