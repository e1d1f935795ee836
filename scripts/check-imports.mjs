// Holds the architecture. A folder of src imports only from itself and from the folders before it. The core and the
// browser's platform have nothing of Node in them. The public entry reaches nothing above the platforms.
import { existsSync, readdirSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join, relative, resolve, sep } from "node:path";
import ts from "typescript";

const CORE = "base color time shape format font layout ass convert render fx effect stage typeset edit builtins".split(
  " ",
);
const PLATFORMS = ["node", "browser"];
const PROGRAMS = ["runner", "preview", "cli"];
const ORDER = [...CORE, ...PLATFORMS, ...PROGRAMS];

/** The values and types that only Node declares. */
const NODE_NAMES = new Set([
  ...["Buffer", "process", "require", "module", "exports", "global", "__dirname", "__filename"],
  ...["setImmediate", "clearImmediate", "NodeJS", "NodeRequire", "BufferEncoding"],
]);
const GLOBAL_OBJECTS = ["globalThis", "self", "window"];
/** The packages that the core may import. Others may need Node, or slow the start, so they come from base/platform. */
const CORE_PACKAGES = ["culori/fn"];

/** The files of `builtins` that are part of the public API, and so cannot be written on it. */
const BUILT_INS_API = ["builtins/index.ts", "builtins/define-karaoke.ts"];

const root = resolve(process.argv[2] ?? "src");
const entry = join(root, "index.ts");
const nameOf = (path) => relative(root, path).replaceAll(sep, "/");
const folderOf = (path) => nameOf(path).split("/")[0];
const isInterface = (file) => nameOf(file).startsWith("base/platform/");
const isPortable = (file) => file === entry || CORE.includes(folderOf(file)) || folderOf(file) === "browser";

function* nodesOf(node) {
  yield node;
  const children = [];
  ts.forEachChild(node, (child) => void children.push(child));
  for (const child of children) yield* nodesOf(child);
}

/** What a node of the syntax tree imports, if anything. */
function importOf(node) {
  if (ts.isImportDeclaration(node)) return { name: node.moduleSpecifier, isType: node.importClause?.isTypeOnly };
  if (ts.isExportDeclaration(node) && node.moduleSpecifier)
    return { name: node.moduleSpecifier, isType: node.isTypeOnly };
  if (ts.isImportTypeNode(node)) return { name: node.argument.literal, isType: true };
  if (ts.isExternalModuleReference(node)) return { name: node.expression };
  const isCall = ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword;
  return isCall ? { name: node.arguments[0] } : undefined;
}

function packageFault(file, specifier, isType) {
  const from = folderOf(file);
  if (specifier === "kirafx") return from === "builtins" ? undefined : "only src/builtins imports the public entry";
  if (specifier.startsWith("#platform/")) return isInterface(file) ? undefined : "only base/platform binds a platform";
  if (specifier.startsWith("#embedded/")) return PLATFORMS.includes(from) ? undefined : "only a platform embeds";
  if (!isPortable(file)) return undefined;
  if (specifier.startsWith("node:") || isBuiltin(specifier)) return "it is Node's. Go through base/platform";
  if (from === "builtins") return 'built-ins use only the public API: import from "kirafx"';
  return isType || CORE_PACKAGES.includes(specifier) ? undefined : "take packages from base/platform/packages.ts";
}

function folderFault(file, target, isType) {
  const from = folderOf(file);
  const to = folderOf(target);
  if (to === from) return undefined;
  if (file === entry) return CORE.includes(to) ? undefined : `the public entry may not import from ${to}`;
  // An interface speaks of the core's types.
  if (isInterface(file) && isType && CORE.includes(to)) return undefined;
  if (from === "builtins" && !BUILT_INS_API.includes(nameOf(file))) {
    return 'built-ins use only the public API: import from "kirafx"';
  }
  const isBefore = ORDER.includes(to) && ORDER.indexOf(to) < ORDER.indexOf(from);
  return isBefore && !(from === "browser" && to === "node") ? undefined : `${from} may not import from ${to}`;
}

/** The name of Node's that a node of the syntax tree uses, if any. A name that the file declares is its own. */
function nodeNameOf(node, checker) {
  if (ts.isMetaProperty(node) && node.keywordToken === ts.SyntaxKind.ImportKeyword) return "import.meta";
  if (!(ts.isIdentifier(node) || ts.isStringLiteral(node)) || !NODE_NAMES.has(node.text)) return undefined;
  const { parent } = node;
  const isMember =
    ts.isElementAccessExpression(parent) || (ts.isPropertyAccessExpression(parent) && parent.name === node);
  if (isMember) {
    let owner = parent.expression;
    while (ts.isParenthesizedExpression(owner) || ts.isAsExpression(owner)) owner = owner.expression;
    if (GLOBAL_OBJECTS.includes(owner.text)) return node.text;
    if (parent.expression !== node) return undefined;
  }
  if (ts.isStringLiteral(node)) return undefined;
  const isShorthand = ts.isShorthandPropertyAssignment(parent);
  if (
    !isShorthand &&
    [parent.name, parent.propertyName, parent.right].includes(node) &&
    !ts.isBinaryExpression(parent)
  ) {
    return undefined;
  }
  const symbol = isShorthand ? checker.getShorthandAssignmentValueSymbol(parent) : checker.getSymbolAtLocation(node);
  const isAmbient = (declaration) => ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Ambient;
  return symbol?.declarations?.some((declaration) => !isAmbient(declaration)) ? undefined : node.text;
}

const files = readdirSync(root, { recursive: true })
  .filter((name) => name.endsWith(".ts"))
  .map((name) => join(root, name));
// With no libraries and no imports followed, a name has a declaration only if its own file makes one.
const program = ts.createProgram(files, {
  noLib: true,
  noResolve: true,
  types: [],
  moduleDetection: ts.ModuleDetectionKind.Force,
});
const checker = program.getTypeChecker();
const faults = [];

for (const file of files) {
  const source = program.getSourceFile(file);
  const report = (node, fault) => {
    const { line } = source.getLineAndCharacterOfPosition(node.getStart(source));
    faults.push(`${nameOf(file)}:${line + 1}: ${fault}`);
  };
  if (file !== entry && !ORDER.includes(folderOf(file))) report(source, "its folder has no place in the import order");
  if (isPortable(file) && source.typeReferenceDirectives.length > 0) report(source, "it refers to outside types");
  for (const node of nodesOf(source)) {
    const used = isPortable(file) && nodeNameOf(node, checker);
    if (used) report(node, `uses ${used}, which a page or a bundle lacks. Go through base/platform`);
    const imported = importOf(node);
    if (!imported) continue;
    if (!ts.isStringLiteralLike(imported.name)) {
      if (isPortable(file)) report(node, "imports a name that is worked out, which no bundler can follow");
      continue;
    }
    const specifier = imported.name.text;
    const fault = specifier.startsWith(".")
      ? folderFault(file, resolve(dirname(file), specifier), imported.isType)
      : packageFault(file, specifier, imported.isType);
    if (fault) report(node, `imports "${specifier}": ${fault}`);
    const [, binding] = /^#platform\/(.*)/.exec(specifier) ?? [];
    for (const platform of binding ? PLATFORMS : []) {
      if (!existsSync(join(root, platform, `${binding}.ts`))) report(node, `${platform}/${binding}.ts is missing`);
    }
  }
}
for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
