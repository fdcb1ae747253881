import { Unsupported } from "../../failures.js";
import { subjectName } from "../../macros/bound-names.js";
import { Renamer, type ExpansionHook, type HygieneOptions, type Place } from "../../macros/hygiene.js";
import type { ReleaseBug } from "../../regimes/release-bugs.js";
import { expr, isExpr, symbol, type Expr, type Node, type Sym } from "../../syntax/ast.js";
import { isFunctionDefinition, isSignature } from "../../syntax/shapes.js";
import { mapArguments } from "../../syntax/walk.js";

export function renameWithBugs(bugs: readonly ReleaseBug[]): ExpansionHook {
  return { renamer: (options) => new ReleasedRenamer(options, bugs) };
}

interface InHeader extends Place {
  readonly loopsBindNothing?: boolean;
}

class ReleasedRenamer extends Renamer {
  constructor(
    options: HygieneOptions,
    private readonly bugs: readonly ReleaseBug[],
  ) {
    super(options);
  }

  protected override namesAtStart(caller: Place | undefined): Place["names"] {
    return caller && this.bugs.includes("nested-macros-share-variables") ? caller.names : super.namesAtStart(caller);
  }

  /** Base's macros share too. Only for `val` do the oracle's expansions use the variable just as Julia's do. */
  protected override name(name: Sym, place: Place): Node {
    if (!this.bugs.includes("nested-macros-share-variables") || !this.options.isTemporary(name.name))
      return super.name(name, place);
    const written = name.name.replace(/^#\d+#/, "");
    const shared = place.names.get(written);
    if (shared === undefined) return name;
    if (written !== "val") throw new Unsupported(`a variable \`${written}\` that a macro of Base's may share`);
    return symbol(shared, name);
  }

  protected override letBinding(binding: Node, outer: Place, inner: Place): Node {
    const [target, value] = isExpr(binding, "=") ? binding.args : [];
    if (!target || value?.kind !== "expr") return super.letBinding(binding, outer, inner);
    const losesArguments = this.bugs.includes("macro-let-function-argument");
    const losesVariables = this.bugs.includes("macro-let-loop-variable");
    if (isSignature(target) && losesArguments)
      return expr("=", [this.signature(target, binding as Expr, inner), this.code(value, outer)], binding);
    if (isFunctionDefinition(value) && losesArguments)
      return expr("=", [this.code(target, inner), this.parts(value, outer, outer)], binding);
    const header: InHeader = { ...outer, loopsBindNothing: losesVariables };
    return super.letBinding(binding, header, inner);
  }

  protected override inside(form: Expr, place: InHeader): Place {
    if (place.loopsBindNothing && (form.head === "for" || form.head === "generator")) return place;
    return form.head === "block" && this.bugs.includes("macro-local-and-global") ? place : super.inside(form, place);
  }

  protected override localDeclaration(declaration: Expr, place: Place): Node {
    const isLost = declaration.args.some((each) => subjectName(each).some((name) => !place.names.has(name)));
    if (!isLost || !this.bugs.includes("macro-local-and-global")) return super.localDeclaration(declaration, place);
    const renamed = mapArguments(declaration, (each) => this.code(each, place));
    return renamed.args.length === 1 && isExpr(renamed.args[0], "=") ? renamed.args[0] : renamed;
  }
}
