export * from "./generators/index.ts";
export * from "./tags/index.ts";
