import { checkAss } from "kirafx";
import { describe, expect, test } from "vitest";
import { at, distance, file, inkAt, runKaraoke, SWEEP, shareOf, stayOf, WORDS } from "./support.ts";

const messagesOf = (io) => io.warnings.map(({ message }) => message);
const OWN = {
  "\\t": "{\\t(\\fscx140)}",
  "\\move": "{\\move(250,100,390,140)}",
  "a clip": "{\\clip(0,0,320,360)}",
  "a tilt": "{\\fry30}",
};

describe.each(Object.keys(OWN))("a line with %s", (kind) => {
  const STYLES = [{}, { Name: "Meaning", Alignment: 8 }];

  test("gets the effect if it is timed, and is where libass has it", async () => {
    const source = file([at(2000, 5000, OWN[kind] + WORDS)]);
    const { text, result, io } = await runKaraoke(SWEEP, source);
    expect([result.lines[0].comment, messagesOf(io)]).toEqual([true, []]);
    expect(distance(inkAt(text, 4500).box, inkAt(source, 4500).box)).toBeLessThanOrEqual(2);
  });

  test.each([undefined, { style: "Meaning" }])(
    "gets it if it is sung along, under the selection %j",
    async (selection) => {
      const source = file([at(2000, 5000), at(2000, 5000, `${OWN[kind]}what it means`, { Style: "Meaning" })], STYLES);
      const { text, result, io } = await runKaraoke(SWEEP, source, { selection });
      expect([result.lines[1].comment, messagesOf(io)]).toEqual([true, []]);
      expect(shareOf(inkAt(text, 4500), inkAt(source, 4500))).toBeGreaterThan(0.85);
    },
  );

  test("is a sign if it is not, even when it is selected", async () => {
    const source = file([at(2000, 5000), at(90_000, 92_000, `${OWN[kind]}Bakery`, { Style: "Meaning" })], STYLES);
    const { result, io } = await runKaraoke(SWEEP, source, { selection: { style: "*" } });
    expect(result.lines[1].comment).toBe(false);
    expect(messagesOf(io)).toEqual([expect.stringContaining("taken for a sign")]);
  });
});

test("a drawing that shows along with the song is a sign", async () => {
  const { result, io } = await runKaraoke(SWEEP, file([at(2000, 5000), at(2000, 5000, "{\\p1}m 0 0 l 50 0 50 50")]));
  expect(result.lines[1].comment).toBe(false);
  expect(messagesOf(io)).toEqual([expect.stringContaining("has a drawing")]);
});

describe("a line that hides itself at its ends", () => {
  test.each([
    ["\\fad(200,200)", 2000, 5000],
    ["\\fad(200,0)", 2000, 5700],
    ["\\fad(0,200)", 1300, 5000],
    ["\\fade(255,0,255,0,200,2800,3000)", 2000, 5000],
    ["\\alpha&HFF&\\t(0,200,\\alpha&H00&)", 2000, 5700],
    ["\\t(2800,3000,\\fscy0)", 1300, 5000],
  ])("by %s keeps those leads inside its time", async (tags, start, end) => {
    const times = [];
    const note = ({ startTime, endTime }) => void times.push(startTime, endTime);
    await runKaraoke({ enter: ["sweep", note], leave: ["sweep", note] }, file([at(2000, 5000, `{${tags}}${WORDS}`)]));
    expect([Math.min(...times), Math.max(...times)]).toEqual([start, end]);
  });

  test("is seen to come and go", async () => {
    const source = file([at(2000, 5000, `{\\fad(200,200)}${WORDS}`, { Name: "a" })]);
    const { text, fx } = await runKaraoke({ enter: { from: { y: -60 } }, leave: { to: { y: -60 } } }, source);
    expect(stayOf(fx, "a")).toEqual([2000, 5000]);
    for (const time of [2300, 4750]) expect(inkAt(text, time).box[1]).toBeLessThan(inkAt(source, time).box[1] - 30);
  });
});

describe("a line that starts at no size", () => {
  test.each([
    "{\\fscx0\\t(0,400,\\fscx100)}",
    "{\\fscy0\\t(0,400,\\fscy100)}",
    "{\\an7\\pos(90,60)\\fscx0\\fscy0\\t(100,400,\\fscx120\\fscy120)\\t(2700,3000,\\fscx0)}",
    "{\\move(200,100,400,200)\\fscx0\\t(\\fscx200)}",
    "{\\fs1\\t(0,400,\\fs40)}",
    "{\\k0}o {\\fscx0\\t(0,400,\\fscx100)}",
  ])("by %s gets its effect where libass has it", async (tags) => {
    const source = file([at(2000, 5000, tags + WORDS)]);
    const pieces = [];
    const sing = ({ piece }) => void pieces.push(piece.text);
    const { text, result, io } = await runKaraoke({ enter: false, sing, leave: false }, source);
    expect(pieces.slice(-4)).toEqual(["pa", "per", "lan", "tern"]);
    for (const time of [2300, 3000, 4000, 4800]) {
      expect(distance(inkAt(text, time).box, inkAt(source, time).box), `${time}`).toBeLessThanOrEqual(2);
    }
    expect([messagesOf(io), checkAss(result)]).toEqual([[], []]);
  });
});

describe("a timed line for which nothing is drawn", () => {
  test.each([false, true])("still shows, with a warning; made a comment by an earlier run: %s", async (comment) => {
    const line = at(2000, 5000);
    const hidden = { look: { fill: false } };
    const { text, io } = await runKaraoke(hidden, file([{ ...line, comment, Effect: comment ? "karaoke" : "" }]));
    expect(shareOf(inkAt(text, 3000), inkAt(file([line]), 3000))).toBeCloseTo(1);
    expect(io.warnings).toMatchObject([
      { message: expect.stringContaining("draws nothing"), line: expect.any(Number) },
    ]);
  });

  test("is warned of if it has no size or no time", async () => {
    const { io } = await runKaraoke(SWEEP, file([at(2000, 5000, `{\\fscx0}${WORDS}`), at(6000, 6000)]));
    expect(messagesOf(io)).toEqual([expect.stringContaining("draws nothing"), expect.stringContaining("never shows")]);
  });
});
