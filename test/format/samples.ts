import fc from "fast-check";
import { script } from "../support/script.ts";

export const SSA = `[Script Info]
ScriptType: v4.00
PlayResX: 640
PlayResY: 480

[V4 Styles]
Format: Name, Fontname, Fontsize, PrimaryColour, SecondaryColour, TertiaryColour, BackColour, Bold, Italic, BorderStyle, Outline, Shadow, Alignment, MarginL, MarginR, MarginV, AlphaLevel, Encoding
Style: Top,Rounded Mplus 1c,40,65535,255,65280,16711680,-1,0,1,3,2,6,30,30,30,64,0
Style: Middle,Rounded Mplus 1c,40,65535,255,65280,0,0,0,1,3,2,9,30,30,30,0,0

[Events]
Format: Marked, Start, End, Style, Name, MarginL, MarginR, MarginV, Effect, Text
Dialogue: Marked=0,0:00:00.00,0:00:02.00,*Top,,0000,0000,0000,,One
Dialogue: Marked=1,0:00:00.00,0:00:02.00,Middle,,0000,0000,0050,,{\\a3}Two
`;

const LINES = [
  ...script(["a, b", { comment: true, Start: "0:0:1.5", Text: "é " }]).split("\n"),
  ...SSA.split("\n"),
  ...["[Fonts]", "fontname: a.ttf", "[1AB]", ";ABC", "[Graphics]", "[Aegisub Extradata]", "Data: 1,k,ev", "[Mine]"],
  ...["Format: Start, End, Text", "Format: Name", "Format:", "Style:", "Dialogue:", "Dialogue: 1,2,{=1}3", "; note"],
];

/** A file of sound and unsound lines in any order, with any line ends. */
export const messyFile = fc
  .tuple(
    fc.constantFrom("", "\uFEFF"),
    fc.constantFrom("[Script Info]\n", "[Events]\r\n", "[V4+ Styles]\n"),
    fc.array(
      fc.tuple(
        fc.oneof({ weight: 8, arbitrary: fc.constantFrom(...LINES) }, fc.string({ unit: "grapheme" })),
        fc.constantFrom("\n", "\r\n", "\r"),
      ),
      { maxLength: 40, size: "max" },
    ),
    fc.constantFrom("", ...LINES),
  )
  .map((parts) => parts.flat(2).join(""));
