// A package whose code is copied into dist takes its licence along, to dist/licenses.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** A package with no licence file states its terms in its manifest and in the comments of its source. */
function termsOf(folder, files) {
  const licence = readdirSync(folder).find((name) => /^licen[sc]e/i.test(name));
  if (licence) return readFileSync(join(folder, licence), "utf8");
  const comments = files.flatMap((file) => readFileSync(file, "utf8").match(/\/\*[\s\S]*?\*\//g) ?? []);
  return comments.filter((comment) => /copyright|licen[sc]e/i.test(comment)).join("\n");
}

/** Writes the notice of each package that one of `files` belongs to. */
export function writeNotices(files) {
  const folderOf = (file) => /^[^:]*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(file)?.[0];
  mkdirSync(join("dist", "licenses"), { recursive: true });
  for (const folder of new Set(files.map(folderOf).filter(Boolean))) {
    const { name, version, license, author } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const heading = `${name} ${version}${author ? `, by ${author.name ?? author}` : ""}. Licence: ${license}`;
    const source = `Its source is in the npm package ${name}@${version}.`;
    const terms = termsOf(
      folder,
      files.filter((file) => folderOf(file) === folder),
    );
    writeFileSync(join("dist", "licenses", `${name}.txt`), `${heading}\n${source}\n\n${terms}`);
  }
}
