export * from "./generators/index.ts";
export * from "./signs/index.ts";
export * from "./tags/index.ts";
