import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { repoPath } from "../support/files.ts";

test("no package with an install script is locked, but for those known to use only the registry", () => {
  const { packages } = JSON.parse(readFileSync(repoPath("package-lock.json"), "utf8"));
  const scripted = Object.keys(packages).filter((path) => path !== "" && packages[path].hasInstallScript);
  expect(scripted.filter((path) => !/\/(esbuild|fsevents)$/.test(path))).toEqual([]);
  expect(packages["node_modules/lfa-ponyfill"].name).toBe("throughput");
});

test("the notice names the version of jassub that is packaged", () => {
  const { devDependencies } = JSON.parse(readFileSync(repoPath("package.json"), "utf8"));
  expect(readFileSync(repoPath("dist", "libass", "NOTICE"), "utf8")).toContain(`jassub ${devDependencies.jassub},`);
});
