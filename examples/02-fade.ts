// The smallest script that writes something: every line, with a fade.
import { Ass, ass, nonEmpty } from "kirafx";

const io = await Ass.load("song.ass");
for (const line of nonEmpty(io.sources)) {
  // In ass`…` a backslash is just a backslash. The source line stays in the file, as a comment.
  io.writeLine(line, { text: ass`{\fad(200,200)}${line.rawText}` });
}
await io.save("song.fx.ass");
