// A signature is one line: a name, a tab, its type, and for a member of a generic type another tab and that type's
// parameters. Methods are written as function types, since TypeScript compares the parameters of methods loosely.
import ts from "typescript";
import { readDeclarations, usesOf } from "./declarations.ts";

const printer = ts.createPrinter({ removeComments: true });
const print = (node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()).replace(/\s+/g, " ");
const genericsOf = ({ typeParameters }) => (typeParameters ? `<${typeParameters.map(print).join(", ")}>` : "");
const hasModifier = (node, flags) => (ts.getCombinedModifierFlags(node) & flags) !== 0;

/** The name of a parameter is no promise, and a long pattern is hard to read. */
function parameterOf(node) {
  const name = ts.isIdentifier(node.name) ? node.name.text : "options";
  return `${node.dotDotDotToken ? "..." : ""}${name}${node.questionToken ? "?" : ""}: ${print(node.type)}`;
}

function typeOf(node) {
  if (!ts.isFunctionLike(node) || ts.isGetAccessor(node)) return print(node.type ?? node.initializer);
  if (ts.isSetAccessor(node)) return print(node.parameters[0].type);
  const result = node.type ? print(node.type) : "unknown";
  return `${genericsOf(node)}(${node.parameters.map(parameterOf).join(", ")}) => ${result}`;
}

const isWritable = (node) =>
  ts.isSetAccessor(node) ||
  ((ts.isPropertyDeclaration(node) || ts.isPropertySignature(node)) && !hasModifier(node, ts.ModifierFlags.Readonly));

/** The members of a type, inherited ones too, as `[name, type]`. */
function membersOf({ checker, source }, type, prefix, self) {
  const isPublic = (node) =>
    node.getSourceFile() === source &&
    !ts.isPrivateIdentifier(node.name) &&
    !hasModifier(node, ts.ModifierFlags.NonPublicAccessibilityModifier);
  return checker.getPropertiesOfType(type).flatMap((member) =>
    (member.declarations ?? []).filter(isPublic).flatMap((node) => {
      const name = `${prefix}${print(node.name)}`;
      const absent = member.flags & ts.SymbolFlags.Optional;
      const own = typeOf(node).replace(/\bthis\b(?!:)/g, self);
      const read = absent ? [`${name}?`, `(${own}) | undefined`] : [name, own];
      return isWritable(node) ? [read, [`${name} (writable)`, "true"]] : [read];
    }),
  );
}

function entriesOf(declarations, name, symbol) {
  const { checker, exportsOf } = declarations;
  const [node] = symbol.declarations;
  if (symbol.flags & ts.SymbolFlags.Module) {
    return exportsOf(symbol).flatMap(([member, each]) => entriesOf(declarations, `${name}.${member}`, each));
  }
  if (ts.isTypeAliasDeclaration(node)) return [[name, print(node.type), genericsOf(node)]];
  if (ts.isVariableDeclaration(node) && node.type && ts.isTypeLiteralNode(node.type)) {
    return membersOf(declarations, checker.getTypeOfSymbol(symbol), `${name}.`, `typeof ${name}`);
  }
  if (!ts.isClassDeclaration(node) && !ts.isInterfaceDeclaration(node)) {
    return symbol.declarations.map((overload) => [name, typeOf(overload)]);
  }
  const instance = membersOf(declarations, checker.getDeclaredTypeOfSymbol(symbol), `${name}#`, name);
  const unnamed = node.members.flatMap((member) => {
    if (ts.isConstructorDeclaration(member)) {
      return hasModifier(member, ts.ModifierFlags.Private) ? [] : [[`new ${name}`, typeOf(member)]];
    }
    return member.name ? [] : [[`${name}#(unnamed)`, `{ ${print(member)} }`]];
  });
  const statics = ts.isClassDeclaration(node)
    ? membersOf(declarations, checker.getTypeOfSymbol(symbol), `${name}.`, `typeof ${name}`)
    : [];
  return [...[...instance, ...unnamed].map((entry) => [...entry, genericsOf(node)]), ...statics];
}

/** The signatures of all that a bundled `.d.ts` file exports. */
export function signaturesOf(text) {
  const declarations = readDeclarations(text);
  const entries = declarations.exported.flatMap(([name, symbol]) => entriesOf(declarations, name, symbol));
  return [...new Set(entries.map((fields) => fields.join("\t").trimEnd()))].sort();
}

function parse(line) {
  const [name, type, generics = ""] = line.split("\t");
  const key = name.replace(/\?$/, "");
  return { line, key, type, generics, isOptional: name !== key, owner: name.replace(/^new |[#.].*/g, "") };
}

/** For each pair of signatures, whether a value of the old type is one of the new, and the other way round. */
function compare(text, pairs) {
  const checks = pairs.map(
    ([old, now], i) => `declare function check${i}${now.generics}(old: ${old.type}, now: ${now.type}): void;`,
  );
  const { program, source, checker } = readDeclarations([text, ...checks].join("\n"));
  const errors = program.getSemanticDiagnostics(source);
  return source.statements.slice(source.statements.length - pairs.length).map((node) => {
    // A name that is gone would be taken as `any`, which fits everything.
    if (errors.some(({ start }) => start >= node.pos && start < node.end)) return {};
    const [old, now] = node.parameters.map(({ type }) => checker.getTypeFromTypeNode(type));
    const write = checker.isTypeAssignableTo(old, now);
    return { write, writeSome: write, read: checker.isTypeAssignableTo(now, old) };
  });
}

/**
 * What a program that was written against the `recorded` signatures can no longer do with the declarations in `text`.
 * A type that users write may take more values, one that they read may give fewer, and neither may do the opposite.
 */
export function brokenPromises(recorded, text) {
  const declarations = readDeclarations(text);
  const { uses } = usesOf(declarations);
  const usesByName = new Map(
    declarations.exported.map(([name, symbol]) => [name, [...(uses.get(symbol) ?? ["read"])]]),
  );
  const lines = signaturesOf(text);
  const present = lines.map(parse);
  const promised = recorded.map(parse);

  const changed = promised.filter(({ line }) => !lines.includes(line));
  const pairs = changed.flatMap((old) => present.filter(({ key }) => key === old.key).map((now) => [old, now]));
  const fits = compare(text, pairs);
  const isKept = (old) =>
    pairs.some(([each], i) => each === old && usesByName.get(old.owner).every((use) => fits[i][use]));

  const keys = new Set(promised.map(({ key }) => key));
  const owners = new Set(promised.map(({ owner }) => owner));
  const isNewDemand = ({ key, owner, isOptional }) =>
    /#\w+$/.test(key) && !isOptional && !keys.has(key) && owners.has(owner) && usesByName.get(owner).includes("write");
  return [
    ...changed.filter((old) => !isKept(old)).map(({ line }) => `no longer holds: ${line}`),
    ...present.filter(isNewDemand).map(({ line }) => `is newly required: ${line}`),
  ];
}
