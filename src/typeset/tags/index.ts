export type { TagContext } from "../../format/tags/evaluate.ts";
export type { TagNames, TagsLike } from "./arguments.ts";
export { cleanTags } from "./clean.ts";
export { evaluateTags, tagContext } from "./context.ts";
export { collectTags, findTags, type TagUse, tagsAt } from "./read.ts";
export { removeTags, replaceTags, type TagPlace } from "./replace.ts";
export { addTransform, type SetTagsOptions, setTags, type TransformOptions } from "./set.ts";
export { trimSpaces } from "./trim.ts";
export { changeTagValues, type ValueChange } from "./values.ts";
