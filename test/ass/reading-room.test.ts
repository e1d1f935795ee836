import { Ass, nonEmpty } from "kirafx";
import { expect, test } from "vitest";
import { inkBoxesByColor } from "../support/ink.ts";
import { script } from "../support/script.ts";

const KANJI = { Style: "Kanji", Text: "{\\k30}星|ほ{\\k30}#|し{\\k30}の{\\k30}海|うみ" };
const ROMAJI = { Style: "Romaji", Text: "{\\k30}hoshi {\\k30}no {\\k30}yumi" };
const tagged = (event, tags) => ({ ...event, Text: `{${tags}}${event.Text}` });

function open(events, Alignment = 2, options = { detectFurigana: true }) {
  const styles = [
    { Name: "Kanji", Fontsize: 90, Alignment },
    { Name: "Romaji", Fontsize: 40, Alignment },
  ];
  return Ass.parse(script(events, { styles }), options);
}

/** Draws each row, and each row's readings, in a colour of its own, and gives their ink from the top. */
function drawnTiers(io) {
  const names = [];
  for (const line of io.sources) {
    for (const piece of nonEmpty([...line.syls, ...line.rubies])) {
      const name = `${line.i}.${piece.rowI}${line.rubies.includes(piece) ? " readings" : ""}`;
      if (!names.includes(name)) names.push(name);
      const { x, y } = piece.toScreen({ x: piece.center, y: piece.middle });
      const color = `\\1c&H0000${(names.indexOf(name) + 16).toString(16)}&`;
      io.writeLine(line, { text: `{\\an5\\pos(${x},${y})\\fs${piece.styleref.fontsize}${color}}${piece.text}` });
    }
  }
  const boxes = inkBoxesByColor(io.toString(), { time: 2000 });
  return names.map((name, i) => ({ name, ...boxes.get(i + 16) })).sort((a, b) => a.top - b.top);
}

const ROMAJI_OVER = (kanji, romaji) => [`${romaji}.0`, `${kanji}.0 readings`, `${kanji}.0`];
const ROMAJI_UNDER = (kanji, romaji) => [`${kanji}.0 readings`, `${kanji}.0`, `${romaji}.0`];
const TWO_ROWS = { ...KANJI, Text: "{\\k30}星|ほし\\N{\\k30}海|うみ" };

test.each([
  ["at the bottom", 2, [KANJI, ROMAJI], ROMAJI_OVER(0, 1)],
  ["at the bottom, romaji first", 2, [ROMAJI, KANJI], ROMAJI_UNDER(1, 0)],
  ["in the middle", 5, [KANJI, ROMAJI], ROMAJI_UNDER(0, 1)],
  ["in the middle, romaji first", 4, [ROMAJI, KANJI], ROMAJI_OVER(1, 0)],
  ["at the top", 8, [KANJI, ROMAJI], ROMAJI_UNDER(0, 1)],
  ["at the top, romaji first", 9, [ROMAJI, KANJI], ROMAJI_OVER(1, 0)],
  ["by margins", 2, [{ ...ROMAJI, MarginV: 112 }, KANJI], ROMAJI_OVER(1, 0)],
  ["by margins at the top", 8, [{ ...KANJI, MarginV: 62 }, ROMAJI], ROMAJI_OVER(0, 1)],
  ["in two layers", 2, [{ ...ROMAJI, MarginV: 105, Layer: 1 }, KANJI], ROMAJI_OVER(1, 0)],
  [
    "one after the other",
    2,
    [
      { ...ROMAJI, MarginV: 112 },
      { ...KANJI, Start: "0:00:01.00" },
    ],
    ROMAJI_OVER(1, 0),
  ],
  ["over a positioned line", 2, [{ ...ROMAJI, MarginV: 112 }, tagged(KANJI, "\\pos(640,700)")], ROMAJI_OVER(1, 0)],
  ["under a positioned line", 8, [tagged(ROMAJI, "\\pos(640,20)"), { ...KANJI, MarginV: 62 }], ROMAJI_OVER(1, 0)],
  ["three deep", 2, [KANJI, KANJI, ROMAJI], [...ROMAJI_OVER(1, 2), "0.0 readings", "0.0"]],
  ["with two rows", 2, [TWO_ROWS, ROMAJI], [...ROMAJI_OVER(0, 1), "0.1 readings", "0.1"]],
])(
  "lines stacked %s keep their order, and libass draws nothing over their readings",
  async (_, alignment, events, order) => {
    const tiers = drawnTiers(await open(events, alignment));
    expect(tiers.map(({ name }) => name)).toEqual(order);
    expect(tiers[0].top).toBeGreaterThan(0);
    for (const [i, lower] of tiers.slice(1).entries()) expect(lower.top).toBeGreaterThan(tiers[i].bottom);
  },
);

const shifts = (io) => io.sources.map((line) => line.collisionShift);

test("a line moves by just the room that is lacking", async () => {
  // The kanji end 110 above the bottom, and their readings are half of 90 high.
  expect(shifts(await open([{ ...ROMAJI, MarginV: 130 }, KANJI]))).toEqual([-25, 0]);
  expect(shifts(await open([{ ...ROMAJI, MarginV: 160 }, KANJI]))).toEqual([0, 0]);
  expect(shifts(await open([KANJI], 8))).toEqual([25]);
});

test("nothing moves for readings at another time or place, or that are not read", async () => {
  const above = { ...ROMAJI, MarginV: 112 };
  expect(shifts(await open([above, { ...KANJI, Start: "0:00:05.00", End: "0:00:09.00" }]))).toEqual([0, 0]);
  expect(shifts(await open([tagged(above, "\\an1"), tagged(KANJI, "\\an3")]))).toEqual([0, 0]);
  expect(shifts(await open([above, KANJI], 2, {}))).toEqual([0, 0]);
});

test("an edit that adds readings makes room for them", async () => {
  const io = await open([
    { ...ROMAJI, MarginV: 130 },
    { ...KANJI, Text: "{\\pos(640,700)\\k30}星" },
  ]);
  expect(shifts(io)).toEqual([0, 0]);
  io.replaceLine(io.lines[1], { text: "{\\pos(640,700)\\k30}星|ほし" });
  expect(shifts(io)).toEqual([-25, 0]);
});
