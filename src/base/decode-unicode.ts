/** Text in UTF-8, or in UTF-16 with a BOM, which Notepad calls "Unicode" and Windows PowerShell's `>` writes. */
export function decodeUnicode(bytes: Uint8Array): string {
  const mark = bytes[0] * 256 + bytes[1];
  if (mark === 0xfeff) return new TextDecoder("utf-16be").decode(bytes.subarray(0, bytes.length & ~1));
  return new TextDecoder(mark === 0xfffe ? "utf-16le" : "utf-8").decode(bytes);
}
