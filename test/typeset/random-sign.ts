import { Random } from "../../src/fx/random.ts";
import { FONTS } from "../support/files.ts";
import { script } from "../support/script.ts";

export const SIGN_FONTS = [FONTS.rounded, FONTS.dejavuSans, FONTS.dejavuSerif, FONTS.arabic, FONTS.hebrew];

const LATIN = ["office", "AVATAR", "wo", "Toki", "café", "To", "waffle", "42", "you,", "a\\hb", "星の", "かけら"];
const RIGHT_TO_LEFT = ["سلام", "عليكم", "لا", "שלום", "עולם", "12", "ok", "؟"];
const DRAWINGS = ["m 0 0 l 30 0 30 20 0 20", "m -5 4 b 20 -20 40 10 25 30 l 5 22"];

/** A seeded script of one sign, a second long, that mixes all that the sign tools have to mind. */
export function randomSign(seed, { messy = false } = {}) {
  const random = new Random(seed);
  const int = (min, max) => Math.floor(random.uniform(min, max + 1));
  const pick = (list) => list[int(0, list.length - 1)];
  const maybe = (chance, make) => (random.uniform(0, 1) < chance ? make() : "");
  const several = (most, make) => Array.from({ length: int(0, most) }, make).join("");
  const color = () => pick(["0000FF", "00FF00", "FF8040", "FFFFFF", "202020"]);
  const alpha = () => pick(["00", "00", "60", "A0", "FF"]);
  const gradual = () =>
    pick([
      () => `\\fscx${int(70, 140)}`,
      () => `\\fscy${int(70, 140)}`,
      () => `\\fs${pick([30, 40, 52])}`,
      () => `\\fsp${int(0, 6)}`,
      () => `\\frz${int(-40, 40)}`,
      () => `\\frz${pick([0, 180])}`,
      () => `\\frx${int(-30, 30)}`,
      () => `\\fry${int(-20, 20)}`,
      () => `\\fax${int(-4, 4) / 10}`,
      () => `\\fay${int(-2, 2) / 10}`,
      () => `\\bord${int(0, 6)}`,
      () => `\\xbord${int(0, 5)}`,
      () => `\\shad${int(0, 5)}`,
      () => `\\yshad${int(-5, 5)}`,
      () => `\\blur${int(0, 2)}`,
      () => `\\${pick(["c", "1c", "2c", "3c", "4c"])}&H${color()}&`,
      () => `\\${pick(["c", "3c"])}&H${color()}&`,
      () => `\\${pick(["alpha", "1a", "2a", "3a", "4a"])}&H${alpha()}&`,
    ])();
  const abrupt = () =>
    pick([
      "\\b1",
      "\\i1",
      "\\i0",
      "\\u1",
      "\\s1",
      "\\fnDejaVu Sans",
      "\\fnDejaVu Serif",
      "\\r",
      "\\rOther",
      "\\fs",
      "\\bord",
      "\\fs+2",
    ]);
  const transform = () =>
    `\\t(${pick(["", "100,700,", "205,655,1.6,", "0,400,0.6,", "500,500,"])}${gradual()}${maybe(0.4, gradual)})`;
  const place = () =>
    pick([
      `\\pos(${int(280, 360)},${int(150, 210)})`,
      "\\pos(320.4,180.7)",
      `\\move(300,170,${int(280, 380)},${int(150, 220)}${pick(["", ",150,800"])})`,
    ]);
  const clip = () =>
    pick([
      "\\clip(200,100,400,200)",
      "\\iclip(280,150,340,190)",
      "\\clip(m 100 60 l 600 120 300 330)",
      "\\clip(0,0,330,360)\\t(\\clip(0,0,640,360))",
    ]);
  const wide = [
    [0.8, place],
    [0.6, () => `\\an${int(1, 9)}`],
    [0.15, () => `\\org(${int(250, 400)},${int(120, 240)})`],
    [0.15, clip],
    [0.2, () => pick(["\\fad(400,300)", "\\fade(200,0,120,0,300,600,900)"])],
    [0.08, () => `\\q${int(0, 2)}`],
  ];
  const lineTags = (share) => wide.map(([chance, make]) => maybe(chance * share, make)).join("");
  const runTags = (most) =>
    several(most, () => (int(0, 3) === 0 ? abrupt() : gradual())) + maybe(0.06 * most, transform);
  const isKaraoke = int(0, 4) === 0;
  const isRightToLeft = int(0, 6) === 0;
  const karaoke = () => (isKaraoke ? `\\${pick(["k", "kf", "kf", "ko"])}${pick([0, 15, 30, 45])}` : "");
  const block = (tags) => (tags ? `{${tags}}` : "");
  const inline = () =>
    block(maybe(0.6, karaoke) + maybe(messy ? 0.8 : 0.3, () => runTags(messy ? 6 : 2) + lineTags(messy ? 0.2 : 0.03)));
  const word = () =>
    maybe(0.06, () => `{\\p1${maybe(0.3, () => "\\pbo6")}}${pick(DRAWINGS)}{\\p0}`) ||
    pick(isRightToLeft ? RIGHT_TO_LEFT : LATIN);
  const gap = () => pick([" ", " ", " ", " ", "", "\\N", ...(messy ? [" \\N ", "  "] : [])]);
  const words = Array.from(
    { length: pick([1, 2, 3, 4, 4, 8]) },
    (_, i) => (i > 0 ? pick([gap() + inline(), inline() + gap()]) : "") + word(),
  );
  const text =
    block(lineTags(1) + runTags(messy ? 8 : 4) + karaoke()) +
    maybe(0.15, () => " ") +
    words.join("") +
    maybe(messy ? 0.5 : 0.05, inline);
  const style = (Name) => ({
    Name,
    Fontname: isRightToLeft ? "DejaVu Sans" : pick(["Rounded Mplus 1c", "DejaVu Sans"]),
    Fontsize: pick([40, 52]),
    SecondaryColour: "&H000080FF",
    OutlineColour: "&H00602000",
    BackColour: pick(["&H00008000", "&H80000000"]),
    BorderStyle: pick([1, 1, 1, 1, 1, 3]),
    Outline: pick([0, 0, 2, 5]),
    Shadow: pick([0, 0, 3]),
    Alignment: pick([2, 5, 7]),
    Angle: pick([0, 0, 0, 10]),
    Encoding: isRightToLeft ? pick([1, -1]) : 1,
    MarginL: pick([20, 60]),
  });
  const info = { PlayResX: 640, PlayResY: 360, Kerning: pick(["no", "yes"]) };
  return script([{ End: "0:00:01.00", Text: text }], { styles: [style("Default"), style("Other")], info });
}
