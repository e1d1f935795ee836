import { expect, test } from "vitest";
import { resolveValues } from "../../../src/effect/params/values.ts";
import { param } from "../../../src/index.ts";
import { presetsIn } from "../../../src/runner/preset-file.ts";

const read = (params, values) => resolveValues(params, [{ values }]);
const JOINED = "ガラス";
const APART = JOINED.normalize("NFD");

test.each([
  [JOINED, APART],
  [APART, JOINED],
])("names match whether their voicing is joined or apart (%#)", (declared, typed) => {
  const params = { [declared]: param.choice("a", ["a", declared]) };
  expect(read(params, { [typed]: typed })).toEqual({ [declared]: declared });
  expect(presetsIn({ version: 1, effects: { [declared]: { soft: {} } } }, typed)).toEqual({ soft: {} });
});

test("a choice with commas takes spaces", () => {
  expect(read({ parts: param.choice("fill", ["fill", "fill,border"]) }, { parts: "fill border" })).toEqual({
    parts: "fill,border",
  });
});

test.each([
  ["rgb(1 2 3)", "#010203"],
  ["rgba(1 2 3 0.2)", "#01020333"],
  ["rgb(1, 2 3)", "#010203"],
  ["hsla(120 100% 50% 0.2)", "#00ff0033"],
])("the colour %s is %s", (typed, wanted) => {
  expect(read({ fill: param.color("red") }, { fill: typed }).fill.toCss()).toBe(wanted);
});
