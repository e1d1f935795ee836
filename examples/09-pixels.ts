// Text as pixel lines: each pixel is a line of its own, free to fly off. Players lag beyond a few thousand at once.
import { ass, Convert, defineEffect, nonEmpty, param, retime, Shape } from "kirafx";

export default defineEffect({
  description: "Each syllable bursts into pixels once it has been sung.",
  params: {
    most: param.integer(150, { min: 1, max: 2000, description: "The most pixels that a syllable bursts into" }),
  },
  eachLine({ io, line, params, random }) {
    for (const syl of nonEmpty(line.syls)) {
      const text = ass`{\an5\pos(${syl.center},${syl.middle})\fad(0,80)}${syl.styledText}`;
      io.writeLine(line, { endTime: line.startTime + syl.endTime + 80, text });

      // Pixels are counted from the one that holds the syllable's top left corner.
      const pixels = Convert.textToPixels(syl).move(Math.floor(syl.left), Math.floor(syl.top));
      const square = Shape.rectangle(Math.ceil(syl.height / 36));
      for (const { x, y, color, alpha } of pixels.sample(params.most, random)) {
        const gust = random.inCircle(syl.height * 0.8);
        io.writeLine(line, {
          ...retime(line, syl, "postsyl", 0, random.integer(400, 800)),
          style: io.pixelStyle,
          text: ass`{\move(${x},${y},${x + gust.x},${y + gust.y})\1c${color}\1a${alpha}\fad(0,400)\p1}${square}`,
        });
      }
    }
  },
});
