import { expect, test } from "vitest";
import { splitList, splitNames } from "../../src/base/lists.ts";

test.each(["1,3", "1 3", " 1 , 3 ", "1,\t3,"])("%j is a list of 1 and 3", (text) => {
  expect(splitList(text)).toEqual(["1", "3"]);
});

const STYLES = ["OP", "Romaji", "OP Romaji", "OP Kanji", "Two  Spaces"];

test.each([
  ["OP Romaji", ["OP Romaji"]],
  ["OP,Romaji", ["OP", "Romaji"]],
  ["Romaji OP", ["Romaji", "OP"]],
  ["OP Romaji OP Kanji", ["OP Romaji", "OP Kanji"]],
  ["OP Two  Spaces, Romaji", ["OP", "Two  Spaces", "Romaji"]],
  ["OP English", ["OP English"]],
])("the names in %j", (text, names) => {
  expect(splitNames(text, (name) => STYLES.includes(name))).toEqual(names);
});
