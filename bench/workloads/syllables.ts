import { ass, defineEffect, nonEmpty } from "kirafx";

export default defineEffect({
  description: "Lead-in, highlight and lead-out: three lines a syllable.",
  load: { keepOriginal: false },
  run({ io, lines }) {
    for (const line of lines.filter(({ isKaraoke }) => isKaraoke)) {
      for (const syl of nonEmpty(line.syls)) {
        const [start, end] = [line.startTime + syl.startTime, line.startTime + syl.endTime];
        const write = (startTime: number, endTime: number, tags: string) =>
          io.writeLine(line, {
            startTime,
            endTime,
            text: ass`{\an5\pos(${syl.center},${syl.middle})${tags}}${syl.text}`,
          });
        write(line.startTime - 200, start, ass`\fad(200,0)`);
        write(start, end, ass`\t(\fscx130\fscy130)`);
        write(end, line.endTime + 200, ass`\fad(0,200)`);
      }
    }
  },
});
