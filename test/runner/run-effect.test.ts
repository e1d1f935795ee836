import { Ass, counted, defineEffect, nonEmpty, param, runEffect, withProgress } from "kirafx";
import { expect, test } from "vitest";
import { FOUR } from "../cli/run/songs.ts";

const open = () => Ass.parse(FOUR);
const fx = (io) => [...io.toString().matchAll(/,fx,(.*)/g)].map((match) => match[1]);
const tagged = defineEffect({
  params: { a: param.text("a"), b: param.text("b") },
  presets: { loud: { a: "A", b: "B" } },
  run({ io, lines, params }) {
    lines.forEach(counted("tag", (line) => io.writeLine(line, { text: params.a + params.b + line.text })));
  },
});

test("it takes a preset, values and a selection, and sums up", async () => {
  const io = await open();
  const summary = await runEffect(tagged, io, { preset: "loud", params: { b: "-" }, selection: { style: "English" } });
  expect(fx(io)).toEqual(["A-three", "A-four"]);
  expect(summary).toMatchObject({ selected: 2, written: 2, counts: [{ name: "tag", calls: 2, lines: 2 }] });
});

test("wrong arguments are named", async () => {
  await expect(runEffect(tagged, open())).rejects.toThrow(/await Ass.load/);
  await expect(runEffect(tagged, await open(), { param: {} })).rejects.toThrow(/Did you mean "params"/);
  await expect(runEffect(tagged, await open(), { params: { c: 1 } })).rejects.toThrow(/Choose from: a, b/);
});

const walks = {
  "for…of": ({ lines }, each) => {
    for (const line of lines) each(line);
  },
  "an index": ({ lines }, each) => {
    for (let i = 0; i < lines.length; i++) each(lines[i]);
  },
  nonEmpty: ({ lines }, each) => nonEmpty(lines).forEach(each),
  "a sorted copy": ({ lines }, each) => lines.toSorted((a, b) => b.i - a.i).map(each),
  "io.sources": ({ io }, each) => io.sources.forEach(each),
};

test.each(Object.keys(walks))("a line draws the same numbers when reached by %s, alone or not", async (name) => {
  const numbers = async (walk, selection) => {
    const drawn = {};
    const run = (context) =>
      void walk(context, (line) => {
        const first = context.random.next();
        context.io.writeLine(line.copy());
        drawn[line.text] = [first, context.random.next()];
      });
    await runEffect({ run }, await open(), { selection });
    return drawn;
  };
  const all = await numbers(walks[name]);
  expect(new Set(Object.values(all).flat()).size).toBe(8);
  expect((await numbers(walks["for…of"], { lines: "3" })).three).toEqual(all.three);
});

test("progress runs through nested loops, and a signal stops them", async () => {
  const stop = new AbortController();
  const fractions = [];
  const run = ({ io, lines }) => {
    for (const line of lines) for (const text of withProgress(["a", "b"])) io.writeLine(line, { text });
  };
  const onProgress = ({ fraction }) => {
    fractions.push(fraction);
    if (fraction === 3 / 8) stop.abort(new Error("enough"));
  };
  const io = await open();
  await expect(runEffect({ run }, io, { onProgress, signal: stop.signal })).rejects.toThrow("enough");
  expect([[...new Set(fractions)], io.written]).toEqual([[0, 1 / 8, 2 / 8, 3 / 8], 4]);
});

test("an effect inside another shares its seed and adds to its counts", async () => {
  const dice = defineEffect({ run: ({ io, lines, random }) => io.writeLine(lines[0], { text: `${random.next()}` }) });
  const outer = defineEffect({
    async run({ io }) {
      await runEffect(dice, io);
      await runEffect(tagged, io);
    },
  });
  const [alone, inside] = [await open(), await open()];
  await runEffect(dice, alone, { seed: 7 });
  expect(await runEffect(outer, inside, { seed: 7 })).toMatchObject({
    written: 5,
    counts: [{ name: "tag", calls: 4 }],
  });
  expect(fx(inside)[0]).toBe(fx(alone)[0]);
});
