export const NAME = { family: 1, style: 2, full: 4, postScript: 6, typographicFamily: 16, wwsFamily: 21 } as const;

const MACINTOSH = 1;
const WINDOWS = 3;
const AMERICAN_ENGLISH = 0x409;
const MOST_NAMES = 100;
const LONGEST_NAME = 512;

interface NameRecord {
  readonly platform: number;
  readonly english: boolean;
  readonly start: number;
  readonly length: number;
}

/** A face's `name` table. Every list of names has the English ones first and no repeats. */
export class NameTable {
  readonly #table: DataView;
  readonly #records = new Map<number, NameRecord[]>();

  constructor(table: DataView) {
    this.#table = table;
    const end = Math.min(6 + 12 * table.getUint16(2), table.byteLength - 11);
    for (let at = 6; at < end; at += 12) {
      const [platform, encoding, language, id, length, offset] = [0, 2, 4, 6, 8, 10].map((field) =>
        table.getUint16(at + field),
      );
      const start = table.getUint16(4) + offset;
      if (length === 0 || start + length > table.byteLength || (platform === MACINTOSH && encoding !== 0)) continue;
      const records = this.#records.get(id) ?? [];
      const english = platform !== WINDOWS || language === AMERICAN_ENGLISH;
      if (records.length < MOST_NAMES) records.push({ platform, english, start, length });
      this.#records.set(id, records);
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
      .toSorted((a, b) => Number(b.english) - Number(a.english))
      .map(({ platform, start, length }) => {
        const size = Math.min(length, LONGEST_NAME);
        const bytes = Buffer.from(this.#table.buffer, this.#table.byteOffset + start, size);
        if (platform === MACINTOSH) return bytes.toString("latin1");
        return Buffer.from(bytes.subarray(0, size & ~1))
          .swap16()
          .toString("utf16le");
      });
    return [...new Set(names.map((name) => name.split("\0")[0]))].filter((name) => name !== "");
  }
}
