import { allocateBytes, decodeLatin1 } from "../../base/bytes.ts";

/** Bytes in the encoding of `[Fonts]`: six bits a character, from `!` up. */
export function uuencode(bytes: Uint8Array): string {
  const out = allocateBytes(Math.ceil((bytes.length * 4) / 3));
  let bits = 0;
  let held = 0;
  let at = 0;
  for (const byte of bytes) {
    bits = (bits << 8) | byte;
    for (held += 8; held >= 6; held -= 6) out[at++] = ((bits >> (held - 6)) & 63) + 33;
  }
  if (held > 0) out[at] = ((bits << (6 - held)) & 63) + 33;
  return decodeLatin1(out);
}

/** The bytes that `uuencode` was given. */
export function uudecode(text: string): Uint8Array {
  const out = new Uint8Array(Math.floor((text.length * 3) / 4));
  let bits = 0;
  let held = 0;
  let at = 0;
  for (let i = 0; i < text.length; i++) {
    bits = (bits << 6) | ((text.charCodeAt(i) - 33) & 63);
    held += 6;
    if (held < 8) continue;
    held -= 8;
    out[at++] = bits >> held;
  }
  return out;
}
