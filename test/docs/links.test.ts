import { existsSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";
import { repoPath } from "../support/files.ts";
import { PAGES, readPage } from "../support/pages.ts";

const prose = (page) => readPage(page).replace(/^```.*?^```$/gms, "");

/** The anchors that GitHub gives a page's headings. */
const anchorsOf = (page) =>
  [...prose(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );

function linksOf(page) {
  const text = prose(page).replace(/(`+)(?:(?!\1).)+\1/g, "code");
  return [...text.matchAll(/\]\(([^)\s]+)\)|src="([^"]+)"/g)]
    .map((match) => match[1] ?? match[2])
    .filter((link) => !/^https?:/.test(link))
    .map((link) => {
      const [path, anchor] = link.split("#");
      return { link, anchor, target: path ? posix.join(posix.dirname(page), path) : page };
    });
}

test.each(PAGES)("the links of %s lead somewhere", (page) => {
  const leadsSomewhere = ({ target, anchor }) =>
    existsSync(repoPath(target)) && (!anchor || anchorsOf(target).includes(anchor));
  expect(linksOf(page).filter((link) => !leadsSomewhere(link))).toEqual([]);
});

test("the README lists every page of the manual", () => {
  const listed = linksOf("README.md").map(({ target }) => target);
  expect(PAGES.filter((page) => page.startsWith("docs/") && !listed.includes(page))).toEqual([]);
});
