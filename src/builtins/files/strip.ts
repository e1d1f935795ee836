import { defineEffect, param, stripTags } from "kirafx";

export default defineEffect({
  description: "Removes tags, comments and drawings, leaving the words and their karaoke timing.",
  lines: "all",
  params: {
    karaoke: param.boolean(true, { description: "Keeps karaoke tags." }),
    keep: param.text("", { description: "Other tags to keep, such as i,an. comment keeps comments, and p drawings." }),
  },
  run: ({ io, lines, params }) => stripTags(io, lines, params),
});
