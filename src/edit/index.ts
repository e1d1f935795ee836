export * from "./check/index.ts";
export * from "./files/index.ts";
export * from "./karaoke/index.ts";
