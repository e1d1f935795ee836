import { win32 } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { extensionOf, fileNameOf, isAbsolutePath } from "../../src/base/file-path.ts";

test("paths of any system are read as Node reads those of Windows", () => {
  const parts = fc.array(fc.constantFrom("a", "b.c", ".", "..", ".ass", "/", "\\", " ", "星"), { maxLength: 6 });
  const paths = fc.tuple(fc.constantFrom("", "C:", "c:\\"), parts).map(([drive, rest]) => drive + rest.join(""));
  fc.assert(
    fc.property(paths, (path) => {
      const expected = [win32.basename(path), win32.extname(path), win32.isAbsolute(path)];
      expect([fileNameOf(path), extensionOf(path), isAbsolutePath(path)]).toEqual(expected);
    }),
    { numRuns: 1000 },
  );
});
