import { FONTS } from "../../support/files.ts";
import { script } from "../../support/script.ts";

const at = (x, y, text) => ({ Text: `{\\an5\\pos(${x},${y})}${text}`, Start: "0:00:02.00", End: "0:00:05.00" });

const COLORS = { SecondaryColour: "&H00F0C080", OutlineColour: "&H00502010", Outline: 2, Fontsize: 48 };

/** Lines that effects must draw, all on screen from 2 to 5 s. */
export const LYRICS = {
  untimed: at(220, 50, "No timing, just words"),
  twoRows: at(640, 80, "{\\k50}up{\\k50}per\\N{\\k50}low{\\k50}er"),
  zeroLength: at(1000, 50, "{\\k0}a{\\k0}b{\\k50}c{\\k40}{\\k0} {\\k60}d{\\k0}e"),
  inlineTags: at(
    260,
    200,
    "{\\k50}pla{\\k50}{\\1c&H40E0FF&\\fs70}bi{\\i1\\fscx150}g{\\k50\\r}en{\\k50\\blur3\\shad3}d",
  ),
  hebrew: { ...at(700, 200, "{\\k50}של{\\k50}ום {\\k50}עו{\\k50}לם"), Style: "Hebrew" },
  arabic: { ...at(1050, 200, "{\\k50}مر{\\k50}حبا {\\k50}بكم"), Style: "Arabic" },
  turned: at(260, 400, "{\\frz20\\k50}tur{\\k50}ned {\\k50}line"),
  column: at(560, 450, "{\\fn@Rounded Mplus 1c\\frz270\\k50}星{\\k50}の{\\k50}夜"),
  scaled: { ...at(900, 400, "{\\k50}wi{\\k50}de {\\k50}one"), Style: "Wide" },
  escapes: at(900, 520, "{\\k50}\\{a\\}{\\k50}\\hi.{\\k50}。"),
  floating: { ...at(0, 0, ""), Text: "{\\k50}first {\\k50}voice" },
  stacked: { ...at(0, 0, ""), Text: "{\\k50}second {\\k50}voice" },
};

/** Lines with nothing to draw, or with no time to draw it in. */
export const ODDITIES = [
  { Text: "", Start: "0:00:06.00", End: "0:00:07.00" },
  { Text: "{\\k50}{\\k50} ", Start: "0:00:06.00", End: "0:00:07.00" },
  { Text: "{\\k50}at {\\k50}zero", Start: "0:00:00.00", End: "0:00:01.00" },
  { Text: "{\\k1}bl{\\k1}ink", Start: "0:00:08.00", End: "0:00:08.02" },
  { Text: "{\\k50}no size", Style: "Tiny", Start: "0:00:08.00", End: "0:00:09.00" },
  { Text: "{\\k0}none", Start: "0:00:09.00", End: "0:00:09.00" },
  { Text: "{\\k50}a{\\k50\\fscx0}b{\\k50\\fscx100}\u200b{\\k50}\u3000", Start: "0:00:10.00", End: "0:00:12.00" },
];

/** Typeset lines, which the gallery leaves alone. */
export const SIGNS = [
  "{\\p1}m 0 0 l 50 0 50 50",
  "{\\move(100,100,300,100)}moving",
  "{\\t(\\fscx200)}growing",
  "{\\clip(0,0,640,720)}clipped",
  "{\\fry40}tilted",
].map((Text) => ({ Text, Start: "0:00:14.00", End: "0:00:15.00" }));

const STYLES = [
  COLORS,
  { ...COLORS, Name: "Hebrew", Fontname: "Noto Sans Hebrew", Encoding: -1 },
  { ...COLORS, Name: "Arabic", Fontname: "Noto Sans Arabic", Encoding: -1, Fontsize: 70 },
  { ...COLORS, Name: "Tiny", Fontsize: 0 },
  { ...COLORS, Name: "Wide", ScaleX: 140, ScaleY: 80, Spacing: 4, Shadow: 2 },
];

export const fonts = [FONTS.rounded, FONTS.hebrew, FONTS.arabic];

/** A file of these events, in the styles that the lines above use. */
export const fileOf = (events, info = {}) => script(events, { styles: STYLES, info });

export const AWKWARD = fileOf([...Object.values(LYRICS), ...ODDITIES, ...SIGNS]);
