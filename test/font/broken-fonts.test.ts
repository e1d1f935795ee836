import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, it } from "vitest";
import { fileForPlayer } from "../../src/font/pack.ts";
import { shapeRun } from "../../src/font/shaper.ts";
import { FONTS } from "../support/files.ts";
import { attached, codePoints, collection, madeFont } from "./made-fonts.ts";

const TEXT = codePoints("Afié\u0301 שָׁ");
const RUNS = Number(process.env.FUZZ_RUNS ?? 40);

/** Damage is aimed at the directory and the start of each table, where counts and offsets are. */
const edit = fc.record({ table: fc.nat(30), at: fc.nat(90), value: fc.oneof(fc.constantFrom(0, 255), fc.nat(255)) });

it.each([
  ["Noto Sans Hebrew", 0, readFileSync(FONTS.hebrew)],
  ["Source Sans 3", 0, readFileSync(FONTS.sourceSansCff)],
  ["SourceSans3VF Bold", 0, readFileSync(FONTS.sourceSansVariable)],
  ["Second", 20, collection(madeFont({ family: "Second" }), madeFont({ family: "Second" }))],
])(
  "skips a damaged %s or gives finite numbers from it",
  { timeout: 20_000 + 200 * RUNS },
  async (name, start, font) => {
    const tables = font.readUInt16BE(start + 4);
    const property = fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 30 }), async (edits) => {
      const bytes = Buffer.from(font);
      for (const { table, at, value } of edits) {
        bytes[table < tables ? font.readUInt32BE(start + 20 + 16 * table) + at : at + 30 * (table - tables)] = value;
      }
      const face = (await attached(bytes)).font(name, 900, true).primary;
      const numbers = shapeRun(face, TEXT, { kerning: true }).flatMap((glyph) => [
        ...Object.values(glyph),
        ...Object.values(face.inkBox(glyph.id) ?? {}),
        ...face.outline(glyph.id, { turned: true, underline: true, strikeout: true }).coords,
      ]);
      expect([...numbers, 1 / face.height].every(Number.isFinite)).toBe(true);
    });
    await fc.assert(property, { numRuns: RUNS });
  },
);

it("says which instance it cannot make static when a variable font is damaged", async () => {
  const damaged = madeFont({ from: FONTS.sourceSansVariable, tables: { GPOS: Buffer.alloc(64, 255) } });
  const face = (await attached(damaged)).font("SourceSans3VF Bold").primary;
  expect(() => fileForPlayer(face, "SourceSans3VF Bold")).toThrow('cannot make a static font of "SourceSans3VF Bold"');
});
