import { readFileSync } from "node:fs";
import { parseAss } from "kirafx";
import { expect, test } from "vitest";
import { libassBinary } from "../../../src/node/libass.ts";
import { Libass } from "../../../src/render/libass/libass.ts";
import { effect, project } from "../../support/command.ts";
import { FONTS, repoPath } from "../../support/files.ts";
import { script } from "../../support/script.ts";

/** How many bitmaps libass draws when it has no fonts but those embedded in the file. */
function drawnAlone(text) {
  const fonts = { files: parseAss(text).attachments.map(({ data }) => data), defaultFamily: "none" };
  return new Libass(libassBinary()).draw(text, fonts, 500, { width: 640, height: 360 }).masks.length;
}

test("the font of a drawing is embedded, since libass drops a drawing that has none", async () => {
  const sample = readFileSync(repoPath("test", "cases", "faults", "drawing-font.ass"), "utf8");
  const p = project({ "in.ass": sample.replace("DejaVu Sans Mono", "DejaVu Sans").replace("Liberation", "DejaVu") });
  const fonts = ["--fonts", FONTS.dejavuSans, "--fonts", FONTS.dejavuSerif];
  expect(await p.kirafx("fonts", "in.ass", "--embed", ...fonts)).toMatchObject({ code: 0, stderr: "" });
  expect(drawnAlone(p.read("in.ass"))).toBe(0);
  expect(drawnAlone(p.read("in.fonts.ass"))).toBe(2);
});

test("pixels take a font that is embedded anyway, and keep their style on the next run", async () => {
  const square = "'{\\\\p1}m 0 0 l 9 0 9 9'";
  const body = `io.writeLine(lines[0], { startTime: 900 }); io.writeLine(lines[0], { style: io.pixelStyle, text: ${square} });`;
  const p = project({ "in.ass": script(["a"]), "fx.ts": effect(body) });
  expect(await p.kirafx("run", "fx.ts", "in.ass", "--embed-fonts")).toMatchObject({ code: 0, stderr: "" });
  expect(drawnAlone(p.read("in.fx.ass"))).toBe(1);
  await p.kirafx("run", "fx.ts", "in.fx.ass", "--embed-fonts", "-o", "again.ass");
  expect(p.read("again.ass")).toBe(p.read("in.fx.ass"));
});
