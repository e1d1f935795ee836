import { convertColorMatrix, defineEffect, param } from "kirafx";

const MATRICES = ["None", "TV.601", "TV.709", "TV.240M", "TV.FCC", "PC.601", "PC.709", "PC.240M", "PC.FCC"] as const;

export default defineEffect({
  description: "Changes the YCbCr Matrix header, and converts colours so that they look as before.",
  lines: "all",
  params: {
    to: param.choice("video", ["video", ...MATRICES], { description: "The new header." }),
    from: param.choice("header", ["header", ...MATRICES], { description: "The matrix the colours were picked under." }),
    keep: param.choice("look", ["look", "values"], {
      description: "Rewrites colours to keep their look, or keeps their values and changes only the header.",
    }),
  },
  run({ io, lines, params: { to, from, keep } }) {
    convertColorMatrix(io, lines, {
      to: to === "video" ? undefined : to,
      from: from === "header" ? undefined : from,
      keep,
    });
  },
});
