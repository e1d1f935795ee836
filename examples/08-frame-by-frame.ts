// What no tag can do takes one line for each frame of the video. Keep it short: these lines add up.
import { ass, Convert, defineEffect, nonEmpty, retime } from "kirafx";

export default defineEffect({
  description: "A syllable flutters like a flag as it is sung.",
  eachLine({ io, line }) {
    for (const syl of nonEmpty(line.syls)) {
      const sung = retime(line, syl, "syl");
      const end = line.isKaraoke ? Math.min(sung.endTime, sung.startTime + 400) : sung.startTime;
      const frames = io.frames(sung.startTime, end);
      const { color1, color3, outline } = syl.styleref;
      // Straight edges bend only if they have points along them.
      const letters = Convert.textToShape(syl).split(Math.max(1, syl.height / 8), 0.3);

      for (const { startTime, endTime, progress } of frames) {
        const bend = (syl.height / 12) * Math.sin(Math.PI * progress);
        const flag = letters.map((x, y) => [x, y + bend * Math.sin((x / syl.height) * 8 - progress * 10)]);
        const tags = ass`\pos(${syl.left},${syl.top})\1c${color1}\3c${color3}\bord${outline}`;
        const text = ass`{${tags}\p1}${flag.toString({ decimals: 1 })}`;
        io.writeLine(line, { startTime, endTime, style: io.pixelStyle, text });
      }

      // Frames lie on the video's grid, so the still text meets them there and not at the syllable's own times.
      const before = frames[0]?.startTime ?? sung.startTime;
      const after = frames.at(-1)?.endTime ?? sung.startTime;
      const still = (tags: string): string => ass`{\an5\pos(${syl.center},${syl.middle})${tags}}${syl.styledText}`;
      if (before > line.startTime) io.writeLine(line, { endTime: before, text: still(ass`\1c${syl.styleref.color2}`) });
      if (after < line.endTime) io.writeLine(line, { startTime: after, text: still("") });
    }
  },
});
