import { checkAss } from "kirafx";
import { describe, expect, test } from "vitest";
import { at, file, inkAt, onlyActor, runKaraoke, SWEEP, shareOf, stayOf, WORDS } from "./support.ts";

const pair = (gap, text = WORDS) =>
  file([at(1000, 3000, text, { Name: "a" }), at(3000 + gap, 5000 + gap, text, { Name: "b" })]);
const KINDS = { timed: WORDS, translated: "paper lanterns on the river" };

describe.each(Object.keys(KINDS))("%s lines that touch", (kind) => {
  const source = pair(0, KINDS[kind]);

  test.each([100, 400, 1000, 2500])(
    "are readable up to the cut and 120 ms after it, with leads of %i",
    async (lead) => {
      const { text, fx } = await runKaraoke(
        { ...SWEEP, timing: { leadIn: lead, leadOut: lead, stagger: lead } },
        source,
      );
      expect(shareOf(inkAt(text, 3120), inkAt(source, 3120))).toBeGreaterThan(0.93);
      expect(shareOf(inkAt(text, 2910), inkAt(source, 2910))).toBeGreaterThan(0.93);
      expect(stayOf(fx, "a")[1]).toBe(3000);
      expect(stayOf(fx, "b")[0]).toBe(3000);
    },
  );

  test("cross-fade on request: both show at the cut, and the place is never empty", async () => {
    const { text, result } = await runKaraoke({}, source, { params: { transition: "crossfade" } });
    const whole = inkAt(source, 3000);
    for (const actor of ["a", "b"]) {
      const share = inkAt(onlyActor(text, actor), 3000).ink / whole.ink;
      expect(share).toBeGreaterThan(0.25);
      expect(share).toBeLessThan(0.9);
    }
    for (let time = 2700; time <= 3300; time += 40) expect(shareOf(inkAt(text, time), whole)).toBeGreaterThan(0.6);
    expect(shareOf(inkAt(onlyActor(text, "b"), 3120), whole)).toBeGreaterThan(0.93);
    expect(checkAss(result)).toEqual([]);
  });
});

test("the entrance grows smoothly with the gap, and is whole at 600 ms", async () => {
  const lengths = [];
  for (let gap = 0; gap <= 600; gap += 40) {
    const ends = [];
    const enter = ({ line, endTime }) => void (line.actor === "b" && ends.push(endTime));
    const timing = { leadIn: 400, stagger: 300 };
    const { fx } = await runKaraoke({ enter: [enter, { from: { opacity: 0 } }], timing }, pair(gap));
    expect(stayOf(fx, "a")[1]).toBeLessThanOrEqual(stayOf(fx, "b")[0]);
    lengths.push(Math.max(...ends) - stayOf(fx, "b")[0]);
  }
  const steps = lengths.slice(1).map((length, i) => length - lengths[i]);
  expect(Math.min(...steps)).toBeGreaterThanOrEqual(0);
  expect(Math.max(...steps)).toBeLessThanOrEqual(80);
  expect([lengths[0], lengths.at(-1)]).toEqual([100, 700]);
});

test("of two placed lines that overlap a little, the first gives way once it has been sung", async () => {
  const placed = "{\\pos(320,300)\\k50}pa{\\k50}per";
  const { fx } = await runKaraoke(SWEEP, pair(-150, placed));
  expect([stayOf(fx, "a")[1], stayOf(fx, "b")[0]]).toEqual([2850, 2850]);
});

test("lines in different places do not wait for each other", async () => {
  const source = file([at(1000, 3000, WORDS, { Name: "a" }), at(3000, 5000, `{\\an8}${WORDS}`, { Name: "b" })]);
  const { fx } = await runKaraoke(SWEEP, source);
  expect([stayOf(fx, "a"), stayOf(fx, "b")]).toEqual([
    [300, 3700],
    [2300, 5700],
  ]);
});

test("a song does not cross-fade into the dialogue that follows it", async () => {
  const talk = [3000, 60_000, 70_000].map((time) => at(time, time + 1300, "Good morning.", { Style: "Talk" }));
  const source = file([at(1000, 3000, WORDS, { Name: "a" }), ...talk], [{}, { Name: "Talk" }]);
  const { fx } = await runKaraoke({ transition: "crossfade" }, source);
  expect(stayOf(fx, "a")[1]).toBe(3000);
});
