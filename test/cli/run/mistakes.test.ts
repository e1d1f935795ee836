import { describe, expect, test } from "vitest";
import { effect, project } from "../../support/command.ts";
import { script } from "../../support/script.ts";

const song = (Text) => script([{ Text, Start: "0:00:12.00", End: "0:00:14.00" }]);
const SONG = song("{\\k50}a{\\k30}me{\\k40}ga");
const eachSyllable = (body) =>
  effect(`for (const line of lines) for (const syl of line.syls) {\n${body}\n}`).replace("ass,", "ass, retime, Shape,");
const run = (source, input = SONG) =>
  project({ "song.ass": input, "fx.ts": source }).kirafx("run", "fx.ts", "song.ass");
/** A statement that writes a line. In `text`, #(…) stands for a value of the template. */
const write = (text, times = "") =>
  `io.writeLine(line, { text: ass\`${text.replace(/#\((.*?)\)/g, "$${$1}")}\`, ${times} });`;
const SUNG = '...retime(line, syl, "syl")';

describe("a written line", () => {
  test.each([
    ["outside braces", write("\\an5#(syl.text)")],
    ["Put \\p1", write("{\\an5}#(Shape.PIXEL)")],
    ["Did you mean \\blur?", write("{\\blurr2}a")],
    ["add line.startTime", write("a", "startTime: syl.startTime, endTime: syl.endTime")],
    ["add line.startTime", write("a", "endTime: syl.endTime")],
    ["not the video's", write("{\\t(#(line.startTime + syl.startTime),99999,\\fs9)}a")],
    ["count from 0", write("{\\move(0,0,9,9,#(syl.startTime),#(syl.endTime))}a", SUNG)],
    [
      "outside braces",
      `for (let n = 0; n < 5000; n++) ${write("a")}\nif (syl.i === 2) for (let n = 0; n < 5000; n++) ${write("\\b1")}`,
    ],
  ])("gets one warning with %j", async (words, body) => {
    const { code, stderr } = await run(eachSyllable(body));
    expect([code, stderr.trimEnd().split("\n")]).toEqual([0, [expect.stringContaining(words)]]);
    expect(stderr).toMatch(/^warning: song\.ass:\d+: In a line written from this one/);
  });

  test("gets none for a title, a lead-in, a \\t that it never reaches, or its source's own fault", async () => {
    const body = [
      write("title", "startTime: 0, endTime: 3000"),
      write("{\\t(#(syl.startTime),#(syl.endTime),\\fs9)}a", '...retime(line, syl, "start2syl", -300)'),
      write("{\\t(900,999,\\fs9)}a", SUNG),
      write("#(line.rawText)"),
    ];
    expect(await run(eachSyllable(body.join("\n")), song("{\\k50\\blurr2}a{\\k30}me"))).toMatchObject({
      code: 0,
      stderr: "",
    });
  });

  test("of a plain script is read too", async () => {
    const plain = `import { Ass, ass } from "kirafx";
      const io = await Ass.load("song.ass"), [line] = io.sources;
      ${write("\\an5a")} await io.save("out.ass");`;
    expect((await run(plain)).stderr).toContain("outside braces");
  });
});

test.each([
  ['import { stagger } from "kirafx"', eachSyllable("stagger([], 1);")],
  ['Did you mean "retime"?', eachSyllable("reTime(line);")],
  ["run's argument", eachSyllable("random.next();").replace(", random", "")],
  ["Did you mean syl.center?", eachSyllable(`const x = syl.centre;\n${write("{\\pos(#(x),0)}a")}`)],
  ["Did you mean line.startTime?", eachSyllable(write("a", "startTime: line.start_time + 1"))],
  ["only a line has chars", eachSyllable("for (const char of syl.chars);")],
  [
    "io = await Ass.load(…)",
    'import { Ass } from "kirafx";\nconst io = Ass.load("song.ass");\nfor (const line of io.sources);',
  ],
  ["run({ io, lines })", "export default { run(io, lines) {} };"],
  ["Put ass before a template", eachSyllable('console.log("{\\1c&HFF&}");')],
  ["Put ass before a template", eachSyllable("console.log(`{\\3c&HFF&}`);")],
  ["Put ass before a template", eachSyllable('console.log("{\\xbord2}");')],
  ["three dots", eachSyllable('io.writeLine(line, { retime(line, syl, "syl"), text: "" });')],
])("an error says %j", async (words, source) => {
  expect(await run(source)).toMatchObject({ code: 1, stderr: expect.stringContaining(words) });
});

test("the lines of an async forEach are waited for", async () => {
  const body = `lines.forEach(async (line) => { await new Promise((done) => setTimeout(done, 50)); ${write("late")} });`;
  const p = project({ "song.ass": SONG, "fx.ts": effect(body) });
  await p.kirafx("run", "fx.ts", "song.ass");
  expect(p.fx()).toEqual(["late"]);
});

test("an error blames no field that the script made or only mentions", async () => {
  const { stderr } = await run(
    eachSyllable("// syl.centre\nline.layers = 2;\nconsole.log(line.layers, line.syls[9].text);"),
  );
  expect(stderr).toMatch(/\(reading 'text'\)\n/);
});

test.each([
  ["needs quotes", "run sweep my song.ass"],
  ["kirafx run fx.ts song.ass", "fx.ts song.ass"],
  ["not a script", "render fx.ts song.ass"],
  ["the result is an ASS file", "run sweep song.ass -o op.mp4"],
])("a command line is told %j", async (words, command) => {
  const p = project({ "song.ass": SONG });
  expect(await p.kirafx(...command.split(" "))).toMatchObject({ code: 2, stderr: expect.stringContaining(words) });
  expect(p.list()).toEqual(["song.ass"]);
});
