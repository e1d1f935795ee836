import { readFileSync } from "node:fs";
import { Ass, defineKaraoke, parts, runEffect } from "kirafx";
import { repoPath } from "../../support/files.ts";
import { fonts } from "../gallery/awkward.ts";

export const PART_NAMES = Object.keys(parts);
export const PHASES = ["enter", "sing", "leave"];

/** Runs `defineKaraoke` on a file's text. It gives the result as text, and its generated lines as a player reads them. */
export async function runKaraoke(definition, source, { load = {}, ...options } = {}) {
  const effect = defineKaraoke(definition);
  const io = await Ass.parse(source, { fonts, onWarning() {}, ...effect.load, ...load });
  await runEffect(effect, io, options);
  const text = io.toString();
  const result = await Ass.parse(text, { fonts, keepFx: true, onWarning() {} });
  return { io, text, result, fx: result.lines.filter(({ effect }) => effect === "fx") };
}

/** A part's section of the manual. */
export function manualOf(name) {
  const sections = readFileSync(repoPath("docs", "parts.md"), "utf8").split(/^### /m);
  return sections.find((section) => section.split(/\r?\n/)[0] === name);
}
