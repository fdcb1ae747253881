import type { RuleId } from "../../rules.js";
import type { Construct, Lambda, Name, Variable } from "../core.js";

/** What a name means in one scope. */
export type Meaning =
  | { readonly kind: "local" | "argument" | "static-parameter"; readonly variable: Variable; readonly scope: Scope }
  | { readonly kind: "global"; readonly rule: RuleId; readonly scope: Scope };

/** A scope while its names are being resolved. */
export class Scope {
  private readonly meanings = new Map<string, Meaning>();
  /** Names that are assigned here and stay global although nothing declares them, with the rule that says so. */
  readonly assignedGlobals = new Map<string, RuleId>();
  /** Locals that a file makes where the prompt would not. Each is warned about once, when an assignment is met. */
  readonly ambiguous = new Set<string>();
  /** Under the proposal in which a nested scope cannot assign them: its constants. */
  constants?: ReadonlySet<string>;
  /** The names that the statement itself makes global, outside its scope blocks. They count as existing. */
  readonly madeByStatement: Set<string>;
  /** Its new locals, in the order in which they were made. */
  readonly locals: Variable[] = [];
  readonly isHard: boolean;

  constructor(
    readonly parent: Scope | null,
    readonly lambda: Lambda,
    readonly construct: Construct,
    hard: boolean,
  ) {
    this.isHard = hard || (parent?.isHard ?? false);
    this.madeByStatement = parent?.madeByStatement ?? new Set();
  }

  /** Outside every function. */
  get isInStatement(): boolean {
    return this.lambda.role === "statement";
  }

  /** Outside every scope block too. */
  get isTopLevel(): boolean {
    return this.parent === null && this.lambda.role === "statement";
  }

  /** A variable of this scope. The name does not mean it until it is defined. */
  newVariable(at: Name, origin: RuleId): Variable {
    const outer = this.outer(at.name);
    return {
      name: at.name,
      origin,
      at,
      construct: this.construct,
      lambda: this.lambda,
      shadows: outer !== undefined && !(outer.kind === "global" && outer.scope.isTopLevel),
      type: null,
      captured: false,
      copiedOnCapture: false,
      assignsOnce: false,
    };
  }

  own(name: string): Meaning | undefined {
    return this.meanings.get(name);
  }

  define(name: string, meaning: Meaning): void {
    this.meanings.set(name, meaning);
  }

  /** The meaning in the innermost scope that gives the name one. */
  lookup(name: string): Meaning | undefined {
    return this.meanings.get(name) ?? this.parent?.lookup(name);
  }

  /** The meaning in the scopes around this one. */
  outer(name: string): Meaning | undefined {
    return this.parent?.lookup(name);
  }

  assignedGlobalRule(name: string): RuleId | undefined {
    const inherited = this.parent?.lambda === this.lambda ? this.parent : undefined;
    return this.assignedGlobals.get(name) ?? inherited?.assignedGlobalRule(name);
  }

  /** Whether the name was still to be warned about, here or in a scope around. */
  takeAmbiguous(name: string): boolean {
    return this.ambiguous.delete(name) || (this.parent?.takeAmbiguous(name) ?? false);
  }

  visibleNames(): string[] {
    return [...this.meanings.keys(), ...(this.parent?.visibleNames() ?? [])];
  }
}
