// A full opening: one treatment for the lyrics and one for the translation, in colours that follow the song.
import {
  ass,
  type Color,
  colorGradient,
  counted,
  defineEffect,
  emitParticles,
  moveAlong,
  nonEmpty,
  param,
  retime,
  Shape,
  type Syllable,
  setTags,
  stagger,
} from "kirafx";

/** Borders go below every fill, so that none covers the syllable beside it. */
const LAYER = { glow: 0, border: 1, fill: 2, stars: 3 };

export default defineEffect({
  description: "An opening that passes from dawn to dusk, with shooting stars on its held notes.",
  params: {
    dawn: param.color("#ffb86b", { group: "Sky" }),
    noon: param.color("#5ee0ff", { group: "Sky" }),
    dusk: param.color("#d08bff", { group: "Sky" }),
    held: param.integer(800, { min: 0, max: 3000, unit: "ms", description: "A note this long throws stars" }),
  },
  presets: { winter: { dawn: "#cfe8ff", noon: "#8fd3ff", dusk: "#9aa7ff" } },

  setup({ lines, params }) {
    const sky = colorGradient([params.dawn, params.noon, params.dusk], "oklch");
    const songEnd = lines.reduce((end, line) => Math.max(end, line.endTime), 1);
    return { lightAt: (time: number): Color => sky(time / songEnd) };
  },

  eachLine({ io, line, params, random, shared: { lightAt } }) {
    if (line.width === 0) return;
    const light = lightAt(line.startTime);

    /** Writes a piece of text twice: its border, and its fill above that. */
    const layered = (times: { startTime: number; endTime: number }, text: string): void => {
      if (times.endTime <= times.startTime) return;
      io.writeLine(line, { ...times, layer: LAYER.border, text });
      io.writeLine(line, { ...times, layer: LAYER.fill, text: setTags(text, ass`\bord0\shad0`) });
    };

    const stars = counted("stars", (syl: Syllable) => {
      const size = syl.height;
      const flight = { speed: [size, size * 2.5], angle: [20, 160], gravity: size * 4, drag: 1.5 } as const;
      for (const star of emitParticles(random, { ...retime(line, syl, "syl"), from: syl, rate: 14, ...flight })) {
        const shape = Shape.glance(4, size / 50, size * star.random.uniform(0.08, 0.2)).align(5);
        const text = ass`{\an5\shad0\bord1\blur2\1c${"white"}\3c${light}\fad(60,300)\t(\frz120)\p1}${shape}`;
        for (const leg of moveAlong(star.path, { ...star, text, tolerance: 2 })) {
          io.writeLine(line, { ...leg, layer: LAYER.stars });
        }
      }
    });

    const lyric = counted("lyric", () => {
      const leadIn = retime(line, "leadin");
      const leadOut = retime(line, "leadout");
      for (const [syl, percent] of stagger(nonEmpty(line.syls), { total: 100 })) {
        const { center: x, middle: y, height, styledText } = syl;
        const { color1, scaleX, scaleY, outline } = syl.styleref;
        const sung = retime(line, syl, "syl");

        // Lead-in, and the wait to be sung.
        const startTime = leadIn.startTime + (leadIn.duration * percent) / 250;
        const rise = Math.max(1, leadIn.duration * 0.6);
        const arrive = ass`\move(${x},${y + height / 4},${x},${y},0,${rise})\fad(${rise},0)\1c${light}`;
        layered({ startTime, endTime: sung.startTime }, ass`{\an5${arrive}}${styledText}`);

        // Highlight.
        if (sung.duration > 0) {
          const peak = sung.duration / 4;
          const pop = ass`\an5\pos(${x},${y})\t(0,${peak},\fscx${scaleX * 1.25}\fscy${scaleY * 1.25})
            \t(${peak},${sung.duration},\fscx${scaleX}\fscy${scaleY})`;
          const glow = ass`\bord${outline + height / 12}\blur${height / 8}\shad0\1c${light}\3c${light}`;
          const text = setTags(ass`{${pop}\fad(${peak},${peak * 2})}${styledText}`, glow);
          io.writeLine(line, { ...sung, layer: LAYER.glow, text });
          layered(sung, ass`{${pop}\1c${light}\t(0,${peak},\1c${color1})}${styledText}`);
          if (sung.duration >= params.held) stars(syl);
        }

        // The rest, and the lead-out.
        const rest = retime(line, syl, "syl2end", 0, leadOut.duration * (0.6 + percent / 250));
        const fade = Math.max(1, leadOut.duration * 0.6);
        const leave = ass`\move(${x},${y},${x},${y - height / 4},${rest.duration - fade},${rest.duration})\fad(0,${fade})`;
        layered(rest, ass`{\an5${leave}}${styledText}`);
      }
    });

    const translation = counted("translation", () => {
      const leadIn = retime(line, "leadin", 250);
      const leadOut = retime(line, "leadout", 250);
      const times = retime(line, "line", -leadIn.duration, leadOut.duration);
      const place = ass`\an5\pos(${line.center},${line.middle})\fad(${leadIn.duration},${leadOut.duration})`;
      const text = ass`{${place}}${line.styledText}`;
      const glow = ass`\bord${line.styleref.outline + 2}\blur6\shad0\3c${light}\3a${110}`;
      io.writeLine(line, { ...times, layer: LAYER.glow, text: setTags(text, glow) });
      io.writeLine(line, { ...times, layer: LAYER.fill, text });
    });

    if (line.isKaraoke) lyric();
    else translation();
  },
});
