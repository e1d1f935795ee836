export { formatTags, formatText } from "./checked.ts";
export type { Evaluation, Run } from "./evaluate.ts";
export type { RunKaraoke } from "./karaoke.ts";
export { parseTags } from "./parse-tags.ts";
export type { LineState, RunState } from "./state.ts";
export type {
  ColorTag,
  DrawingClipTag,
  FadeTag,
  FadTag,
  IgnoredTag,
  MoveTag,
  NumberTag,
  NumberTagName,
  PointTag,
  RectangleClipTag,
  ScaleResetTag,
  Tag,
  TextPart,
  TextTag,
  TransformTag,
} from "./tag.ts";
export { escapeText, parseText } from "./text.ts";
