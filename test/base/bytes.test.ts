import { isUtf8 } from "node:buffer";
import { crc32 } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  bytesOf,
  bytesToHex,
  copyBytes,
  decodeUtf16,
  encodeLatin1,
  encodeUtf16,
  hexToBytes,
  indexOfBytes,
  viewOf,
} from "../../src/base/bytes.ts";
import { nativeBytes as browser } from "../../src/browser/bytes.ts";
import { parseAss } from "../../src/format/parse.ts";
import { nativeBytes as node } from "../../src/node/bytes.ts";

// A BOM, valid sequences of each length, an encoded surrogate, overlong and cut sequences, and one past U+10FFFF.
const SEQUENCES = "efbbbf 41 00 0a c3a9 e38182 f09f8eb5 efbfbd eda080 c080 e080 e381 f09f8e f4908080 80 9f ff".split(
  " ",
);
const piece = fc.oneof(
  fc.constantFrom(...SEQUENCES).map((hex) => [...Buffer.from(hex, "hex")]),
  fc.array(fc.nat(255), { maxLength: 3 }),
);
/** Plain bytes in the middle of a larger memory. */
const anyBytes = fc
  .array(piece, { maxLength: 8 })
  .map((pieces) => Uint8Array.of(7, ...pieces.flat(), 7).subarray(1, -1));
const anyText = fc.string({ unit: fc.constantFrom(..."a\0é\x80\xffあ🎵\uFEFF\uFFFD", "\ud83c", "\udfb5") });
const hexOf = (bytes: Uint8Array): string => Buffer.from(bytes).toString("hex");

describe.each(Object.entries({ node, browser }))("the bytes of %s agree with Buffer", (_, native) => {
  test("in decoding any range of any bytes", () => {
    const place = fc.option(fc.nat(30), { nil: undefined });
    fc.assert(
      fc.property(anyBytes, place, place, (bytes, start, end) => {
        const buffer = Buffer.from(bytes);
        expect(native.decodeUtf8(bytes, start, end)).toBe(buffer.toString("utf8", start, end));
        expect(native.decodeLatin1(bytes, start, end)).toBe(buffer.toString("latin1", start, end));
        expect(native.isUtf8(bytes.subarray(start, end))).toBe(isUtf8(buffer.subarray(start, end)));
      }),
      { numRuns: 500 },
    );
  });

  test("in encoding any text, also where it does not fit", () => {
    fc.assert(
      fc.property(anyText, fc.nat(30), (text, room) => {
        expect(hexOf(native.encodeUtf8(text))).toBe(hexOf(Buffer.from(text)));
        expect(native.utf8Length(text)).toBe(Buffer.byteLength(text));
        const ours = new Uint8Array(2 + room);
        const theirs = Buffer.alloc(2 + room);
        const size = theirs.write(text, 2);
        expect(native.writeUtf8(ours, text, 2)).toBe(size);
        expect(hexOf(ours.subarray(0, 2 + size))).toBe(theirs.toString("hex", 0, 2 + size));
      }),
    );
  });

  test("in joining, comparing, searching and summing", () => {
    fc.assert(
      fc.property(anyBytes, anyBytes, fc.nat(20), (a, b, from) => {
        const whole = Buffer.concat([a, b]);
        expect(hexOf(native.concatBytes([a, b]))).toBe(hexOf(whole));
        expect(native.equalBytes(a, Buffer.from(a))).toBe(true);
        expect(native.equalBytes(a, whole)).toBe(b.length === 0);
        expect(native.equalBytes(a, a.toReversed())).toBe(Buffer.from(a).equals(a.toReversed()));
        expect(native.indexOfByte(a, 0x80, from)).toBe(Buffer.from(a).indexOf(0x80, from));
        expect(native.crc32(b, native.crc32(a))).toBe(crc32(whole));
      }),
    );
  });

  test("on the check value of CRC-32, which no bytes leave as it is", () => {
    expect(native.crc32(Buffer.from("123456789"))).toBe(0xcbf43926);
    expect(native.crc32(new Uint8Array(new ArrayBuffer(0)), 0xcbf43926)).toBe(0xcbf43926);
  });

  test("on long input, where a character lies across any boundary", () => {
    const long = Buffer.alloc(3 * 6_000_000, "あ");
    expect(native.isUtf8(long)).toBe(true);
    expect(native.isUtf8(long.subarray(0, -1))).toBe(false);
    expect(native.decodeLatin1(long, 1, 300_000)).toBe(long.toString("latin1", 1, 300_000));
  });

  test("on shared memory", () => {
    const shared = new Uint8Array(new SharedArrayBuffer(2));
    shared.set([0xc3, 0xa9]);
    expect([native.decodeUtf8(shared), native.isUtf8(shared)]).toEqual(["é", true]);
  });

  test("on which results are the same memory", () => {
    const bytes = Uint8Array.of(1, 2, 3).subarray(1);
    const joined = native.concatBytes([bytes]);
    const same = native.asNativeBytes(bytes);
    bytes[0] = 9;
    expect([hexOf(joined), hexOf(same)]).toEqual(["0203", "0903"]);
  });
});

test("under Node, bytes come back as a Buffer", () => {
  const plain = Uint8Array.of(1);
  const made = [node.asNativeBytes(plain), node.concatBytes([plain]), node.allocateBytes(1), node.encodeUtf8("a")];
  for (const bytes of made) expect(Buffer.isBuffer(bytes)).toBe(true);
});

test("a copy of a Buffer is apart from it, and a view is not", () => {
  const buffer = Buffer.from([1, 2, 3, 4]).subarray(1, 3);
  const copy = copyBytes(buffer);
  const view = viewOf(buffer);
  buffer[0] = 9;
  expect([hexOf(copy), view.getUint16(0), hexOf(bytesOf(view))]).toEqual(["0203", 0x0903, "0903"]);
});

test("Latin-1 and UTF-16 are written as Buffer writes them", () => {
  fc.assert(
    fc.property(anyText, (text) => {
      expect(hexOf(encodeLatin1(text))).toBe(hexOf(Buffer.from(text, "latin1")));
      expect(hexOf(encodeUtf16(text, "little-endian"))).toBe(hexOf(Buffer.from(text, "utf16le")));
      expect(hexOf(encodeUtf16(text, "big-endian"))).toBe(hexOf(Buffer.from(text, "utf16le").swap16()));
    }),
  );
});

test("UTF-16 is read with its BOMs and lone surrogates, and without an odd byte", () => {
  fc.assert(
    fc.property(anyText, (text) => {
      expect(decodeUtf16(Buffer.from(`${text}!`, "utf16le").subarray(0, -1), "little-endian")).toBe(text);
      expect(decodeUtf16(Buffer.from(text, "utf16le").swap16(), "big-endian")).toBe(text);
    }),
  );
});

test("hexadecimal and searching agree with Buffer", () => {
  const digits = fc.string({ unit: fc.constantFrom(..."0123456789abcdefABCDEFx ") });
  const few = (minLength: number, maxLength: number) => fc.uint8Array({ max: 1, minLength, maxLength });
  fc.assert(fc.property(anyBytes, (bytes) => bytesToHex(bytes) === hexOf(bytes)));
  fc.assert(fc.property(digits, (hex) => hexOf(hexToBytes(hex)) === hexOf(Buffer.from(hex, "hex"))));
  fc.assert(
    fc.property(few(0, 12), few(1, 3), fc.nat(12), (bytes, pattern, from) => {
      expect(indexOfBytes(bytes, pattern, from)).toBe(Buffer.from(bytes).indexOf(pattern, from));
    }),
  );
});

test("under Node, a document's bytes are a Buffer, edited or not", () => {
  const text = "[Script Info]\n";
  const edited = parseAss(text);
  edited.setHeader("Title", "Song");
  for (const document of [parseAss(text), parseAss(new TextEncoder().encode(text)), edited]) {
    expect(Buffer.isBuffer(document.toBytes())).toBe(true);
  }
});
