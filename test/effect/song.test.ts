import { Ass, defineEffect, runEffect } from "kirafx";
import { describe, expect, test } from "vitest";
import { formatTime } from "../../src/time/ass-time.ts";
import { project, until } from "../support/command.ts";
import { repoPath } from "../support/files.ts";
import { script } from "../support/script.ts";

const styles = ["Default", "Romaji", "English", "Kanji", "Sign"].map((Name) => ({ Name }));
const at = (from, to, Style, Text, more = {}) => ({
  Start: formatTime(from * 1000),
  End: formatTime(to * 1000),
  Style,
  Text,
  ...more,
});
const file = (events) => script(events, { styles });

/** Six timed lines from 1:40, which last four seconds and start five apart. */
const timed = (style = "Romaji", more = {}) =>
  [0, 1, 2, 3, 4, 5].map((n) => at(100 + 5 * n, 104 + 5 * n, style, `{\\k200}la{\\k200}${n}`, more));
const copies = (style, more = {}) => timed(style, more).map((line, n) => ({ ...line, Text: `${style} ${n}` }));
const scene = (from, count, more = {}) =>
  Array.from({ length: count }, (_, n) => at(from + 3 * n, from + 3 * n + 2.5, "Default", `said ${from} ${n}`, more));
const DIALOGUE = [...scene(10, 12), ...scene(300, 12)];
const OVER_SONG = [
  at(101.2, 103, "Default", "over"),
  at(105, 109, "Default", "in step by chance"),
  at(112, 116.5, "Default", "across"),
];

const marking = (mark, settings = {}) =>
  defineEffect({ ...settings, eachLine: ({ io, line }) => io.writeLine(line, { text: `${mark} ${line.text}` }) });
const songEffect = marking("new", { selects: "song" });

async function run(text, effect = songEffect, options = {}, load = {}) {
  const io = await Ass.parse(text, { onWarning() {}, ...load });
  const summary = await runEffect(effect, io, options);
  const output = io.toString();
  const { lines } = await Ass.parse(output, { onWarning() {} });
  const shown = lines.filter((line) => !line.comment).map((line) => line.text);
  return { summary, output, shown: shown.sort() };
}

const plain = ({ Text }) => Text.replace(/\{.*?\}/g, "");
const marked = (mark, events) => events.map((event) => `${mark} ${plain(event)}`);
const showing = (taken, left = []) => [...marked("new", taken), ...left.map(plain)].sort();

describe("which lines are the song", () => {
  const loose = [
    at(99.7, 104.3, "English", "early and late"),
    at(105, 114, "English", "two in one"),
    at(115, 117, "English", "first half"),
    at(117, 119, "English", "second half"),
    at(121.4, 123.1, "English", "out of step"),
    at(125.1, 129, "English", "last"),
  ];
  const verses = [
    at(109.1, 109.9, "Romaji", "hey"),
    at(131, 135, "Romaji", "outro"),
    at(131, 135, "English", "its words"),
  ];
  const sign = at(102, 107, "Sign", "{\\pos(9,9)}School");
  const frames = [0, 1, 2].map((n) => at(99 + n / 25, 99.04 + n / 25, "Romaji", `{\\pos(${n},9)}logo`));
  const leadIn = timed().map((line, n) => at(99 + 5 * n, 104 + 5 * n, "Romaji", `{\\k100}${line.Text}`));
  const pairs = [1, 2, 3, 4].flatMap((n) =>
    ["Kanji", "English"].map((style) => at(100 + 5 * n, 104 + 5 * n, style, `${style} ${n}`)),
  );

  test.each([
    ["translations and kanji", [...timed(), ...copies("English"), ...copies("Kanji")], [...DIALOGUE, sign]],
    ["not dialogue over the song", [...timed(), ...copies("English")], [...DIALOGUE, ...OVER_SONG]],
    ["nor when that is all the dialogue", timed(), OVER_SONG],
    ["a loosely timed translation", [...timed(), ...loose], DIALOGUE],
    ["a translation of lines that appear early", [...leadIn, ...copies("English")], DIALOGUE],
    ["untimed verses", [...timed(), ...copies("English"), ...verses], [...DIALOGUE, at(600, 602, "Romaji", "far off")]],
    ["a translation in the dialogue's style", [...timed(), ...copies("Default")], [...DIALOGUE, OVER_SONG[0]]],
    ["one style for all", [...timed("Default"), ...copies("Default")], [...DIALOGUE, OVER_SONG[2]]],
    [
      "one style, told apart by actor",
      [...timed("Default", { Name: "Singer" }), at(130, 133, "Default", "outro", { Name: "Singer" })],
      [...scene(92, 3, { Name: "Aki" }), at(112, 113, "Default", "over", { Name: "Aki" })],
    ],
    [
      "not short signs that are near a sung line's start and end",
      [0, 1, 2].map((n) => at(50 + n, 50.8 + n, "Romaji", `{\\k80}ha${n}`)),
      [0, 1, 2].map((n) => at(50.3 + n, 50.6 + n, "Sign", `{\\pos(9,9)}sign ${n}`)),
    ],
    ["not the frames of a logo", timed(), [...DIALOGUE, ...frames]],
    [
      "not the signs round one that uses \\k",
      [at(50, 52, "Sign", "{\\pos(9,9)\\k50}typed")],
      [1, 2, 3, 4, 5, 6].map((n) => at(50 + 2 * n, 52 + 2 * n, "Sign", `{\\pos(9,9)}sign ${n}`)),
    ],
    ["all of a file with no timed line", [...DIALOGUE, sign], []],
    ["nothing of an episode with no timed line", [], scene(10, 300)],
    ["all of a song with a title", [at(1, 4, "Romaji", "title"), ...timed(), ...loose], []],
    ["all of a song whose timer gave up", [...timed("Default").slice(0, 2), ...scene(110, 9)], []],
    ["all of a translated song with one timed line", [timed()[0], ...pairs], []],
  ])("%s", async (_, taken, left) => {
    const first = await run(file([...left, ...taken]));
    expect(first.shown).toEqual(showing(taken, left));
    expect(first.summary.selected).toBe(taken.length);
    expect(first.summary.leftAlone).toBe(left.length || undefined);
    expect((await run(first.output)).shown).toEqual(first.shown);
  });
});

const SONG = [...timed(), ...copies("English")];
const SPOKEN = [...DIALOGUE, ...OVER_SONG];
const EPISODE = file([...SPOKEN, ...SONG]);

test("any selection takes the place of the default, and an empty one does not", async () => {
  const shownBy = async (selection) => (await run(EPISODE, songEffect, { selection })).shown;
  expect(await shownBy({ style: "Default" })).toEqual(showing(SPOKEN, SONG));
  expect(await shownBy({ lines: "1-" })).toEqual(showing([...SPOKEN, ...SONG]));
  expect(await shownBy({ style: undefined })).toEqual(showing(SONG, SPOKEN));
});

test("setup sees every source, and run only the song", async () => {
  const seen = [];
  const note = ({ lines }) => seen.push(lines.length);
  await run(EPISODE, { selects: "song", setup: note, eachLine() {} });
  await run(EPISODE, { selects: "song", run: note });
  expect(seen).toEqual([SPOKEN.length + SONG.length, SONG.length]);
});

test.each([
  ["takes its run", { run: songEffect.run }],
  ["calls its run", { run: (context) => songEffect.run(context) }],
  ["runs it", { run: ({ io }) => runEffect(songEffect, io) }],
])("the default holds in an effect that %s", async (_, effect) => {
  expect((await run(EPISODE, effect)).shown).toEqual(showing(SONG, SPOKEN));
});

test("a selection holds through an effect that takes its run", async () => {
  const { shown } = await run(EPISODE, { run: songEffect.run }, { selection: { style: "Default" } });
  expect(shown).toEqual(showing(SPOKEN, SONG));
});

describe("the effects of earlier runs", () => {
  const expected = [...marked("new", SONG), ...marked("old", SPOKEN)].sort();
  const dialogue = { selection: { style: "Default" } };

  test.each([
    ["a selection", dialogue, {}],
    ["no selection", {}, {}],
    ["a selection whose sources were dropped", dialogue, { keepOriginal: false }],
  ])("dialogue keeps what it got from %s", async (_, options, load) => {
    const { output } = await run(EPISODE, marking("old"), options, load);
    const second = await run(output);
    expect(second.shown).toEqual(expected);
    expect((await run(second.output)).shown).toEqual(expected);
  });

  test("also with no record of owners, as after Aegisub's templater", async () => {
    const { output } = await run(EPISODE, marking("old"));
    expect((await run(output.replace(/^Kirafx Owners.*\n/m, ""))).shown).toEqual(expected);
  });

  test("a deleted line of the song loses its effect", async () => {
    const { output } = await run(EPISODE);
    const { shown } = await run(output.replace(/^Comment.*English 5\n/m, ""));
    expect(shown).toEqual(showing(SONG.slice(0, -1), SPOKEN));
  });
});

test("selects is checked", () => {
  expect(() => marking("", { selects: "songs" })).toThrow(/selects.*song/);
  expect(() => marking("", { selects: "song", lines: "all" })).toThrow(/cannot go with lines: "all"/);
});

describe("the command", () => {
  const source = `import { defineEffect } from "kirafx";
export default defineEffect({ selects: "song", eachLine: ({ io, line }) => io.writeLine(line, { text: line.text }) });`;
  const files = { "song.ass": EPISODE, "only.ass": file(SONG), "fx.ts": source };
  const TOOK = "Took the song: 6 timed lines (Romaji) and 6 untimed lines (English)";

  test("says once what a chain took and left", async () => {
    const { kirafx, fx } = project(files);
    const { stdout, stderr } = await kirafx("run", "fx.ts", "song.ass", "--chain", "fx.ts");
    expect(stderr).toBe("");
    expect(stdout.trimEnd().split("\n").slice(1)).toEqual([
      `  ${TOOK}`,
      "  Left alone: 27 lines (Default)",
      expect.stringContaining("--lines 1- takes all"),
    ]);
    expect(fx()).toEqual([...SONG, ...SONG].map(plain));
  });

  test("says nothing of it under a selection, or for a file that is only a song", async () => {
    const { kirafx, fx } = project(files);
    expect((await kirafx("run", "fx.ts", "song.ass", "--lines", "1-")).stdout).not.toContain("Took");
    expect(fx()).toHaveLength(39);
    expect((await kirafx("run", "fx.ts", "only.ass")).stdout).not.toContain("Took");
  });

  test("does the same in a watch", async () => {
    const { start, fx } = project(files);
    const { printed } = start("run", "fx.ts", "song.ass", "--watch");
    await until(() => printed.stdout.includes("Watching"));
    expect(printed.stdout).toContain(TOOK);
    expect(fx()).toEqual(SONG.map(plain));
  });

  test("keeps each singer's effect, and does not warn of an empty comment", async () => {
    const { kirafx, fx } = project(files);
    const fault = (name) => repoPath("test", "cases", "faults", name);
    await kirafx("run", "fx.ts", fault("duet.ass"), "--actor", "Aki", "-o", "aki.ass");
    await kirafx("run", "fx.ts", "aki.ass", "--actor", "Ben", "-o", "both.ass");
    expect(fx("both.ass")).toEqual(["lala", "nana"]);
    expect((await kirafx("run", "fx.ts", fault("empty-comment.ass"), "-o", "out.ass")).stderr).toBe("");
    expect(fx("out.ass")).not.toContain("{\\pos(9,9)}pa");
  });
});
