// Shapes and chance: petals fall from each syllable as it is sung. The same seed gives the same petals.
import { ass, Color, defineEffect, emitParticles, moveAlong, nonEmpty, retime, Shape } from "kirafx";

export default defineEffect({
  description: "Petals fall from the syllable that is being sung.",
  eachLine({ io, line, random }) {
    if (line.width === 0) return;
    io.writeLine(line, { layer: 1, text: line.rawText });
    if (!line.isKaraoke) return;

    for (const syl of nonEmpty(line.syls)) {
      const size = syl.height;
      const petals = emitParticles(random, {
        ...retime(line, syl, "syl"),
        from: syl,
        count: 2,
        rate: 5,
        life: [700, 1200],
        speed: [size / 2, size],
        gravity: size * 2,
        drag: 1.5,
      });
      for (const petal of petals) {
        const shape = Shape.heart(size * petal.random.uniform(0.12, 0.24)).align(5);
        const color = Color.oklch(0.85, 0.1, petal.random.uniform(-20, 20));
        const spin = ass`\t(\frz${petal.random.integer(-200, 200)}\fry${petal.random.integer(-300, 300)})`;
        const text = ass`{\an5\bord0\shad0\1c${color}\fad(100,400)${spin}\p1}${shape}`;
        for (const leg of moveAlong(petal.path, { ...petal, text, tolerance: 2 })) io.writeLine(line, leg);
      }
    }
  },
});
