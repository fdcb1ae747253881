import { SyntaxFailure, Unsupported } from "../failures.js";
import type { MacroTraits } from "../regimes/macro-traits.js";
import { JuliaModule } from "../runtime/index.js";
import { embedded, expr, globalRef, isExpr, symbol, type Expr, type Node, type Sym } from "../syntax/ast.js";
import { isFunctionDefinition, isSignature, isUpdate, itemsOf, withoutEscapes } from "../syntax/shapes.js";
import { mapArguments } from "../syntax/walk.js";
import { namesBoundByHeader, namesBoundInBody, subjectName } from "./bound-names.js";

/** A place in one macro's result. The user's own code has none. */
export interface Place {
  /** The module that defined the macro. */
  readonly home: JuliaModule;
  /** What each of the macro's variables is called here. */
  readonly names: ReadonlyMap<string, string>;
  readonly labels: Map<string, string>;
  /** Where the macro was called, which is where `esc` leads. */
  readonly caller: Place | undefined;
}

export interface HygieneOptions {
  readonly traits: MacroTraits;
  /** False where the result is only looked at, and so need not be valid. */
  readonly willRun: boolean;
  readonly entersToplevel: boolean;
  freshName(name: string): string;
  /** Whether a built-in macro made this name, so that it is unique already. */
  isTemporary(name: string): boolean;
}

const SYNTAX_WORDS = /^(_+|begin|end|ccall|cglobal)$/;
const NAME_LISTS = new Set(["using", "import", "importall", "export", "public", "meta", "inbounds", "loopinfo"]);
const NO_NAMES: ReadonlyMap<string, string> = new Map();

export function hygienicScope(body: Node, home: JuliaModule): Expr {
  return expr("hygienic-scope", [body, embedded(home)], body);
}

export function homeOf(scope: Expr): JuliaModule {
  const home = scope.args[1];
  if (home?.kind === "embedded" && home.value instanceof JuliaModule) return home.value;
  throw new Unsupported("a `hygienic-scope` without a module", scope);
}

/** The part of a regime's hook that the expander reads. */
export interface ExpansionHook {
  /** Stands in for the `Renamer`. */
  readonly renamer?: (options: HygieneOptions) => Renamer;
}

/** Removes every `hygienic-scope` by renaming the macro's variables and tying its other names to its module. */
export class Renamer {
  constructor(protected readonly options: HygieneOptions) {}

  code(node: Node, place: Place | undefined): Node {
    if (node.kind === "symbol") return place ? this.name(node, place) : node;
    if (node.kind !== "expr" || !node.args[0]) return node;
    if (node.head === "hygienic-scope") return this.macroResult(node, node.args[0], place);
    if (place) return this.form(node, place);
    if (node.head === "module" || (node.head === "toplevel" && !this.options.entersToplevel)) return node;
    return mapArguments(node, (part) => this.code(part, undefined));
  }

  private macroResult(scope: Expr, body: Node, caller: Place | undefined): Node {
    const start: Place = { home: homeOf(scope), names: this.namesAtStart(caller), labels: new Map(), caller };
    const bindsItsOwn = body.kind === "expr" && namesBoundByHeader(body) !== undefined;
    return this.code(body, bindsItsOwn ? start : this.withVariables(start, body, []));
  }

  protected namesAtStart(_caller: Place | undefined): Place["names"] {
    return NO_NAMES;
  }

  protected name(name: Sym, place: Place): Node {
    if (SYNTAX_WORDS.test(name.name) || this.options.isTemporary(name.name)) return name;
    let owner: Place | undefined = place;
    while (owner) {
      const renamed = owner.names.get(name.name);
      if (renamed !== undefined) return symbol(renamed, name);
      owner = this.options.traits.isolatesInnerMacros ? undefined : owner.caller;
    }
    return globalRef(place.home, name.name, name);
  }

  /** A name that is bound again keeps its new spelling, and the ordinary scope rules then keep the two apart. */
  private withVariables(place: Place, form: Node, header: readonly string[]): Place {
    const { assigned, globals } = namesBoundInBody(form);
    const names = new Map(place.names);
    for (const name of [...assigned, ...header]) {
      if (!globals.has(name) && !names.has(name)) names.set(name, this.options.freshName(name));
    }
    return { ...place, names };
  }

  protected inside(form: Expr, place: Place): Place {
    if (form.head === "block") return this.withConflictsKept(form, place);
    const bound = namesBoundByHeader(form);
    if (!bound) return place;
    const inner = this.withVariables(place, form, bound.variables);
    const names = new Map(inner.names);
    for (const name of bound.keywords) {
      // One that the function also assigns stays renamed in the body, and so is another variable there.
      const hidesOuter = place.names.has(name) && this.options.traits.keywordHidesRenamed;
      if (hidesOuter || !names.has(name)) names.set(name, name);
    }
    for (const name of bound.fixed) names.set(name, name);
    return { ...inner, names };
  }

  private form(node: Expr, outer: Place): Node {
    if (node.head === "escape") return this.code(node.args[0]!, outer.caller);
    if (NAME_LISTS.has(node.head)) return mapArguments(node, withoutEscapes);
    return this.parts(node, outer, this.inside(node, outer));
  }

  /** `place` is inside the form, where the names that it binds are known. */
  protected parts(node: Expr, outer: Place, place: Place): Node {
    const code = (part: Node): Node => this.code(part, place);
    if (isFunctionDefinition(node) || node.head === "macro") {
      return mapArguments(node, (part, index) => (index === 0 ? this.signature(part, node, place) : code(part)));
    }
    switch (node.head) {
      case "macrocall":
        return node;
      case "module":
        throw new Unsupported("a `module` that a macro does not escape", node);
      case "toplevel":
        if (!this.options.traits.postponesToplevel) return mapArguments(node, code);
        return mapArguments(node, (part) => (part.kind === "line" ? part : this.postponed(part, place)));
      case "symbolicgoto":
      case "symboliclabel":
        return mapArguments(node, (label) => this.label(label, place));
      case "global":
        return mapArguments(node, (declared) => this.globalDeclaration(declared, place));
      case "local":
        return this.localDeclaration(node, place);
      case "let":
        return mapArguments(node, (part, index) => (index === 0 ? this.letHeader(part, outer, place) : code(part)));
      case "for":
        return this.checkLoop(mapArguments(node, code));
      case "struct":
        return mapArguments(node, (part, index) => (index === 2 ? this.field(part, place) : code(part)));
      case "kw":
        return this.named(node, place);
      case "tuple":
        return mapArguments(node, (part) => (isExpr(part, "=") ? this.named(part, place) : code(part)));
      case "parameters":
        return mapArguments(node, (part) => {
          const name = withoutEscapes(part);
          return name.kind === "symbol" ? expr("kw", [name, code(part)], part) : code(part);
        });
      default:
        return this.checkUpdate(mapArguments(node, code));
    }
  }

  private checkLoop(loop: Expr): Expr {
    const isFree = itemsOf(loop.args[0]!).some((range) => isExpr(range, "=") && range.args[0]?.kind === "globalref");
    if (isFree) throw new Unsupported("a macro's loop variable that the macro also declares global", loop);
    return loop;
  }

  private checkUpdate(node: Expr): Expr {
    const [target] = node.args;
    const { traits, willRun } = this.options;
    if (target?.kind !== "globalref" || !isUpdate(node.head) || traits.updatesFreeNames || !willRun) return node;
    throw new SyntaxFailure("invalid-assignment", `invalid assignment location "${target.name}"`, node);
  }

  private postponed(statement: Node, place: Place | undefined): Node {
    return place ? this.postponed(hygienicScope(statement, place.home), place.caller) : statement;
  }

  private label(label: Node, place: Place): Node {
    if (label.kind !== "symbol") return label;
    if (!place.labels.has(label.name)) place.labels.set(label.name, this.options.freshName(label.name));
    return symbol(place.labels.get(label.name)!, label);
  }

  /** `name = value` as a keyword or as a named tuple's field, where the name is no variable. */
  private named(pair: Expr, place: Place): Node {
    return mapArguments(pair, (part, index) => (index === 0 ? this.verbatim(part, place) : this.code(part, place)));
  }

  /** Keeps the names in `x`, `x::T` or `(x, y)` as they are written. */
  private verbatim(node: Node, place: Place): Node {
    if (isExpr(node, "tuple")) return mapArguments(node, (part) => this.verbatim(part, place));
    if (isExpr(node, "::") && node.args.length === 2) return this.named(node, place);
    const plain = withoutEscapes(node);
    return plain.kind === "symbol" ? plain : this.code(node, place);
  }

  protected signature(node: Node, definition: Expr, place: Place): Node {
    if (definition.head === "macro" && isExpr(node, "call") && node.args[0]?.kind === "symbol") {
      throw new Unsupported("a macro that defines a macro without escaping its name", definition);
    }
    const parameter = (part: Node): Node => this.parameter(part, place);
    if (isExpr(node, "call")) {
      return mapArguments(node, (part, index) => (index === 0 ? this.code(part, place) : parameter(part)));
    }
    if (isExpr(node, "block") || (isExpr(node, "tuple") && isExpr(node.args[0], "parameters"))) {
      throw new Unsupported("keyword arguments of an anonymous function that a macro does not escape", node);
    }
    if (isExpr(node, "where") || (isExpr(node, "::") && isSignature(node))) {
      return mapArguments(node, (part, index) =>
        index === 0 ? this.signature(part, definition, place) : this.code(part, place),
      );
    }
    return parameter(node);
  }

  private parameter(node: Node, place: Place | undefined): Node {
    if (!place || node.kind !== "expr" || !node.args[0]) return this.code(node, place);
    switch (node.head) {
      case "escape":
        return this.parameter(node.args[0], place.caller);
      case "tuple":
        return mapArguments(node, (part) => this.parameter(part, place));
      case "kw":
      case "=":
      case "parameters":
        return mapArguments(node, (part) => this.code(part, place));
      default:
        return this.code(node, place);
    }
  }

  /** The declared name is the caller's, although the macro's other uses of it go to the macro's module. */
  private globalDeclaration(declared: Node, place: Place): Node {
    if (!isExpr(declared, "=")) return this.verbatim(declared, place);
    const [target] = declared.args;
    if (!isSignature(target)) return this.named(declared, place);
    if (!isExpr(target, "call") || target.args.length !== 1) {
      throw new Unsupported("a `global` method with arguments that a macro does not escape", declared);
    }
    const signature = mapArguments(target, withoutEscapes);
    return mapArguments(declared, (part, index) => (index === 0 ? signature : this.code(part, place)));
  }

  /** A name that a macro declares `global` is not renamed, so Julia misreads a `local` of that name. */
  protected localDeclaration(declaration: Expr, place: Place): Node {
    const lost = declaration.args.flatMap(subjectName).find((name) => !place.names.has(name));
    if (lost === undefined) return mapArguments(declaration, (declared) => this.code(declared, place));
    throw new Unsupported(`a macro that declares \`${lost}\` local in one block and global in another`, declaration);
  }

  /** Where one block declares a name both ways, the name stays plain, so that the resolver reports the conflict. */
  private withConflictsKept(block: Expr, place: Place): Place {
    const declared = (head: string): string[] =>
      block.args.flatMap((statement) => (isExpr(statement, head) ? statement.args.flatMap(subjectName) : []));
    const conflicts = declared("global").filter((name) => declared("local").includes(name));
    if (conflicts.length === 0) return place;
    return { ...place, names: new Map([...place.names, ...conflicts.map((name) => [name, name] as const)]) };
  }

  private letHeader(header: Node, outer: Place, inner: Place): Node {
    return expr(
      "block",
      itemsOf(header).map((binding) => this.letBinding(binding, outer, inner)),
      header,
    );
  }

  protected letBinding(binding: Node, outer: Place, inner: Place): Node {
    if (!isExpr(binding, "=") || isFunctionDefinition(binding)) return this.code(binding, inner);
    return mapArguments(binding, (part, index) => this.code(part, index === 0 ? inner : outer));
  }

  private field(node: Node, place: Place): Node {
    if (isExpr(node, "block") || isExpr(node, "const")) return mapArguments(node, (part) => this.field(part, place));
    return this.verbatim(node, place);
  }
}
