import { bytesOf, decodeLatin1, decodeUtf16 } from "../../base/bytes.ts";

export const NAME = { family: 1, style: 2, full: 4, postScript: 6, typographicFamily: 16, wwsFamily: 21 } as const;

const MACINTOSH = 1;
const WINDOWS = 3;
const AMERICAN_ENGLISH = 0x409;
const MOST_NAMES = 100;
const LONGEST_NAME = 512;
const HEADER_SIZE = 6;
const RECORD_SIZE = 12;

/** One name in one language, and where its text lies in the table. */
export interface NameRecord {
  readonly platform: number;
  readonly encoding: number;
  readonly language: number;
  readonly id: number;
  readonly start: number;
  readonly length: number;
}

/** The first `most` records of a `name` table, less those whose text runs past its end. */
export function readNameRecords(table: DataView, most = Infinity): NameRecord[] {
  const fitting = Math.floor((table.byteLength - HEADER_SIZE) / RECORD_SIZE);
  const count = Math.min(table.getUint16(2), fitting, most);
  const records: NameRecord[] = [];
  for (let i = 0; i < count; i++) {
    const at = HEADER_SIZE + RECORD_SIZE * i;
    const record = {
      platform: table.getUint16(at),
      encoding: table.getUint16(at + 2),
      language: table.getUint16(at + 4),
      id: table.getUint16(at + 6),
      length: table.getUint16(at + 8),
      start: table.getUint16(4) + table.getUint16(at + 10),
    };
    if (record.start + record.length <= table.byteLength) records.push(record);
  }
  return records;
}

const isEnglish = ({ platform, language }: NameRecord): boolean =>
  platform !== WINDOWS || language === AMERICAN_ENGLISH;

/** A face's `name` table. Every list of names has the English ones first and no repeats. */
export class NameTable {
  readonly #bytes: Uint8Array;
  readonly #records = new Map<number, NameRecord[]>();

  constructor(table: DataView) {
    this.#bytes = bytesOf(table);
    for (const record of readNameRecords(table)) {
      const isOldMacScript = record.platform === MACINTOSH && record.encoding !== 0;
      if (record.length === 0 || isOldMacScript) continue;
      const records = this.#records.get(record.id) ?? [];
      if (records.length < MOST_NAMES) records.push(record);
      this.#records.set(record.id, records);
    }
  }

  /** The names stored for Windows, in all languages: the only ones libass reads from an attached font. */
  windows(id: number): string[] {
    return this.#decode((this.#records.get(id) ?? []).filter((record) => record.platform === WINDOWS));
  }

  /** The names stored for any platform. */
  all(id: number): string[] {
    return this.#decode(this.#records.get(id) ?? []);
  }

  #decode(records: readonly NameRecord[]): string[] {
    const names = records
      .toSorted((a, b) => Number(isEnglish(b)) - Number(isEnglish(a)))
      .map(({ platform, start, length }) => {
        const bytes = this.#bytes.subarray(start, start + Math.min(length, LONGEST_NAME));
        return platform === MACINTOSH ? decodeLatin1(bytes) : decodeUtf16(bytes, "big-endian");
      });
    return [...new Set(names.map((name) => name.split("\0")[0]))].filter((name) => name !== "");
  }
}
