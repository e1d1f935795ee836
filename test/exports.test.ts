import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import * as kirafx from "kirafx";
import ts from "typescript";
import { expect, test } from "vitest";
import { BUILT_INS } from "../src/builtins/built-ins.ts";
import { CLI } from "./support/command.ts";
import { repoPath } from "./support/files.ts";
import { omittedTypes } from "./support/promise/declarations.ts";
import { expectPromised, expectRecorded, recorded } from "./support/promise/record.ts";
import { brokenPromises, signaturesOf } from "./support/promise/signatures.ts";

// What is recorded in test/promised is a promise to users. `npx vitest run test/exports -u` records additions, and
// takes no line away. A signature may change only in a way that every program written against it still compiles with.

const builtTypes = () => readFileSync(repoPath("dist", "index.d.ts"), "utf8");

/** Each export, with the public members of those that are classes, interfaces or namespaces. */
function listExports() {
  const entry = repoPath("src", "index.ts");
  const { config } = ts.readConfigFile(repoPath("tsconfig.json"), ts.sys.readFile);
  const program = ts.createProgram(
    [entry],
    ts.convertCompilerOptionsFromJson(config.compilerOptions, repoPath()).options,
  );
  const checker = program.getTypeChecker();
  const isPublic = (member) =>
    !/^(#|__|prototype$)/.test(member.name) &&
    !member.getJsDocTags().some(({ name }) => name === "internal") &&
    (member.declarations ?? []).every(
      (node) =>
        !node.getSourceFile().isDeclarationFile && !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private),
    );
  return checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry))).flatMap((exported) => {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const members = (type, mark) =>
      checker
        .getPropertiesOfType(type)
        .filter(isPublic)
        .map(({ name }) => `${exported.name}${mark}${name}`);
    return [
      Object.hasOwn(kirafx, exported.name) ? exported.name : `${exported.name} (type)`,
      ...(Object.hasOwn(kirafx, exported.name) ? members(checker.getTypeOfSymbol(symbol), ".") : []),
      ...(symbol.flags & ts.SymbolFlags.Type ? members(checker.getDeclaredTypeOfSymbol(symbol), "#") : []),
    ];
  });
}

test("the exports are those promised", () => expectPromised("exports", listExports().sort()));

test("every signature that was ever recorded still holds", () => {
  expect(brokenPromises(recorded("signatures"), builtTypes())).toEqual([]);
  return expectRecorded("signatures", signaturesOf(builtTypes()));
});

test("every type that a signature uses is exported", () => expect(omittedTypes(builtTypes())).toEqual([]));

test("the built package has the same exports as the source", async () => {
  expect(Object.keys(await import(repoPath("dist", "index.js"))).sort()).toEqual(Object.keys(kirafx).sort());
});

test("what the built types call a value is there at run time, and nothing else is", async () => {
  const entry = repoPath("dist", "index.d.ts");
  const program = ts.createProgram([entry], { noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const values = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)))
    .filter(
      (exported) =>
        checker.getAliasedSymbol(exported).flags & ts.SymbolFlags.Value &&
        !exported.declarations.some(ts.isTypeOnlyImportOrExportDeclaration),
    );
  expect(values.map(({ name }) => name).sort()).toEqual(Object.keys(await import(repoPath("dist", "index.js"))).sort());
});

test("the commands and their flags are those promised", () => {
  const help = (...command) => execFileSync(process.execPath, [CLI, ...command, "--help"], { encoding: "utf8" });
  const commands = help()
    .split("Commands:")[1]
    .match(/(?<=^ {2})(?!help)[a-z]+/gm);
  const flagsOf = (command) => help(command).match(/(?<=^ {2})-[\w-]+(, -[\w-]+)?/gm);
  return expectPromised(
    "commands",
    commands.flatMap((command) => flagsOf(command).map((flag) => `${command} ${flag}`)).sort(),
  );
});

test("the built-ins, their parameters and their presets are those promised", async () => {
  const lines = [];
  for (const [name, load] of Object.entries(BUILT_INS)) {
    const { params = {}, presets = {} } = (await load()).default;
    lines.push(name, ...Object.entries(params).map(([key, { kind }]) => `${name} --set ${key} (${kind})`));
    lines.push(...Object.keys(presets).map((preset) => `${name} --preset ${preset}`));
  }
  await expectPromised("built-ins", lines.sort());
});
