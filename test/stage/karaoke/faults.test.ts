import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { change, frame, run } from "../../builtins/gallery/run.ts";
import { repoPath } from "../../support/files.ts";
import { drawInk } from "../../support/ink.ts";
import { distance, inkAt, onlyActor, runKaraoke, SWEEP, shareOf } from "./support.ts";

/** A small file that once came out wrong, in the font that every machine has. */
const fault = (name) =>
  readFileSync(repoPath("test", "cases", "faults", `${name}.ass`), "utf8").replace(
    /DejaVu Sans|Noto Sans CJK JP/g,
    "Rounded Mplus 1c",
  );

test("each singer of a duet keeps an effect of their own", async () => {
  const eventsOf = ({ fx }, actor) => fx.filter((line) => line.actor === actor).map(({ rawText }) => rawText);
  const aki = await runKaraoke({ sing: { scale: [1, 1.5, 1] } }, fault("duet"), { selection: { actor: "Aki" } });
  const both = await run("sweep", aki.text, { selection: { actor: "Ben" } });
  const again = await runKaraoke({}, both.text, { selection: { actor: "Aki" } });
  expect(eventsOf(both, "Aki")).toEqual(eventsOf(aki, "Aki"));
  expect(eventsOf(again, "Ben")).toEqual(eventsOf(both, "Ben"));
  expect(eventsOf(again, "Aki")).not.toEqual(eventsOf(aki, "Aki"));
  for (const time of [1700, 3700]) expect(inkAt(again.text, time).ink).toBeGreaterThan(500);
});

test("an empty comment gets no warning", async () => {
  const { io } = await run("sweep", fault("empty-comment"));
  expect(io.warnings).toEqual([]);
});

test("lines that collide are where libass puts them", async () => {
  const { text } = await run("sweep", fault("collide"));
  expect(distance(inkAt(text, 2000).box, inkAt(fault("collide"), 2000).box)).toBeLessThanOrEqual(1);
});

test("a line is as wide as its source on the video that the file states", async () => {
  const view = { time: 3300, width: 640, height: 360 };
  const { text } = await run("sweep", fault("wide-video"));
  expect(distance(drawInk(text, view).box, drawInk(fault("wide-video"), view).box)).toBeLessThanOrEqual(2);
});

test("furigana marks are read, and not drawn", async () => {
  const source = fault("furigana-marks");
  const bare = inkAt(source.replace(/\{\\k30\}#|\|./g, ""), 3300);
  const { text, fx } = await run("sweep", source);
  const got = inkAt(text, 3300);
  expect(fx.filter((line) => /[|#]/.test(line.text))).toEqual([]);
  expect(shareOf(got, bare)).toBeGreaterThan(0.9);
  expect(got.box[1]).toBeLessThan(bare.box[1] - 20);
});

test("readings do not print over the line that is stacked above them", async () => {
  const source = fault("ruby-stacked").replace(",Default,,", ",Default,kanji,").replace(",Romaji,,", ",Romaji,romaji,");
  const { text } = await run("sweep", source);
  const [kanji, romaji] = ["kanji", "romaji"].map((actor) => inkAt(onlyActor(text, actor), 2800).box);
  expect(romaji[3]).toBeLessThanOrEqual(kanji[1]);
  expect(romaji[1]).toBeLessThan(romaji[3]);
});

test("the effect follows a line's own change of colour", async () => {
  const source = fault("colour-change");
  const { text, io, result } = await runKaraoke(SWEEP, source);
  expect([io.warnings, result.lines[0].comment]).toEqual([[], true]);
  const wanted = frame(source, 3300, 4);
  expect(change(frame(text, 3300, 4), wanted, wanted)).toBeLessThan(0.06);
});

test("under \\ko a syllable has no border until it is sung", async () => {
  const { text } = await run("sweep", fault("ko"), { params: { shine: false } });
  const got = inkAt(text, 1800);
  const wanted = inkAt(fault("ko"), 1800);
  expect(Math.min(shareOf(got, wanted), shareOf(wanted, got))).toBeGreaterThan(0.95);
});
