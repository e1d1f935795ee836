import { Ass, defineEffect, param, runEffect, shiftTimes } from "kirafx";
import { expect, test } from "vitest";
import { script } from "../support/script.ts";

const at = (second, Text) => ({ Text, Start: `0:00:0${second}.00`, End: `0:00:0${second + 1}.00` });
const SONG = script([at(1, "one"), at(2, "two"), at(3, "three")]);
const open = (text = SONG) => Ass.parse(text);
const fx = (io) => [...io.toString().matchAll(/,fx,(.*)/g)].map((match) => match[1]);

async function fxOf(effect, options, text) {
  const io = await open(text);
  await runEffect(effect, io, options);
  return fx(io);
}

test("setup runs once, before the lines, and sees them all whatever is selected", async () => {
  const effect = defineEffect({
    params: { mark: param.text("/") },
    setup: async ({ lines, params }) => `${params.mark}${lines.length}`,
    async eachLine({ io, line, shared }) {
      await new Promise((done) => setTimeout(done, 3 - line.i));
      io.writeLine(line, { text: line.text + shared });
    },
  });
  expect(await fxOf(effect)).toEqual(["one/3", "two/3", "three/3"]);
  expect(await fxOf(effect, { selection: { lines: "2" }, params: { mark: "+" } })).toEqual(["two+3"]);
});

test("a line draws the numbers that it draws under run, and another seed gives others", async () => {
  const write = ({ io, line, random }) =>
    io.writeLine(line, { text: `${random.next()} ${random.for("a").next()} ${random.noise(0.3)}` });
  const looping = { run: (context) => context.lines.forEach((line) => void write({ ...context, line })) };
  const explicit = {
    setup: ({ random }) => random.next(),
    eachLine(context) {
      // Loops over other lines do not move the stream.
      for (const other of context.io.sources) other.text;
      write(context);
    },
  };
  expect(await fxOf(explicit, { seed: 7 })).toEqual(await fxOf(looping, { seed: 7 }));
  expect(await fxOf(explicit, { seed: 8 })).not.toEqual(await fxOf(looping, { seed: 7 }));
});

test("what a line writes from its neighbour is its own: the neighbour stays, and a second run replaces it", async () => {
  const effect = { eachLine: ({ io, line }) => io.writeLine(line.next, { text: `soon ${line.next.text}` }) };
  const first = await open();
  await runEffect(effect, first, { selection: { lines: "1" } });
  const second = await open(first.toString());
  expect(second.sources.map((line) => line.comment)).toEqual([true, false, false]);
  await runEffect(effect, second, { selection: { lines: "2" } });
  expect(await fxOf(effect, { selection: { lines: "1" } }, second.toString())).toEqual(["soon three", "soon two"]);
});

test("a line sees its neighbours as the file had them, whatever their turns assigned or edited", async () => {
  const seen = [];
  const io = await open();
  function eachLine({ line }) {
    seen.push(`${line.previous?.text} ${line.previous?.startTime}`);
    line.startTime -= 500;
    line.text = "assigned";
    io.replaceLine(line, { text: "edited", startTime: line.startTime + 500 });
  }
  await runEffect({ eachLine }, io);
  expect(seen).toEqual(["undefined undefined", "one 1000", "two 2000"]);
  expect(io.lines.map((line) => line.text)).toEqual(["edited", "edited", "edited"]);
});

test("tools work on a line in its turn", async () => {
  const io = await open();
  await runEffect({ eachLine: ({ line }) => shiftTimes(io, [line], { by: 100 * line.i }) }, io);
  expect(io.lines.map((line) => line.startTime)).toEqual([1000, 2100, 3200]);
});

test("progress names each line, and an abort stops before the next", async () => {
  const controller = new AbortController();
  const reports = [];
  const onProgress = ({ fraction, line }) => reports.push([fraction, line.text]);
  const eachLine = ({ line }) => line.i === 1 && controller.abort(new Error("stopped"));
  await expect(runEffect({ eachLine }, await open(), { onProgress, signal: controller.signal })).rejects.toThrow(
    "stopped",
  );
  expect(reports).toEqual([
    [0, "one"],
    [1 / 3, "two"],
  ]);
});

test("an effect can be run from another's run, on lines in any order, or be copied with another eachLine", async () => {
  const inner = defineEffect({ eachLine: ({ io, line, random }) => io.writeLine(line, { text: `${random.next()}` }) });
  const backwards = { run: (context) => inner.run({ ...context, lines: [...context.lines].reverse() }) };
  expect(await fxOf(backwards)).toEqual((await fxOf(inner)).reverse());
  const copy = defineEffect({ ...inner, eachLine: ({ io, line }) => io.writeLine(line) });
  expect(await fxOf(copy)).toEqual(["one", "two", "three"]);
});

test.each([
  [{}, /or an eachLine/],
  [{ eachline() {} }, /Did you mean "eachLine"/],
  [{ setup() {} }, /or an eachLine/],
  [{ eachLine() {}, run() {} }, /not both/],
  [{ setup() {}, run() {} }, /setup goes with eachLine/],
  [{ setup: {}, eachLine() {} }, /setup must be a function, not an object/],
  [{ eachLine(_io, _line) {} }, /eachLine\(\{ io, line \}\)/],
  [{ eachLine: ({ lines }) => lines }, /given one line, not lines/],
])("the mistake in %o is named", async (definition, message) => {
  await expect(fxOf(definition)).rejects.toThrow(message);
});
