import { bytesOf, concatBytes, encodeUtf16, viewOf } from "../../base/bytes.ts";
import { NAME, readNameRecords } from "./names.ts";

/** The names that would put the face back in its old family. */
const DROPPED: readonly number[] = [NAME.typographicFamily, 17, NAME.wwsFamily, 22];
/** Platform, encoding and language: Windows, Unicode, American English. */
const WINDOWS_ENGLISH = [3, 1, 0x409];
/** The most that is kept of the old table, whose offsets have only 16 bits. */
const KEPT = { records: 4096, bytes: 0xf000 };

/** A `name` table with other texts for some name ids. The rest, such as the copyright and licence, are kept. */
export function renamed(table: DataView, names: ReadonlyMap<number, string>): Uint8Array {
  const records = [...names].map(([id, name]) => ({
    key: [...WINDOWS_ENGLISH, id],
    text: encodeUtf16(name.slice(0, 256), "big-endian"),
  }));
  let room = KEPT.bytes;
  for (const { platform, encoding, language, id, start, length } of readNameRecords(table, KEPT.records)) {
    if (names.has(id) || DROPPED.includes(id) || length > room) continue;
    room -= length;
    const text = bytesOf(table).subarray(start, start + length);
    records.push({ key: [platform, encoding, language, id], text });
  }
  records.sort((a, b) => a.key.map((value, i) => value - b.key[i]).find(Boolean) ?? 0);
  const fields = [0, records.length, 6 + 12 * records.length];
  let offset = 0;
  for (const { key, text } of records) {
    fields.push(...key, text.length, offset);
    offset += text.length;
  }
  const bytes = concatBytes([new Uint8Array(2 * fields.length), ...records.map(({ text }) => text)]);
  for (const [i, field] of fields.entries()) viewOf(bytes).setUint16(2 * i, field);
  return bytes;
}
