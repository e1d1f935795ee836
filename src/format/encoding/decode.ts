import { asNativeBytes, decodeLatin1, decodeUtf8, encodeUtf8, isUtf8 } from "../../base/bytes.ts";
import { KirafxError, show } from "../../base/error.ts";
import { checkLimit } from "../../base/limits.ts";
import { iconv } from "../../base/platform/packages.ts";
import { refuseBinary } from "../sniff.ts";
import { guessLegacyEncoding } from "./guess.ts";

/** How to read a file. */
export interface ParseOptions {
  /** The encoding of bytes that have no BOM, such as `"shift_jis"` or `"cp1251"`. Without it, it is detected. */
  readonly encoding?: string;
  /** The file's name, for errors and warnings. */
  readonly path?: string;
}

export interface Decoded {
  /** The text in UTF-8, without a BOM. Bad bytes in a UTF-8 file are still there. */
  readonly utf8: Uint8Array;
  readonly bom: boolean;
  readonly encoding: string;
  readonly guessed: boolean;
  /** Whether some bytes mean nothing in that encoding. */
  readonly damaged: boolean;
}

// UTF-32LE's mark begins with UTF-16LE's, so it is tried first.
const WIDE = [
  { encoding: "utf-32le", bom: "\xff\xfe\0\0", unmarked: /^(?:[^\0]\0\0\0){4}/ },
  { encoding: "utf-32be", bom: "\0\0\xfe\xff", unmarked: /^(?:\0\0\0[^\0]){4}/ },
  { encoding: "utf-16le", bom: "\xff\xfe", unmarked: /^(?:[\t\n\r -~]\0){6}/ },
  { encoding: "utf-16be", bom: "\xfe\xff", unmarked: /^(?:\0[\t\n\r -~]){6}/ },
];

const count = (text: string, pattern: RegExp): number => text.length - text.replace(pattern, "").length;

/** Whether bad bytes are a few mistakes in UTF-8. Legacy text forms valid sequences by chance far less often. */
function isDamagedUtf8(bytes: Uint8Array): boolean {
  const PIECE_SIZE = 1 << 20;
  const ENOUGH_CHARACTERS = 100_000;
  let good = 0;
  let bad = 0;
  for (let at = 0; at < bytes.length && good + bad < ENOUGH_CHARACTERS; at += PIECE_SIZE) {
    const nonAscii = decodeUtf8(bytes, at, at + PIECE_SIZE).replace(/[^\u0080-\uffff]+/g, "");
    const broken = count(nonAscii, /\uFFFD/g);
    good += nonAscii.length - broken;
    bad += broken;
  }
  return good >= 3 * bad;
}

function checkEncoding(encoding: string, file?: string): string {
  if (typeof encoding === "string" && /^utf-?8$/i.test(encoding)) return "utf-8";
  const isText = typeof encoding === "string" && !/^(?:base64|hex)$/i.test(encoding);
  if (isText && iconv().encodingExists(encoding)) return encoding.toLowerCase();
  const known = "utf-8, utf-16le, shift_jis, euc-jp, gbk, big5, cp949, windows-1251 or windows-1252";
  throw new KirafxError(`Unknown encoding ${show(encoding)}. Use a name such as ${known}`, { file });
}

function detect(
  bytes: Uint8Array,
  { encoding, path }: ParseOptions,
): { encoding: string; bom: string; guessed: boolean } {
  const given = encoding === undefined ? undefined : checkEncoding(encoding, path);
  const head = decodeLatin1(bytes, 0, 16);
  const marked = [{ encoding: "utf-8", bom: "\xef\xbb\xbf" }, ...WIDE].find(({ bom }) => head.startsWith(bom));
  if (marked) return { encoding: marked.encoding, bom: marked.bom, guessed: false };
  const wide = WIDE.find(({ unmarked }) => unmarked.test(head));
  if (given || wide) return { encoding: given ?? wide?.encoding ?? "", bom: "", guessed: !given };
  refuseBinary(bytes, path);
  if (isUtf8(bytes) || isDamagedUtf8(bytes)) return { encoding: "utf-8", bom: "", guessed: false };
  return { encoding: guessLegacyEncoding(bytes), bom: "", guessed: true };
}

function fromText(text: string): Decoded {
  const bom = text.startsWith("\uFEFF");
  return { utf8: encodeUtf8(bom ? text.slice(1) : text), bom, encoding: "utf-8", guessed: false, damaged: false };
}

function fromBytes(bytes: Uint8Array, options: ParseOptions): Decoded {
  const { encoding, bom, guessed } = detect(bytes, options);
  const body = bytes.subarray(bom.length);
  if (encoding === "utf-8") return { utf8: body, bom: bom !== "", encoding, guessed, damaged: !isUtf8(body) };
  const text = iconv().decode(body, encoding, { stripBOM: false });
  return { utf8: encodeUtf8(text), bom: bom !== "", encoding, guessed, damaged: text.includes("\uFFFD") };
}

/** A text file's content in UTF-8, whatever it came in. */
export function decodeText(input: string | Uint8Array, options: ParseOptions): Decoded {
  if (typeof input !== "string" && !(input instanceof Uint8Array)) {
    throw new KirafxError(`Expected a subtitle file's text or bytes, not ${show(input)}`, { file: options.path });
  }
  checkLimit("fileSize", input.length, "Bytes in the subtitle file", { file: options.path });
  const decoded = typeof input === "string" ? fromText(input) : fromBytes(asNativeBytes(input), options);
  refuseBinary(decoded.utf8, options.path);
  return decoded;
}
