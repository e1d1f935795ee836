// Generated typesetting: ASS has no gradients, so each line is drawn in thin strips, each clipped and in its own colour.
import { ass, colorGradient, defineEffect, nonEmpty, param, setTags } from "kirafx";

export default defineEffect({
  description: "Fills each row with a gradient from top to bottom.",
  params: {
    top: param.color("#fff3b0"),
    bottom: param.color("#ff6b6b"),
    strips: param.integer(16, { min: 2, max: 100 }),
  },
  eachLine({ io, line, params }) {
    const colorAt = colorGradient([params.top, params.bottom], "oklab");
    for (const row of nonEmpty(line.rows)) {
      const text = ass`{\an5\pos(${row.center},${row.middle})}${row.styledText}`;
      // Clips are in whole pixels, so neighbours that share a rounded edge leave no seam.
      const edge = (i: number): number => Math.round(row.top + (row.height * i) / params.strips);

      io.writeLine(line, { text });
      for (let i = 0; i < params.strips; i++) {
        const color = colorAt(i / (params.strips - 1));
        // setTags makes a tag hold for the whole text, whatever inline tags it has.
        const strip = ass`\bord0\shad0\1c${color}\clip(0,${edge(i)},${io.meta.playResX},${edge(i + 1)})`;
        io.writeLine(line, { layer: line.layer + 1, text: setTags(text, strip) });
      }
    }
  },
});
