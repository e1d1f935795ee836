import { Ass, checkAss } from "kirafx";
import { expect, test } from "vitest";
import { script } from "../support/script.ts";
import { folderOf, madeFont } from "./made-fonts.ts";

test.each(["Caf\u00e9", "ガギグゲゴ"])("a font that is missing only as %s in NFD says so", async (family) => {
  const fonts = folderOf({ "a.ttf": madeFont({ family }) });
  const text = script(["a"], { styles: [{ Fontname: family.normalize("NFD") }] });
  const [finding] = checkAss(await Ass.parse(text, { fonts, onWarning() {} }));
  expect(finding).toMatchObject({ code: "missing-font", message: expect.stringMatching(/looks the same.*NFC.*NFD/) });
});
