import { Ass, loadBuiltIn, runEffect } from "kirafx";

/** Runs a built-in on a subtitle file's bytes, with fonts' bytes, and gives the new file's text. */
export async function apply({ name, subtitles, fonts }) {
  const effect = await loadBuiltIn(name);
  const io = await Ass.parse(subtitles, { ...effect.load, fonts });
  await runEffect(effect, io);
  return io.toString();
}
