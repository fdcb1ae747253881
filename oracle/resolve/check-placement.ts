import { SyntaxFailure } from "../failures.js";
import { globalUnderLocal } from "./bind/refuse-contradictions.js";
import type {
  Core,
  DeclareConst,
  DeclareGlobal,
  FunctionDefinition,
  Lambda,
  Name,
  Reference,
  Variable,
} from "./core.js";
import { isUnderscore } from "./desugar/context.js";
import { Jumps } from "./jumps.js";
import type { Surroundings } from "./surroundings.js";
import { forEachChild, lambdasOf } from "./walk.js";

/** Step 5: refuses what is well formed but stands in the wrong place, in the order in which Julia finds it. */
export function checkPlacement(lambda: Lambda, surroundings: Surroundings): void {
  new PlacementCheck(lambda, surroundings).run();
}

/** What becomes of an expression's value. A `result` is that of the function or statement, with nothing left to do. */
type Use = "none" | "operand" | "result";

class PlacementCheck {
  private readonly jumps = new Jumps();
  private readonly isFunction: boolean;
  /** Reported last, so that a struct inside a function is reported as that. */
  private readonly globalConstants: Reference[] = [];

  constructor(
    private readonly lambda: Lambda,
    private readonly surroundings: Surroundings,
  ) {
    this.isFunction = lambda.role !== "statement";
  }

  run(): void {
    this.visit(this.lambda.scope, this.isFunction || this.surroundings.valueIsUsed ? "result" : "none");
    this.jumps.finish();
    const { globalConstInFunction, deprecations } = this.surroundings.switches;
    for (const target of this.globalConstants) {
      if (globalConstInFunction === "error") {
        const message = "`global const` declaration not allowed inside function";
        throw new SyntaxFailure("global-const-in-function", message, target);
      }
      if (deprecations) this.surroundings.warn("deprecated-global-const", target.name, target);
    }
  }

  private readonly visitUsed = (node: Core): void => this.visit(node, "operand");

  private visit(node: Core, use: Use): void {
    const isUsed = use !== "none";
    switch (node.kind) {
      case "name":
        return this.checkRead(node, isUsed);
      case "constant":
        return;
      case "assign":
        if (node.target.kind !== "temp") refuseLabel(node.value);
        return this.visit(node.value, "operand");
      case "block":
        for (let i = 0; i < node.body.length; i++) this.visit(node.body[i]!, i === node.body.length - 1 ? use : "none");
        return;
      case "scope":
        return this.visit(node.body, use);
      case "if":
        this.visit(node.test, "operand");
        this.visit(node.then, use);
        return this.visit(node.otherwise, use);
      case "while":
      case "for":
        this.visit(node.kind === "for" ? node.iterable : node.test, "operand");
        return this.visit(node.body, "none");
      case "exit-block":
        return this.jumps.within(node.label, () => this.visit(node.body, "none"));
      case "return":
        return this.visit(node.value, "result");
      case "try-catch":
        this.jumps.within("try", () => this.visit(node.body, isUsed ? "operand" : "none"));
        if (node.otherwise) this.visit(node.otherwise, use);
        return this.jumps.within("catch", () => this.visit(node.handler, use));
      case "try-finally":
        this.jumps.within("try", () => this.visit(node.body, isUsed ? "operand" : "none"));
        return this.visit(node.cleanup, "none");
      case "exit":
      case "label":
      case "goto":
        return this.jumps.note(node);
      case "only-if-used":
        return isUsed ? this.visit(node.value, "operand") : undefined;
      case "is-defined":
        return;
      case "declare-global":
        return this.checkGlobal(node, use);
      case "declare-const":
        return this.checkConst(node);
      case "declare-type":
        if (this.isFunction && !(node.target.kind === "name" && node.target.variable)) {
          const message = `type declaration for global "${node.target.name}" not at top level`;
          throw new SyntaxFailure("typed-global-in-function", message, node.target);
        }
        return this.visit(node.type, "operand");
      case "top-level-only":
        if (!this.isFunction) return;
        throw new SyntaxFailure("not-at-top-level", `"${node.keyword}" expression not at top level`, node);
      case "hoisted":
        return node.definitions.forEach((definition) => definition.closure && this.checkLambdas(definition));
      case "function":
        return node.closure ? undefined : this.checkGlobalMethod(node);
      default:
        return forEachChild(node, this.visitUsed);
    }
  }

  private checkRead(name: Name, isUsed: boolean): void {
    if (!isUsed || !isUnderscore(name.name)) return;
    const { underscoreRead, deprecations } = this.surroundings.switches;
    if (underscoreRead === "error")
      throw new SyntaxFailure("underscore-read", "all-underscore identifier used as rvalue", name);
    // Longer names were deprecated a release after `_` itself.
    if (name.name === "_" || deprecations) this.surroundings.warn("deprecated-underscore-read", name.name, name);
  }

  private checkGlobal({ target }: DeclareGlobal, use: Use): void {
    if (use === "operand" || (use === "result" && this.surroundings.switches.globalAsValue !== "always"))
      throw new SyntaxFailure("invalid-declaration", 'misplaced "global" declaration', target);
    const isStrict = this.surroundings.switches.globalConflict === "any-local";
    if (isStrict && target.kind === "name" && hasOutermostVariable(this.lambda, target.name))
      throw globalUnderLocal(target);
  }

  private checkConst(node: DeclareConst): void {
    const { target } = node;
    const { localConst, deprecations } = this.surroundings.switches;
    if (target.kind === "name" && target.variable) {
      if (node.onlyIfGlobal) return;
      if (localConst === "error")
        throw new SyntaxFailure("local-const", "unsupported `const` declaration on local variable", target);
      if (deprecations) this.surroundings.warn("deprecated-local-const", target.name, target);
    } else if (this.isFunction) {
      this.globalConstants.push(target);
    }
  }

  private checkGlobalMethod(definition: FunctionDefinition): void {
    if (this.isFunction && this.surroundings.switches.globalMethodInFunctionIsError) {
      const message = 'Global method definition needs to be placed at the top level, or use "eval".';
      throw new SyntaxFailure("global-method-in-function", message, definition);
    }
    this.checkLambdas(definition);
  }

  private checkLambdas(definition: FunctionDefinition): void {
    for (const lambda of lambdasOf(definition)) checkPlacement(lambda, this.surroundings);
  }
}

/** A label has no value to store. */
function refuseLabel(value: Core | undefined): void {
  if (value?.kind === "label") throw new SyntaxFailure("invalid-form", "misplaced label", value);
  if (value?.kind === "block") refuseLabel(value.body.at(-1));
}

/** Whether the lambda has, in any of its blocks, a variable of this name that hides no other. */
function hasOutermostVariable(lambda: Lambda, name: string): boolean {
  const isMatch = (variable: Variable): boolean =>
    variable.name === name && !variable.shadows && variable.origin !== "global.type-name";
  let found = lambda.parameters.some((parameter) => parameter.name === name);
  const visit = (node: Core): void => {
    found ||= node.kind === "scope" && node.variables.some(isMatch);
    if (!found) forEachChild(node, visit);
  };
  visit(lambda.scope);
  return found;
}
