// What a timed file holds: lines, and their words, syllables and characters, each with a time and a box.
import { Ass, nonEmpty } from "kirafx";

const io = await Ass.load("song.ass");
console.log(`${io.meta.playResX}x${io.meta.playResY}, ${io.sources.length} lines`);

for (const line of nonEmpty(io.sources).slice(0, 1)) {
  console.log(line);
  // A piece's times count from the start of its line. Its box is in the script's pixels.
  for (const syl of line.syls) {
    console.log(`${syl.text}: ${syl.startTime} to ${syl.endTime} ms, centred on ${syl.center.toFixed(1)}`);
  }
}
