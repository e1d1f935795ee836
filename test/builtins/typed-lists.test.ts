import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchDir } from "../support/files.ts";
import { script } from "../support/script.ts";
import { runBuiltIn } from "./run.ts";

const r = String.raw;
const nfd = (text) => text.normalize("NFD");
const textsOf = async (...args) => (await runBuiltIn(...args)).texts;

const SIGN = [r`{\pos(320,180)\blur1\be1}Sign`];
const KANJI = [r`{\k50}to{\k50}mo`, "強敵"];

test.each([
  ["gradient", { colors: "gold,rgb(1, 2, 3),#f00" }, { colors: "gold rgb(1, 2, 3) #f00" }, SIGN],
  ["layered-glow", { kind: "streak", parts: "fill,shadow" }, { kind: "streak", parts: "fill shadow" }, SIGN],
  ["tags", { remove: "blur,be" }, { remove: "blur be" }, SIGN],
  ["text-on-path", { center: "320,300" }, { center: "320 300" }, SIGN],
  ["sort", { by: "text,start" }, { by: "text start," }, ["b", "a"]],
  ["zones", { variables: "x=0,9,3", times: "0,400,100%" }, { variables: "x=0 9 3", times: "0 400 100%" }, ["%x%"]],
  ["zones", { variables: "x=0,9@outQuad,3" }, { variables: "x=0, 9 @ outQuad 3" }, ["%x%"]],
  ["zones", { variables: "x=0,9; w=a b,c" }, { variables: 'x=0 9 w="a b" c' }, ["%x% %w%"]],
  ["time-kanji", { groups: "強敵=raibaru,tomo" }, { groups: "強敵=raibaru tomo" }, KANJI],
  ["time-kanji", { groups: "空=2 強敵=tomo" }, { groups: "空=2,強敵=tomo" }, KANJI],
])("%s reads %j and %j alike", async (name, withCommas, withSpaces, events) => {
  const expected = await textsOf(name, withCommas, events);
  expect(expected).not.toEqual(events);
  expect(await textsOf(name, withSpaces, events)).toEqual(expected);
});

test("a text value keeps its spaces, and a group still needs its reading", async () => {
  expect(await textsOf("zones", { variables: "w=page 1,page 2" }, ["%w%"])).toEqual(["page 1", "page 2"]);
  await expect(textsOf("time-kanji", { groups: "強敵=tomo 空" }, KANJI)).rejects.toThrow('The group "空" needs');
});

test.each([
  ["typed apart", nfd, String],
  ["stored apart", String, nfd],
])("accents and voicing marks that are %s still match", async (_, typed, stored) => {
  const frames = [0, 9, 0, 0, 0].map((x, i) => ({
    Start: `0:00:0${i}.00`,
    End: `0:00:0${i + 1}.00`,
    Name: i === 2 ? stored("clé") : "",
    Text: r`{\pos(${i === 2 ? 100 : x},0)}a`,
  }));
  expect((await textsOf("interpolate", { fill: "lines", mark: typed("Clé") }, frames))[1]).toBe(r`{\pos(50,0)}a`);

  const styles = [{}, { Name: stored("ローマじ") }];
  const lyrics = [{ Style: stored("ローマじ"), Text: r`{\k40}ga{\k60}ke` }, "崖"];
  const timed = await runBuiltIn("time-kanji", { from: typed("ローマじ"), groups: typed("崖=がけ") }, lyrics, {
    styles,
  });
  expect([timed.texts[1], timed.warnings]).toEqual([r`{\k100}崖`, []]);

  const copied = await textsOf("copy-karaoke", { mark: typed("é") }, [r`{\k40}a{\k60}b`, stored("céd")]);
  expect(copied[1]).toBe(r`{\k40}c{\k60}d`);
  expect(await textsOf("split-lines", { at: typed("が") }, [stored("aがb")])).toEqual(["a", "b"]);
  expect(await textsOf("split-lines", { at: "か" }, [stored("aがb")])).toEqual([stored("aがb")]);

  const from = join(scratchDir(), "other.ass");
  writeFileSync(from, script([{ End: "0:00:01.00", Style: stored("ローマじ"), Text: stored("café") }], { styles }));
  const taking = { from, fromStyle: typed("ローマじ"), find: typed("[éè]"), replace: "e!" };
  expect(await textsOf("take-text", taking, ["old"])).toEqual(["cafe!"]);
});
