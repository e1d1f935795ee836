export { AssDocument } from "./document.ts";
export type { ParseOptions } from "./encoding/decode.ts";
export type { EventFields } from "./event.ts";
export type { Meta } from "./meta.ts";
export { parseAss } from "./parse.ts";
export type { Attachment } from "./store/attachments.ts";
export type { AssEvent } from "./store/row.ts";
export type { AssEntry, AssSection } from "./store/sections.ts";
export type { Style } from "./style.ts";
