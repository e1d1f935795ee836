import ts from "typescript";

const FILE = "declarations.d.ts";
const OPTIONS = { strict: true, lib: ["lib.es2023.d.ts", "lib.dom.d.ts"], types: [], skipDefaultLibCheck: true };
const libraries = new Map();

/** Reads the text of a bundled `.d.ts` file. */
export function readDeclarations(text) {
  const source = ts.createSourceFile(FILE, text, ts.ScriptTarget.Latest, true);
  const host = ts.createCompilerHost(OPTIONS);
  const { getSourceFile } = host;
  host.getSourceFile = (name, ...rest) => {
    if (name === FILE) return source;
    if (!libraries.has(name)) libraries.set(name, getSourceFile(name, ...rest));
    return libraries.get(name);
  };
  const program = ts.createProgram([FILE], OPTIONS, host);
  const checker = program.getTypeChecker();
  const resolve = (symbol) => (symbol?.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const exportsOf = (module) => checker.getExportsOfModule(module).map((each) => [each.name, resolve(each)]);
  const exported = exportsOf(checker.getSymbolAtLocation(source));
  return { program, source, checker, resolve, exportsOf, exported };
}

/** The name of the type or value that a node refers to, if it is a reference. */
function nameIn(node) {
  if (ts.isTypeReferenceNode(node)) return node.typeName;
  if (ts.isTypeQueryNode(node)) return node.exprName;
  return ts.isExpressionWithTypeArguments(node) ? node.expression : undefined;
}

/**
 * The file's symbols that its exports lead to, each with how users meet it: they `write` what is a parameter, and
 * `read` what is a result. Each callback that a type is inside turns that round. Users never write a class, and of
 * a `Partial` they only `writeSome` fields.
 */
export function usesOf({ source, checker, resolve, exportsOf, exported }) {
  const uses = new Map();
  function meet(symbol, use) {
    const own = (symbol?.declarations ?? []).filter((node) => node.getSourceFile() === source);
    if (own.length === 0 || symbol.flags & (ts.SymbolFlags.TypeParameter | ts.SymbolFlags.FunctionScopedVariable))
      return;
    const way = symbol.flags & ts.SymbolFlags.Class ? "read" : use;
    if (!uses.has(symbol)) uses.set(symbol, new Set());
    if (uses.get(symbol).has(way)) return;
    uses.get(symbol).add(way);
    for (const node of own) visit(node, way);
  }
  function visit(node, use) {
    const name = nameIn(node);
    if (name) meet(resolve(checker.getSymbolAtLocation(name)), use);
    const opposite = use === "read" ? "write" : "read";
    const inner = use === "write" && name?.text === "Partial" ? "writeSome" : use;
    ts.forEachChild(node, (child) => visit(child, ts.isParameter(child) ? opposite : inner));
  }
  const values = exported.flatMap(([, symbol]) =>
    symbol.flags & ts.SymbolFlags.Module ? exportsOf(symbol).map(([, member]) => member) : [symbol],
  );
  for (const symbol of values.filter(({ flags }) => flags & ts.SymbolFlags.Value)) meet(symbol, "read");
  for (const symbol of values.filter((each) => !uses.has(each))) meet(symbol, "read");
  return { uses, isExported: (symbol) => values.includes(symbol) };
}

/** The names that exported signatures use, but that a program cannot import. */
export function omittedTypes(text) {
  const { uses, isExported } = usesOf(readDeclarations(text));
  return [...uses.keys()].filter((symbol) => !isExported(symbol)).map(({ name }) => name);
}
