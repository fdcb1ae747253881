import { SyntaxFailure, Unsupported } from "../../failures.js";
import { expandStatically } from "../../macros/index.js";
import type { Regime } from "../../regimes/index.js";
import { Thrown } from "../../runtime/index.js";
import { isExpr, NOWHERE, type Node } from "../../syntax/ast.js";
import { construct, lambdaWithoutParameters, NOTHING, scope } from "../build.js";
import type { Lambda, Variable } from "../core.js";
import { isUnderscore } from "../desugar/context.js";
import { desugar } from "../desugar/index.js";
import { Scope } from "../bind/scope.js";
import { survey, type Survey } from "../bind/survey.js";

/** proposal.file-local: the scope that all the statements of a file share. */
export class FileScope {
  private readonly lambda = lambdaWithoutParameters("file", scope(construct("statement", NOWHERE), NOTHING));
  readonly scope = new Scope(null, this.lambda, this.lambda.scope.construct, false);

  /** A scope's variables exist throughout it, so the whole file is surveyed before any of it runs. */
  constructor(statements: readonly Node[], regime: Regime) {
    const flatten = (node: Node): readonly Node[] => (isExpr(node, "toplevel") ? node.args.flatMap(flatten) : [node]);
    const surveys = statements.flatMap(flatten).flatMap((statement) => surveyOf(statement, regime) ?? []);
    for (const found of surveys) this.declareGlobals(found);
    for (const found of surveys) this.declareLocals(found);
  }

  /** A statement's scope. It first adds what the statement binds now that the program's own macros are expanded. */
  open(found: Survey, statement: Lambda): Scope {
    this.declareGlobals(found);
    this.declareLocals(found);
    const clash = found.locals.find(({ target }) => this.scope.own(target.name)?.kind === "global");
    if (!clash) return new Scope(this.scope, statement, this.scope.construct, false);
    const { target } = clash;
    throw new SyntaxFailure("local-and-global", `variable "${target.name}" declared both local and global`, target);
  }

  private declareGlobals({ globals }: Survey): void {
    for (const { target, origin } of globals) {
      if (!this.scope.own(target.name))
        this.scope.define(target.name, { kind: "global", rule: origin, scope: this.scope });
    }
  }

  private declareLocals({ locals, assignments }: Survey): void {
    for (const { target } of [...locals, ...assignments]) {
      const isMacro = target.name.startsWith("@");
      if (this.scope.own(target.name) || isMacro || isUnderscore(target.name)) continue;
      this.scope.define(target.name, {
        kind: "local",
        variable: this.scope.newVariable(target, "proposal.file-local"),
        scope: this.scope,
      });
    }
  }
}

/** A statement may give a file's local its type and its methods, as it may a global. */
export function isFileLocalOf(variable: Variable, lambda: Lambda): boolean {
  return variable.lambda.role === "file" && lambda.role === "statement";
}

/** A statement that is in error binds nothing. It fails in its turn. */
function surveyOf(statement: Node, regime: Regime): Survey | undefined {
  try {
    return survey(
      desugar(
        expandStatically(statement, regime, () => false),
        regime.switches,
      ),
    );
  } catch (failure) {
    if (failure instanceof SyntaxFailure || failure instanceof Unsupported || failure instanceof Thrown)
      return undefined;
    throw failure;
  }
}
