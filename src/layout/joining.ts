import type { PlacedCell } from "./cell.ts";

const JOINING =
  /(?=\p{L})(?![\u0621\u0674\u06e5\u06e6])[\u0620-\u07ea\u08a0-\u08c8\u1820-\u18aa\u{1e900}-\u{1e943}]|\u200d/u;
/** Letters such as alef, dal, reh and waw, which join the letter before them but never the one after. */
const ENDS_JOIN =
  /[\u0622-\u0625\u0627\u0629\u062f-\u0632\u0648\u0671-\u0677\u0688-\u0699\u06c0\u06c3-\u06cb\u06cd\u06cf\u06d2-\u06d5\u06ee\u06ef\u0710\u0715-\u0719\u071e\u0728\u072a\u072c\u072f\u074d\u0759-\u075b\u076b\u076c\u0771\u0773\u0774\u0778\u0779\u0780-\u07b1\u08aa-\u08ae\u08b1\u08b2\u08b9]/;
const MARK = /\p{Mn}/u;

/** Whether the letters on either side of the gap before `cells[at]` were shaped as joined to each other. */
function joinsAt(cells: readonly PlacedCell[], at: number, isWhole: boolean): boolean {
  const after = cells[at];
  if (at === 0 || !after || !JOINING.test(after.text)) return false;
  let before = at - 1;
  while (before > 0 && MARK.test(cells[before].text)) before--;
  const { text } = cells[before];
  const seesIt = isWhole || !after.startsShaping || (text === "\u200d" && !after.startsRun);
  return seesIt && JOINING.test(text) && !ENDS_JOIN.test(text);
}

/** What keeps a letter's joined form when the text is cut before `cells[at]`: a zero-width joiner, or nothing. */
export function joinerAt(cells: readonly PlacedCell[], at: number, isWhole: boolean): string {
  return joinsAt(cells, at, isWhole) ? "\u200d" : "";
}
