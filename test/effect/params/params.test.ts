import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Color, defineEffect, param } from "kirafx";
import { describe, expect, test } from "vitest";
import { describeParams, jsonValues } from "../../../src/effect/params/describe.ts";
import { resolveValues } from "../../../src/effect/params/values.ts";
import { readPresetFile, savePreset } from "../../../src/runner/preset-file.ts";
import { scratchDir } from "../../support/files.ts";

const params = {
  growSize: param.number(130, { min: 100, max: 200 }),
  count: param.integer(3, { min: 1 }),
  shine: param.boolean(false),
  way: param.choice("up", ["up", "down"]),
  glow: param.color("#ffd166"),
  tint: param.color("auto"),
  haze: param.alpha(0),
  note: param.text(""),
  image: param.file("", { extensions: ["png"] }),
};
const read = (values) => resolveValues(params, [{ values }]);

describe("values", () => {
  test("text from a command line becomes each kind's type", () => {
    const texts = { growSize: "150.5", count: "7", shine: "Yes", way: "down", glow: "red", haze: "&H80&", note: "a=b" };
    expect(read(texts)).toEqual({
      ...{ growSize: 150.5, count: 7, shine: true, way: "down", glow: Color.rgb(255, 0, 0) },
      ...{ tint: undefined, haze: 128, note: "a=b", image: "" },
    });
  });

  test("later layers win, and paths count from their own layer's folder", () => {
    const folder = scratchDir();
    const layers = [
      { values: { count: 4, tint: "red", image: "a.PNG" }, folder },
      { values: { count: 5, tint: "auto" } },
    ];
    expect(resolveValues(params, layers)).toMatchObject({ count: 5, tint: undefined, image: join(folder, "a.PNG") });
  });

  test("values survive JSON", () => {
    const values = read({ glow: "&H40123456", shine: true });
    expect(read(JSON.parse(JSON.stringify(jsonValues(values))))).toEqual(values);
  });

  test.each([
    [{ growsize: 1 }, /Did you mean "growSize"\? Choose from: growSize, count/],
    [{ constructor: 1 }, /Unknown parameter/],
    [{ growSize: "99" }, "growSize must be a number from 100 to 200"],
    [{ haze: "" }, /haze must be an alpha/],
    [{ count: 1.5 }, "count must be a whole number from 1 up"],
    [{ shine: "maybe" }, "true or false"],
    [{ way: "dwon" }, /one of up, down, not "dwon". Did you mean "down"/],
    [{ glow: "auto" }, /glow must be a colour/],
    [{ image: "a.gif" }, "a file (png)"],
  ])("%j is refused", (values, message) => {
    expect(() => read(values)).toThrow(message);
  });

  test("labels are made from keys", () => {
    expect(describeParams(params)[0]).toMatchObject({
      key: "growSize",
      label: "Grow size",
      kind: "number",
      default: 130,
    });
  });
});

test.each([
  [() => param.number(5, { min: 10 }), /default of param.number must be a number from 10 up/],
  [() => param.number(5, { maximum: 10 }), /Unknown param.number option "maximum"/],
  [() => param.choice(["a", "b"]), /its default, then a list/],
  [() => defineEffect({}), /needs a run function/],
  [() => defineEffect({ param: {}, run() {} }), /Did you mean "params"/],
  [() => defineEffect({ params: { a: 3 }, run() {} }), /Make it with param/],
  [() => defineEffect({ lines: "every", run() {} }), /sources, visible, all/],
  [() => defineEffect({ params, presets: { big: { growSize: 900 } }, run() {} }), /Preset "big": growSize must be/],
  [
    () => defineEffect({ params: { ...params, z: param.text("", { showIf: { way: "left" } }) }, run() {} }),
    /showIf of z/,
  ],
])("a wrong definition is an error: %s", (define, message) => {
  expect(define).toThrow(message);
});

describe("preset files", () => {
  const step = (name, values) => ({ name, params: describeParams(params), values: jsonValues(read(values)) });

  test("saving keeps other presets and stores paths from the file's folder", async () => {
    const folder = scratchDir();
    const file = join(folder, "p.json");
    await savePreset(file, "a", [step("one", { count: 4 }), step("two", {})]);
    await savePreset(file, "b", [step("one", { image: join(folder, "art", "x.png") })]);
    expect(readPresetFile(file)).toMatchObject({
      version: 1,
      effects: { one: { a: { count: 4, glow: "#ffd166" }, b: { image: "art/x.png" } }, two: { a: { count: 3 } } },
    });
  });

  test.each([
    ['{"version": 1,', /not valid JSON/],
    ["", /not valid JSON/],
    ['{"count": 3}', /must have the form/],
    ['{"version": 1, "effects": {"one": {"a": 3}}}', /must have the form/],
    ['{"version": 2, "effects": {}}', /Update kirafx/],
  ])("%j is never overwritten", async (text, message) => {
    const file = join(scratchDir(), "p.json");
    writeFileSync(file, text);
    await expect(savePreset(file, "a", [step("one", {})])).rejects.toThrow(message);
    expect(readFileSync(file, "utf8")).toBe(text);
  });
});
