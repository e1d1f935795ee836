import { copyKaraoke, defineEffect, KirafxError, param } from "kirafx";

export default defineEffect({
  description: "Times new lyrics like an earlier line or verse.",
  params: {
    from: param.integer(0, {
      min: 0,
      description: "The number of the timed line, or of a verse's first. 0: the first that is timed",
    }),
    count: param.integer(1, { min: 1, description: "How many lines the verse has" }),
    mark: param.text("|", { description: "The character between syllables in the new lyrics" }),
  },
  run({ io, lines, params: { from, count, mark } }) {
    const first = from > 0 ? from - 1 : io.sources.find(({ isKaraoke }) => isKaraoke)?.i;
    if (first === undefined) return io.warn("Nothing was timed: no line has karaoke tags to copy");
    const verse = io.lines.slice(first, first + count);
    if (verse.length < count) {
      throw new KirafxError(`There is no line ${first + count} to copy from: the file has ${io.lines.length}`);
    }
    // With no selection, timing that is there stays, and so do the lines of other styles.
    const isSelected = lines.length < io.sources.length;
    const untimed = lines.filter((line) => line.style === verse[0].style && !line.isKaraoke);
    if (!isSelected && untimed.length === 0) io.warn("No line of that style is untimed. Choose the lines with --lines");
    copyKaraoke(io, isSelected ? lines : untimed, { from: verse, mark });
  },
});
