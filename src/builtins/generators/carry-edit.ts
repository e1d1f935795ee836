import { carryEdit, defineEffect, param } from "kirafx";
import { marked } from "./shared/lists.ts";

export default defineEffect({
  description: "Repeats the edit of one duplicated frame on the rest of a tracked sign.",
  lines: "visible",
  params: {
    mark: param.text("edit", {
      description:
        "The Actor or Effect of the edited copies. If no line has it, they are the doubled frame's later half.",
    }),
  },
  run({ io, lines, params }) {
    const isEdit = marked(params.mark);
    carryEdit(io, lines, { isEdit: lines.some(isEdit) ? isEdit : undefined });
  },
});
