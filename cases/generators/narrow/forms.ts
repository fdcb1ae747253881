import type { Construct, Form as CoreForm, Name } from "../../../oracle/resolve/core.js";
import { isExpr, type Expr, type Node, type Position } from "../../../oracle/syntax/ast.js";
import { headerItems, isFunctionDefinition, patternNames, unwrap } from "../../../oracle/syntax/shapes.js";

/** One way to write a scope, an assignment or a declaration. A piece of code may be of several. */
export interface Form {
  readonly id: string;
  readonly words: string;
  readonly rule?: string;
  readonly traits: readonly Trait[];
}

export type Trait =
  | "scope"
  /** It binds names before its body: arguments, loop variables and the like. */
  | "header"
  /** Its body is a function's. */
  | "function"
  /** It may stand inside a local scope. */
  | "nested"
  /** At top level, whether it is a soft scope decides what it assigns. */
  | "block"
  | "assignment"
  | "declaration";

/** `around` holds the expressions that enclose the node, innermost first. */
type Test = (node: Expr, around: readonly Expr[]) => boolean;

interface ScopeForm extends Form {
  readonly core: CoreForm;
  /** Absent where the core form says it all. */
  readonly test?: Test;
}

function scope(core: CoreForm, rule: string, ...traits: Trait[]) {
  return (id: string, words: string, test?: Test): ScopeForm => ({ id, words, rule, traits, core, test });
}

const signatureOf = (node: Expr): Node => unwrap(node.args[0]!, "where", "::");
const isNamed = (node: Expr): boolean => isFunctionDefinition(node) && isExpr(signatureOf(node), "call");
const hasParameter = (head: string) => (node: Expr) =>
  isNamed(node) && (signatureOf(node) as Expr).args.some((each) => isExpr(each, head));
const items = (node: Expr): Node[] => headerItems(node.args[0]!);
const hasTarget = (node: Expr, head: string): boolean =>
  node.head === "for" && items(node).some((item) => isExpr(item, "=") && isExpr(item.args[0], head));
const isCollected = (around: readonly Expr[]): boolean => /comprehension$/.test(around[0]?.head ?? "");
const isOutermost: Test = (node, around) =>
  (node.head === "generator" || node.head === "flatten") && !/^(flatten|generator)$/.test(around[0]?.head ?? "");

const method = scope("function", "function.definition", "scope", "header", "function", "nested");
const closure = scope("function", "function.anonymous", "scope", "header", "function", "nested");
const topLevelMethod = (rule: string): ReturnType<typeof scope> =>
  scope("function", rule, "scope", "header", "function");
const letBlock = scope("let", "let.body", "scope", "header", "nested", "block");
const loop = scope("for", "loop.fresh-body", "scope", "header", "nested", "block");
const headerless = (core: CoreForm, rule: string): ReturnType<typeof scope> =>
  scope(core, rule, "scope", "nested", "block");
const comprehension = scope("comprehension", "comprehension.body", "scope", "header", "function", "nested");

const SCOPES: readonly ScopeForm[] = [
  method("long-function", "a `function` block", (node) => node.head === "function" && isNamed(node)),
  method("short-function", "a function defined with `=`", (node) => node.head === "=" && isNamed(node)),
  method("optional-function", "a function with an optional argument", hasParameter("kw")),
  method("keyword-function", "a function with a keyword", hasParameter("parameters")),
  method("where-function", "a function with `where`", (node) => isNamed(node) && isExpr(node.args[0], "where")),
  closure("arrow", "an arrow function", (node, around) => node.head === "->" && around[0]?.head !== "do"),
  closure("anonymous-function", "an anonymous `function`", (node) => node.head === "function" && !isNamed(node)),
  closure("do-block", "a `do` block", (node, around) => node.head === "->" && around[0]?.head === "do"),
  topLevelMethod("struct.inner-constructor")(
    "constructor",
    "an inner constructor",
    (node, around) => isNamed(node) && around[1]?.head === "struct",
  ),
  scope("function", "macro.definition", "scope", "function")("macro", "a macro", (node) => node.head === "macro"),
  headerless("let", "let.body")("bare-let", "a bare `let`", (node) => node.head === "let" && items(node).length === 0),
  letBlock("let", "a `let` with one binding", (node) => node.head === "let" && items(node).length === 1),
  letBlock("comma-let", "a `let` with several bindings", (node) => node.head === "let" && items(node).length > 1),
  loop("for", "a `for` loop over one iterator", (node) => node.head === "for" && items(node).length === 1),
  loop("comma-for", "a `for` loop over several iterators", (node) => node.head === "for" && items(node).length > 1),
  loop("destructuring-for", "a `for` loop that destructures", (node) => hasTarget(node, "tuple")),
  scope("for", "loop.outer", "scope", "nested")("outer-for", "a `for outer` loop", (node) => hasTarget(node, "outer")),
  headerless("while", "loop.fresh-body")("while", "a `while` loop"),
  headerless("try", "try.blocks")("try", "a `try` block"),
  scope("catch", "try.blocks", "scope", "header", "nested", "block")("catch", "a `catch` block"),
  headerless("else", "try.else")("else", "the `else` block of a `try`"),
  headerless("finally", "try.blocks")("finally", "a `finally` block"),
  comprehension("comprehension", "a comprehension", (_, around) => around[0]?.head === "comprehension"),
  comprehension("generator", "a generator", (node, around) => isOutermost(node, around) && !isCollected(around)),
  comprehension(
    "filtered",
    "a comprehension or generator with `if`",
    (node) => node.head === "generator" && isExpr(node.args[1], "filter"),
  ),
  comprehension("flattened", "a comprehension or generator with several `for`s", (node) => node.head === "flatten"),
  comprehension(
    "product",
    "a comprehension of several dimensions",
    (node) => node.head === "generator" && node.args.length > 2,
  ),
  scope(
    "comprehension",
    "comprehension.typed",
    "scope",
    "header",
    "nested",
    "block",
  )("typed-comprehension", "a typed comprehension", (node) => node.head === "typed_comprehension"),
];

interface NameForm extends Form {
  readonly test: Test;
}

const named =
  (trait: Trait) =>
  (id: string, words: string, test: Test, rule?: string): NameForm => ({ id, words, rule, traits: [trait], test });

const isIn =
  (head: string): Test =>
  (_, around) =>
    around[0]?.head === head;

/** In the block at one of these positions of such an expression. */
function isInBlock(heads: readonly string[], ...positions: number[]): Test {
  return (_, [block, owner]) =>
    block?.head === "block" && !!owner && heads.includes(owner.head) && positions.includes(owner.args.indexOf(block));
}

const isInBegin: Test = (_, [block, owner]) => block?.head === "block" && owner?.head === "block";
const isInThen = isInBlock(["if"], 1);
const isInElse = isInBlock(["if", "elseif"], 2);
const isInElseif = isInBlock(["elseif"], 1);

/** Somewhere within the first part of such an expression, but in no block there. */
function isInHeadOf(head: string): Test {
  return (_, around) => {
    const depth = around.findIndex((each) => each.head === head || each.head === "block");
    return depth > 0 && around[depth]!.head === head && around[depth]!.args[0] === around[depth - 1];
  };
}

const assignment = named("assignment");

const ASSIGNMENTS: readonly NameForm[] = [
  assignment(
    "updating",
    "an update such as `+=`",
    ({ head }) => head !== "=" && head !== "function",
    "assign.updating",
  ),
  assignment("destructuring", "a destructuring", (node) => isExpr(node.args[0], "tuple"), "assign.destructuring"),
  assignment("chained", "a chained assignment", isIn("="), "assign.chained"),
  assignment(
    "long-definition",
    "a `function` block's definition",
    (node) => node.head === "function",
    "function.local-method",
  ),
  assignment(
    "short-definition",
    "a definition with `=`",
    (node) => node.head === "=" && isNamed(node),
    "function.local-method",
  ),
  assignment("assigned-in-begin", "an assignment in `begin`", isInBegin, "scope.begin"),
  assignment("assigned-in-if", "an assignment in the first branch of an `if`", isInThen, "scope.if"),
  assignment("assigned-in-elseif", "an assignment in an `elseif` branch", isInElseif, "scope.if"),
  assignment("assigned-in-else", "an assignment in the `else` branch of an `if`", isInElse, "scope.if"),
  assignment("assigned-in-ternary", "an assignment in `? :`", isIn("if"), "scope.if"),
  assignment("assigned-after-and", "an assignment after `&&`", isIn("&&")),
  assignment("assigned-after-or", "an assignment after `||`", isIn("||")),
  assignment("assigned-in-operand", "an assignment in an operand", isIn("call")),
  assignment("assigned-in-string", "an assignment in a string", isIn("string")),
  assignment("assigned-in-condition", "an assignment in the condition of an `if`", isInHeadOf("if"), "scope.if"),
  assignment(
    "assigned-in-while-test",
    "an assignment in the condition of a `while`",
    isInHeadOf("while"),
    "loop.header",
  ),
  assignment("assigned-in-iterator", "an assignment in the iterator of a `for`", isInHeadOf("for"), "loop.header"),
  assignment(
    "assigned-in-let-value",
    "an assignment in a value of a `let` header",
    isInHeadOf("let"),
    "let.value-scope",
  ),
];

const declaration = named("declaration");
const declared = (node: Expr): Node => node.args[0]!;
const isValued = (node: Expr, test: (target: Node) => boolean): boolean =>
  isExpr(declared(node), "=") && test((declared(node) as Expr).args[0]!);

const DECLARATIONS: readonly NameForm[] = [
  declaration(
    "declared-bare",
    "a declaration of one name without a value",
    (node) => node.args.length === 1 && declared(node).kind === "symbol",
  ),
  declaration("declared-list", "a declaration of several names", (node) => node.args.length > 1),
  declaration("declared-with-value", "a declaration with a value", (node) =>
    isValued(node, ({ kind }) => kind === "symbol"),
  ),
  declaration("declared-destructuring", "a declaration that destructures", (node) =>
    isValued(node, (target) => isExpr(target, "tuple")),
  ),
  declaration("declared-function", "a declaration that defines a function", (node) =>
    isFunctionDefinition(declared(node)),
  ),
  declaration("declared-in-begin", "a declaration in `begin`", isInBegin, "scope.begin"),
  declaration("declared-in-if", "a declaration in the first branch of an `if`", isInThen, "scope.if"),
  declaration("declared-in-elseif", "a declaration in an `elseif` branch", isInElseif, "scope.if"),
  declaration("declared-in-else", "a declaration in the `else` branch of an `if`", isInElse, "scope.if"),
];

export const FORMS: readonly Form[] = [...SCOPES, ...ASSIGNMENTS, ...DECLARATIONS];

const isAssignment = ({ head }: Expr): boolean => /^[-+*]?=$|^function$/.test(head);

/** The names that an assignment or a declaration is about. */
function subjectsOf(node: Node): Position[] {
  if (node.kind !== "expr") return [node];
  if (node.head === "local" || node.head === "global") return node.args.flatMap(subjectsOf);
  return isAssignment(node) || node.head === "call" || node.head === "where"
    ? subjectsOf(node.args[0]!)
    : patternNames(node);
}

const keyOf = (what: string, { line, column }: Position): string => `${what} ${line}:${column}`;

/** How the parts of one statement were written, which desugaring forgets. */
export class WrittenForms {
  private readonly byPlace = new Map<string, Set<Form>>();

  constructor(statement: Node) {
    this.visit(statement, []);
  }

  ofScope(construct: Construct): Form[] {
    const plain = SCOPES.filter(({ core, test }) => core === construct.form && !test);
    return [...plain, ...(this.byPlace.get(keyOf(construct.form, construct)) ?? [])];
  }

  ofName(trait: "assignment" | "declaration", name: Name): Form[] {
    return [...(this.byPlace.get(keyOf(trait, name)) ?? [])];
  }

  private visit(node: Node, around: readonly Expr[]): void {
    if (node.kind !== "expr") return;
    const fits = ({ test }: { test?: Test }): boolean => test?.(node, around) ?? false;
    for (const form of SCOPES.filter(fits)) this.note(form.core, [node], form);
    if (isAssignment(node))
      for (const form of ASSIGNMENTS.filter(fits)) this.note("assignment", subjectsOf(node), form);
    if (node.head === "local" || node.head === "global") {
      for (const form of DECLARATIONS.filter(fits)) this.note("declaration", subjectsOf(node), form);
    }
    const within = [node, ...around];
    for (const child of node.args) this.visit(child, within);
  }

  private note(what: string, places: readonly Position[], form: Form): void {
    for (const key of places.map((place) => keyOf(what, place))) {
      this.byPlace.set(key, (this.byPlace.get(key) ?? new Set<Form>()).add(form));
    }
  }
}
