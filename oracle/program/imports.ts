import { SyntaxFailure } from "../failures.js";
import { BASE, CORE, errorException, type JuliaModule } from "../runtime/index.js";
import { isExpr, NOWHERE, type Expr, type Node, type Sym } from "../syntax/ast.js";
import type { Globals } from "./globals.js";
import { ProgramModule, type Binding, type ImportRoute } from "./module.js";

/** One item of a `using`, `import`, `export` or `public` statement. */
export interface Item {
  /** The last name that it writes, which is the one that an import binds. */
  readonly name: Sym;
  readonly apply: () => void;
}

/** Where a path such as `..A.b` leads: a name in a module, or a root module itself. */
interface Destination {
  readonly module: JuliaModule;
  readonly name: string | null;
}

export function itemsOf({ head, args }: Expr, into: ProgramModule, globals: Globals): Item[] {
  const [first] = args;
  const [source, ...items] = isExpr(first, ":") ? first.args : [undefined, ...args];
  return items.map((item) => {
    const name = symbolOf(isExpr(item, ".") || isExpr(item, "as") ? item.args.at(-1) : item);
    if (head === "export" || head === "public") return { name, apply: () => publish(name, head, into, globals) };
    const apply = (): void => {
      const from = source && moduleAt(follow(source, into, undefined, globals), globals);
      const path = follow(isExpr(item, "as") ? item.args[0]! : item!, into, from, globals);
      const isWhole = head === "using" && !source;
      if (isWhole) useModule(moduleAt(path, globals), into, globals);
      else if (path.name)
        importName(path.module, path.name, name, head === "import" ? "imported" : "named", into, globals);
      if (!path.name && (!isWhole || into === globals.main)) importRoot(path.module, name, into, globals);
    };
    return { name, apply };
  });
}

function symbolOf(node: Node | undefined): Sym {
  if (node?.kind === "symbol") return node;
  throw new SyntaxFailure("invalid-form", "malformed import or export statement", node ?? NOWHERE);
}

function publish(at: Sym, keyword: "export" | "public", module: ProgramModule, globals: Globals): void {
  const binding = module.binding(at.name);
  const [wasExported, exports] = [binding.exportedSince !== undefined, keyword === "export"];
  if (binding.isPublic && wasExported !== exports && globals.host.regime.switches.publicClashesWithExport)
    throw globals.complaint(exports ? "alreadyPublic" : "alreadyExported", module, at);
  binding.isPublic = true;
  if (exports) binding.exportedSince ??= globals.nextWorld();
}

function follow(path: Node, into: ProgramModule, source: JuliaModule | undefined, globals: Globals): Destination {
  const names = (isExpr(path, ".") ? path.args : [path]).map((part) => symbolOf(part).name);
  let module = source;
  if (!module && names[0] === ".") {
    module = into;
    for (names.shift(); names[0] === "."; names.shift()) module = module.parent ?? module;
    if (names.length === 0) throw errorException("invalid module path");
  } else if (!module) {
    const root = names.shift()!;
    module = [BASE, CORE, globals.main].find(({ name }) => name === root) ?? globals.host.loadPackage(root, path);
  }
  const name = names.pop() ?? null;
  return { module: names.reduce((outer, inner) => globals.host.moduleAt(outer, inner), module), name };
}

function moduleAt({ module, name }: Destination, { host }: Globals): JuliaModule {
  return name === null ? module : host.moduleAt(module, name);
}

function useModule(used: JuliaModule, into: ProgramModule, globals: Globals): void {
  const { host, lookup } = globals;
  if (used === into || into.usings.some(({ module }) => module === used)) return;
  for (const { name, era } of host.regime.switches.usedNameAssignment === "shadows" ? [] : into.bindings.values()) {
    if (!era || name === into.name || !lookup.isExported(used, name)) continue;
    const theirs = used instanceof ProgramModule ? used.binding(name).meaningIn() : null;
    const isOffered = theirs === null || (theirs && (theirs.kind !== "import" || theirs.route === "imported"));
    if (isOffered && !lookup.isSame(lookup.find(into, name)!, lookup.find(used, name)!))
      host.warn("import-conflict", name, NOWHERE, { home: into.name, sources: [used.name], conflict: "using" });
  }
  into.usings.unshift({ module: used, since: globals.nextWorld() });
}

/** `import Pkg` makes a constant, where `import .Mod` borrows one. */
function importRoot(root: JuliaModule, at: Sym, into: ProgramModule, globals: Globals): void {
  const binding = into.binding(at.name);
  const meaning = binding.meaningIn();
  if (meaning && globals.lookup.find(into, at.name, Infinity)?.valueIn() === root) return;
  if (meaning && (meaning.kind !== "variable" || meaning.type)) throw globals.complaint("importOverGlobal", into, at);
  globals.declareConstant(into, at);
  globals.assign(into, at, root, true);
}

function importName(
  from: JuliaModule,
  name: string,
  at: Sym,
  route: ImportRoute,
  into: ProgramModule,
  globals: Globals,
): void {
  const { host, lookup } = globals;
  const { bindingWorldAge, importReplacesDeclared, usingRevokesImport, usingNeedsValue } = host.regime.switches;
  const lent = lookup.find(from, name, Infinity);
  const lacksValue = !lent || (lent.owner instanceof ProgramModule && lent.valueIn() === undefined);
  if (usingNeedsValue && route === "named" && name === at.name && lacksValue) throw lookup.undefinedError(from, name);
  if (name.startsWith("@") !== at.name.startsWith("@"))
    throw errorException(`cannot rename "${name}" to "${at.name}"`, false);
  const modules = { home: into.name, sources: [from.name] };
  if (!lent) host.warn("import-missing", name, NOWHERE, modules);
  // Where globals have a world age, an import is a link to whatever the name comes to mean.
  const link = bindingWorldAge ? { from, name } : lent && { from: lent.owner, name: lent.name };
  const binding = into.binding(at.name);
  if (!link || (link.from === into && link.name === at.name)) return;

  const meaning = binding.meaningIn();
  const isFree = !meaning || (importReplacesDeclared && meaning.kind === "variable" && binding.value === undefined);
  if (isFree && endOf(link.from, link.name) === binding) return host.notModelled("imports that form a circle");
  if (isFree) return globals.change(binding, { kind: "import", ...link, route });
  const ours = lookup.find(into, at.name, Infinity);
  const isSame = lent && ours ? lookup.isSame(lent, ours) : endOf(into, at.name) === endOf(from, name);
  if (!isSame)
    host.warn("import-conflict", name, NOWHERE, {
      ...modules,
      conflict: meaning.kind === "import" ? "import" : undefined,
    });
  else if (meaning.kind === "import" && meaning.route !== route && (meaning.route !== "imported" || usingRevokesImport))
    globals.change(binding, { ...meaning, ...(bindingWorldAge && link), route });
}

/** The name at the end of a chain of imports, whether or not it means anything yet. */
function endOf(module: JuliaModule, name: string): Binding | undefined {
  const binding = module instanceof ProgramModule ? module.binding(name) : undefined;
  const meaning = binding?.meaningIn();
  return meaning?.kind === "import" ? endOf(meaning.from, meaning.name) : binding;
}
