import { LimitExceeded, Unsupported } from "../failures.js";
import { moduleOf, nodeToValue, SOURCE_FILE, valueToNode } from "../library/metaprogramming/syntax-values.js";
import { macroTraits, type MacroTraits } from "../regimes/macro-traits.js";
import { BASE, exception, isLibraryModule, JuliaFunction, JuliaModule, Thrown, type Value } from "../runtime/index.js";
import type { Runtime } from "../runtime/runtime.js";
import { expr, isExpr, isSymbol, quoted, symbol, type Expr, type Node, type Sym } from "../syntax/ast.js";
import { mapArguments } from "../syntax/walk.js";
import { BUILTIN_MACROS } from "./builtins/index.js";
import { callParts, withDoBlock } from "../syntax/macro-call-parts.js";
import { homeOf, hygienicScope, Renamer, type ExpansionHook, type HygieneOptions } from "./hygiene.js";
import { buildQuotation } from "./quotation.js";

/** The macros whose results enclose a piece of code, innermost first. A macro's name is looked up in `home`. */
interface Enclosing {
  readonly home: JuliaModule;
  readonly caller: Enclosing | undefined;
}

export interface ExpansionOptions {
  /** False leaves the macro calls in a macro's result unexpanded. */
  readonly isRecursive: boolean;
  /** The program will see the result, so it must be Julia's to the letter, which a built-in's expansion is not. */
  readonly isVisible: boolean;
  /** Whether the statements of a `toplevel` expression are expanded now rather than each in its turn. */
  readonly entersToplevel: boolean;
}

const expansionsSoFar = new WeakMap<Runtime, number>();

/** Built-in macros that mean the same whether or not their arguments were renamed first. */
const IGNORES_NAMES = new Set(["@goto", "@label", "@inbounds", "@inline", "@noinline", "@elapsed", "@time"]);
const EXACT_BUILTINS = new Set(["@__MODULE__", "@__LINE__", "@raw_str", "@static", "@isdefined"]);

/** Expands one statement of a running program. */
export class Expander {
  private readonly traits: MacroTraits;
  private temporaries: Set<string> | undefined;
  private needsHygiene = false;
  /** Levels of code since the outermost call of a program's macro, or 0 outside any. */
  private depth = 0;

  constructor(
    private readonly runtime: Runtime,
    private readonly module: JuliaModule,
    private readonly options: ExpansionOptions,
  ) {
    this.traits = macroTraits(runtime.regime);
  }

  statement(statement: Node): Node {
    const expanded = this.expand(statement, undefined);
    if (!this.needsHygiene) return expanded;
    const options: HygieneOptions = {
      traits: this.traits,
      entersToplevel: this.options.entersToplevel,
      willRun: !this.options.isVisible,
      freshName: (name) => this.freshName(name),
      isTemporary: (name) => this.temporaries?.has(name) ?? false,
    };
    const hook: ExpansionHook = this.runtime.regime.fault ?? {};
    return (hook.renamer?.(options) ?? new Renamer(options)).code(expanded, undefined);
  }

  private freshName(name: string): string {
    return `#${this.runtime.nextId()}#${name}`;
  }

  private temporary(name: string): Sym {
    const fresh = this.freshName(name);
    (this.temporaries ??= new Set()).add(fresh);
    return symbol(fresh);
  }

  private expand(node: Node, enclosing: Enclosing | undefined): Node {
    if (node.kind !== "expr") return node;
    return this.depth === 0 ? this.form(node, enclosing) : this.deeper(node, enclosing);
  }

  private deeper(node: Node, enclosing: Enclosing | undefined): Node {
    if (++this.depth > this.runtime.limits.callDepth) throw new LimitExceeded("callDepth");
    const expanded = node.kind === "expr" ? this.form(node, enclosing) : node;
    this.depth--;
    return expanded;
  }

  private form(node: Expr, enclosing: Enclosing | undefined): Node {
    const [first] = node.args;
    if (!first) return node;
    switch (node.head) {
      case "module":
      case "meta":
        return node;
      case "inert":
        return quoted(first, node);
      case "toplevel":
        if (enclosing ? this.traits.postponesToplevel : !this.options.entersToplevel) return node;
        break;
      case "quote":
        return this.quotation(first, enclosing);
      case "macrocall":
        return this.call(node, enclosing);
      case "do":
        if (isExpr(first, "macrocall")) return this.call(withDoBlock(first, node), enclosing);
        break;
      case "::":
      case "...":
      case "kw":
      case "call":
        if (isExpr(first, "macrocall") && isSymbol(first.args[0], "@nospecialize"))
          throw new Unsupported("@nospecialize around anything but a whole argument", first);
        break;
      case "escape":
        return mapArguments(node, (part) => this.expand(part, enclosing?.caller));
      case "hygienic-scope":
        return this.withinMacro(first, { home: homeOf(node), caller: enclosing });
    }
    return mapArguments(node, (part) => this.expand(part, enclosing));
  }

  private quotation(content: Node, enclosing: Enclosing | undefined): Node {
    if (this.options.isVisible && content.kind !== "symbol") {
      throw new Unsupported("the expansion of a quotation as a value", content);
    }
    const builder = buildQuotation(content);
    const isCallers = enclosing && !this.traits.interpolationIsHygienic;
    return this.expand(isCallers ? expr("escape", [builder], content) : builder, enclosing);
  }

  private withinMacro(result: Node, enclosing: Enclosing): Node {
    this.needsHygiene = true;
    return hygienicScope(this.options.isRecursive ? this.deeper(result, enclosing) : result, enclosing.home);
  }

  private call(call: Expr, enclosing: Enclosing | undefined): Node {
    const count = (expansionsSoFar.get(this.runtime) ?? 0) + 1;
    if (count > this.runtime.limits.macroExpansions) throw new LimitExceeded("macroExpansions");
    expansionsSoFar.set(this.runtime, count);

    const { callee, source } = callParts(call);
    const macro = this.guarded(source.line, () => this.find(callee, enclosing?.home ?? this.module));
    if (enclosing && !this.traits.renamesAfterExpanding && !IGNORES_NAMES.has(macro.name)) {
      throw new Unsupported("a macro call in a macro's result in this release", call);
    }
    if (isLibraryModule(macro.module)) {
      const result = this.guarded(source.line, () => this.runBuiltin(macro.name, call));
      return this.options.isRecursive ? this.expand(result, enclosing) : result;
    }
    const { result, home } = this.guarded(source.line, () => this.runProgramMacro(macro, call));
    if (!isExpr(result, "escape") || !result.args[0]) {
      return this.withinMacro(result, { home, caller: enclosing });
    }
    return this.options.isRecursive ? this.deeper(result.args[0], enclosing) : result.args[0];
  }

  private find(callee: Node, home: JuliaModule): JuliaFunction {
    const macro = this.lookUp(callee, home);
    if (macro instanceof JuliaFunction) return macro;
    throw new Unsupported("a macro that is not a function", callee);
  }

  private lookUp(path: Node, home: JuliaModule): Value {
    if (path.kind === "symbol") return this.runtime.getGlobal(home, path.name);
    if (path.kind === "embedded") return path.value;
    if (path.kind === "globalref") {
      return this.runtime.getGlobal(path.name === "@doc" ? BASE : moduleOf(path), path.name);
    }
    const [owner, member] = isExpr(path, ".") ? path.args : [];
    const module = owner && this.lookUp(owner, home);
    const name = member?.kind === "quoted" ? member.node : undefined;
    if (module instanceof JuliaModule && name?.kind === "symbol") return this.runtime.getGlobal(module, name.name);
    throw new Unsupported("this way to name a macro", path);
  }

  private runBuiltin(name: string, call: Expr): Node {
    const builtin = BUILTIN_MACROS.get(name);
    if (!builtin) throw new Unsupported(name, call);
    if (this.options.isVisible && !EXACT_BUILTINS.has(name)) {
      throw new Unsupported(`the expansion of ${name} as a value`, call);
    }
    const { runtime, module, traits } = this;
    const { args, source } = callParts(call);
    const temporary = (base: string): Sym => this.temporary(base);
    const running = { runtime, module };
    return builtin({ name, args, at: call, line: source.line, regime: runtime.regime, traits, running, temporary });
  }

  /** The result's names are at home where the method was defined, which need not be where the macro was. */
  private runProgramMacro(macro: JuliaFunction, call: Expr): { result: Node; home: JuliaModule } {
    const { runtime } = this;
    const { args, source } = callParts(call);
    const values = [nodeToValue(source), this.module, ...args.map(nodeToValue)];
    const result = valueToNode(runtime, runtime.callLatest(macro, values), call);
    return { result, home: runtime.inspector.homeOfMethod(macro, values) ?? macro.module };
  }

  private guarded<Result>(line: number, work: () => Result): Result {
    try {
      return work();
    } catch (failure) {
      const isWrapped = this.traits.wrapsErrors && !(this.options.isVisible && this.traits.macroexpandRethrows);
      if (!(failure instanceof Thrown) || !isWrapped) throw failure;
      throw exception("LoadError", SOURCE_FILE, BigInt(line), failure.exception);
    }
  }
}
