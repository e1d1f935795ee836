// Runs some other tests again on a page's bytes, which have none of a Buffer's methods.
import { describe, expect, test, vi } from "vitest";
import { parseAss } from "../../src/format/parse.ts";

vi.mock("../../src/base/platform/bytes.ts", async () => {
  const { nativeBytes } = await import("../../src/browser/bytes.ts");
  // The tests give Buffers, which a page cannot.
  const asNativeBytes = (bytes: Uint8Array): Uint8Array => new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
  return { nativeBytes: { ...nativeBytes, asNativeBytes } };
});

expect.addEqualityTesters([
  (a, b) => (a instanceof Uint8Array && b instanceof Uint8Array ? Buffer.compare(a, b) === 0 : undefined),
]);

test("the bytes here are plain", () => {
  expect(Buffer.isBuffer(parseAss("[Script Info]\n").toBytes())).toBe(false);
});

describe("encodings", () => import("../format/encoding.test.ts"));
describe("reading", () => import("../format/read.test.ts"));
describe("drawings", () => import("../shape/drawing.test.ts"));
describe("faces", () => import("../font/face.test.ts"));
