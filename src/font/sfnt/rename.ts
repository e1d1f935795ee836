import { NAME } from "./names.ts";
import { viewOf } from "./sfnt.ts";

/** The names that would put the face back in its old family. */
const DROPPED: readonly number[] = [NAME.typographicFamily, 17, NAME.wwsFamily, 22];
/** Platform, encoding and language: Windows, Unicode, American English. */
const WINDOWS_ENGLISH = [3, 1, 0x409];

/** A `name` table with other texts for some name ids. The rest, such as the copyright and licence, are kept. */
export function renamed(table: DataView, names: ReadonlyMap<number, string>): Uint8Array {
  const records = [...names].map(([id, name]) => ({
    key: [...WINDOWS_ENGLISH, id],
    text: Buffer.from(name.slice(0, 256), "utf16le").swap16() as Uint8Array,
  }));
  let room = 0xf000;
  const end = Math.min(6 + 12 * table.getUint16(2), table.byteLength - 11, 6 + 12 * 4096);
  for (let at = 6; at < end; at += 12) {
    const [platform, encoding, language, id, length, offset] = [0, 2, 4, 6, 8, 10].map((i) => table.getUint16(at + i));
    const start = table.getUint16(4) + offset;
    if (names.has(id) || DROPPED.includes(id) || start + length > table.byteLength || length > room) continue;
    room -= length;
    const text = new Uint8Array(table.buffer, table.byteOffset + start, length);
    records.push({ key: [platform, encoding, language, id], text });
  }
  records.sort((a, b) => a.key.map((value, i) => value - b.key[i]).find(Boolean) ?? 0);
  const fields = [0, records.length, 6 + 12 * records.length];
  let offset = 0;
  for (const { key, text } of records) {
    fields.push(...key, text.length, offset);
    offset += text.length;
  }
  const bytes = Buffer.concat([new Uint8Array(2 * fields.length), ...records.map(({ text }) => text)]);
  for (const [i, field] of fields.entries()) viewOf(bytes).setUint16(2 * i, field);
  return bytes;
}
