// The shape of nearly every karaoke effect: a lead-in, a highlight and a lead-out, which hand over without a jump.
import { animate, ass, defineEffect, keyframes, moveAlong, nonEmpty, retime, stagger } from "kirafx";

export default defineEffect({
  description: "Syllables spring up, nod as they are sung, and fade.",
  eachLine({ io, line }) {
    // These take at most half the gap to the next line, so two lines never meet.
    const leadIn = retime(line, "leadin");
    const leadOut = retime(line, "leadout");

    for (const [syl, delay] of stagger(nonEmpty(line.syls), { total: leadIn.duration / 3 })) {
      const { color1, color2 } = syl.styleref;
      const home = { x: syl.center, y: syl.middle };
      const unsung = line.isKaraoke ? color2 : color1;
      const write = (times: { startTime: number; endTime: number }, tags: string): void => {
        if (times.endTime <= times.startTime) return;
        io.writeLine(line, { ...times, text: ass`{\an5\pos(${home})${tags}}${syl.styledText}` });
      };

      // \move is straight and even. moveAlong plays any easing as a few of them.
      const rise = { startTime: leadIn.startTime + delay, endTime: line.startTime };
      const text = ass`{\an5\1c${unsung}\fad(${leadIn.duration / 3},0)}${syl.styledText}`;
      const way = [{ x: home.x, y: home.y + syl.height / 2 }, home];
      for (const leg of moveAlong(way, { ...rise, text, easing: "outBack", tolerance: 1 })) io.writeLine(line, leg);
      write(retime(line, syl, "start2syl"), ass`\1c${unsung}`);

      // animate does the same for \t.
      const nod = keyframes([
        [0, 0],
        [syl.duration / 4, line.isKaraoke ? 12 : 0, "outQuad"],
        [syl.duration, 0, "outBack"],
      ]);
      write(retime(line, syl, "syl"), animate(0, syl.duration, { frz: nod }));

      write(retime(line, syl, "syl2end", 0, leadOut.duration), ass`\fad(0,${leadOut.duration})`);
    }
  },
});
