import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { sha256 as browser } from "../../src/browser/sha256.ts";
import { sha256 as node } from "../../src/node/sha256.ts";

test.each(Object.entries({ node, browser }))("%s hashes text of every length around the blocks' ends", (_, sha256) => {
  // The first example of FIPS 180.
  const abc = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";
  expect(sha256("abc")).toBe(Buffer.from(abc, "hex").toString("base64url"));
  const long = `${"Dialogue: ".repeat(14)}\uFEFFあ🎵é`.repeat(2);
  for (let length = 0; length <= long.length; length++) {
    const text = long.slice(0, length);
    expect(sha256(text)).toBe(createHash("sha256").update(text).digest("base64url"));
  }
});
