import {
  addTransform,
  changeTagValues,
  cleanTags,
  defineEffect,
  param,
  removeTags,
  setTags,
  tagContext,
  trimSpaces,
} from "kirafx";

const ARITHMETIC = "Arithmetic";
const ANIMATION = "Animation";
const TIDYING = "Tidying";

export default defineEffect({
  description: "Removes, sets, scales and animates tags, and tidies lines, in that order.",
  lines: "visible",
  params: {
    remove: param.text("", { description: "The names of tags to remove, such as blur,be." }),
    set: param.text("", { description: "Tags to hold for the whole line, such as \\blur1\\bord2." }),
    change: param.text("", { group: ARITHMETIC, description: "The names of tags to do arithmetic on, such as fs." }),
    multiply: param.number(1, { group: ARITHMETIC, description: "What their values are multiplied by." }),
    add: param.number(0, { group: ARITHMETIC, description: "What is added after that." }),
    animate: param.text("", { group: ANIMATION, description: "Tags to put in a \\t, such as \\blur4." }),
    start: param.integer(0, { group: ANIMATION, unit: "ms", description: "When the \\t starts." }),
    end: param.integer(0, { group: ANIMATION, unit: "ms", description: "When it ends; 0 is the line's end." }),
    accel: param.number(1, { group: ANIMATION, min: 0, description: "Below 1 it starts fast, above 1 slowly." }),
    trim: param.boolean(false, { group: TIDYING, description: "Removes spaces at the ends of rows." }),
    clean: param.boolean(false, { group: TIDYING, description: "Drops tags that change nothing." }),
  },
  presets: { tidy: { trim: true, clean: true } },
  run({ io, lines, params }) {
    const { remove, set, change, multiply, add, animate, start, end, accel, trim, clean } = params;
    if (!change && (multiply !== 1 || add !== 0))
      io.warn("multiply and add need tags to act on, as in --set change=fs");
    else if (!(remove || set || change || animate || trim || clean))
      io.warn("Nothing changes: set remove, set, change, animate, trim or clean, or use --preset tidy");
    for (const line of lines) {
      const context = tagContext(io, line);
      const times = start || end ? { t1: start, t2: end || line.duration } : {};
      let text = setTags(removeTags(line.rawText, remove), set);
      text = changeTagValues(text, change, (value) => value * multiply + add, context);
      text = addTransform(text, animate, { ...times, accel: accel === 1 ? undefined : accel });
      if (trim) text = trimSpaces(text);
      if (clean) text = cleanTags(text, context);
      if (text !== line.rawText) io.replaceLine(line, { text });
    }
  },
});
