import { readdirSync, readFileSync } from "node:fs";
import { repoPath } from "./files.ts";

/** The manual's pages, as paths from the checkout's root. */
export const PAGES = [".", "docs", "examples"].flatMap((folder) =>
  readdirSync(repoPath(folder))
    .filter((name) => name.endsWith(".md"))
    .map((name) => (folder === "." ? name : `${folder}/${name}`)),
);

export const readPage = (page) => readFileSync(repoPath(page), "utf8");

/** A page's fenced blocks in one language, each with the line of its fence. */
export function codeBlocks(page, language) {
  const text = readPage(page);
  return [...text.matchAll(/^( *)```(\w*)\n(.*?)^\1```$/gms)]
    .filter((match) => match[2] === language)
    .map((match) => ({ code: match[3], line: text.slice(0, match.index).split("\n").length }));
}
