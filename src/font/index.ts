export type { FontSource } from "./find/provided.ts";
