import { LimitExceeded, SyntaxFailure, Unsupported } from "../../oracle/failures.js";
import { DEFAULT_LIMITS } from "../../oracle/limits.js";
import { isExpr, isSymbol, type Expr, type Node } from "../../oracle/syntax/ast.js";
import { REFERENCE_SYNTAX, StatementReader, type SyntaxOptions } from "../../oracle/syntax/index.js";

/** The tags that are read off a case's syntax tree. */
export const FEATURES = {
  for: "a `for` loop",
  while: "a `while` loop",
  outer: "`for outer`",
  break: "`break` or `continue`",
  goto: "`@goto` or `@label`",
  let: "a `let` block",
  try: "a `try` block",
  if: "`if` or `? :`",
  comprehension: "a comprehension",
  generator: "a generator outside a comprehension",
  function: "a named function",
  closure: "a function of any kind inside a local scope",
  "anonymous-function": "`x -> ...` or `function (x)`",
  do: "a `do` block",
  "default-argument": "an optional positional argument",
  "keyword-argument": "a keyword argument",
  splat: "`...`",
  where: "`where`",
  local: "a `local` declaration",
  global: "a `global` declaration",
  const: "`const`",
  "type-annotation": "`::`",
  destructuring: "an assignment to a tuple of names",
  "assignment-value": "an assignment whose value is used",
  struct: "a type definition",
  module: "a module",
  import: "`using`, `import` or `export`",
  macro: "a macro definition",
  "macro-call": "a macro call",
  isdefined: "`@isdefined` or `isdefined`",
  quote: "a symbol or quoted code",
  eval: "`eval`, `@eval` or `include_string`",
  field: "a field or a qualified name",
  tuple: "a tuple",
  array: "an array literal",
  index: "indexing",
  broadcast: "broadcasting",
  string: "a string",
  interpolation: "interpolation into a string",
  float: "a floating-point literal",
  "scope-macro": "a macro that makes a scope or a closure, such as `@testset`, `@async` or `@time`",
  public: "`public`",
  "import-as": "`as` in an import",
  "const-field": "a `const` field",
  "anonymous-module": "`Module()`",
  include: "`include`",
  "main-macro": "`@main`",
  "generated-function": "`@generated`",
  "scoped-value": "a `ScopedValue`",
  "parse-error": "text that does not parse",
} as const;

export type Feature = keyof typeof FEATURES;

function table(rows: Partial<Record<Feature, string>>): Map<string, Feature> {
  return new Map(Object.entries(rows).flatMap(([tag, keys]) => keys.split(" ").map((key) => [key, tag as Feature])));
}

const BY_HEAD = table({
  for: "for",
  while: "while",
  outer: "outer",
  break: "break continue",
  let: "let",
  try: "try",
  if: "if",
  comprehension: "comprehension typed_comprehension",
  do: "do",
  "keyword-argument": "parameters",
  splat: "...",
  where: "where",
  local: "local",
  global: "global",
  const: "const",
  "type-annotation": "::",
  struct: "struct abstract primitive",
  module: "module",
  import: "using import export public",
  "import-as": "as",
  macro: "macro",
  "macro-call": "macrocall",
  quote: "quote",
  array: "vect vcat hcat ncat typed_vcat typed_hcat",
  index: "ref",
  interpolation: "string",
});

const BY_NAME = table({
  goto: "@goto @label",
  isdefined: "@isdefined isdefined",
  eval: "eval @eval include_string",
  "scope-macro": "@testset @async @spawn @task @sync @threads @elapsed @time @timed @timev @allocated",
  include: "include",
  "main-macro": "@main",
  "generated-function": "@generated",
  "scoped-value": "ScopedValue ScopedValues",
});

const SCOPE_HEADS = new Set(["for", "while", "let", "try", "generator", "macro"]);
/** An assignment directly inside one of these is a statement or a binding, not a value. */
const STATEMENT_HEADS = new Set(
  "block toplevel for let generator filter local global const macrocall quote tuple".split(" "),
);
const DOTTED_OPERATOR = /^\.[^.\w]/;
const ASSIGNMENT = /^\.?(?:[-+*/\\^%|&÷⊻]|\/\/|<<|>>>?)?=$/;

/** Wide enough to read the cases of every regime. */
const SYNTAX: SyntaxOptions = {
  ...REFERENCE_SYNTAX,
  tryElse: true,
  importAs: true,
  bareConst: "fields",
  publicNames: true,
};

/** A program's statements, as far as it parses. */
export interface Reading {
  statements: Node[];
  hasParseError: boolean;
}

export function readStatements(source: string): Reading {
  const statements: Node[] = [];
  if (source.length > DEFAULT_LIMITS.fileSize) return { statements, hasParseError: false };
  const reader = new StatementReader(source, SYNTAX);
  try {
    for (let statement = reader.next(); statement; statement = reader.next()) statements.push(statement);
  } catch (failure) {
    if (failure instanceof SyntaxFailure) return { statements, hasParseError: true };
    if (!(failure instanceof Unsupported || failure instanceof LimitExceeded)) throw failure;
  }
  return { statements, hasParseError: false };
}

/** In the order of `FEATURES`. Of a program that does not parse, those before the fault count. */
export function featuresOf(source: string): Feature[] {
  return featuresIn(readStatements(source));
}

export function featuresIn({ statements, hasParseError }: Reading): Feature[] {
  const found = new Set<Feature | undefined>(hasParseError ? ["parse-error"] : []);
  for (const statement of statements) visit(statement, undefined, false, found);
  return ALL.filter((feature) => found.has(feature));
}

const ALL = Object.keys(FEATURES) as Feature[];

function visit(node: Node, parent: Expr | undefined, inScope: boolean, found: Set<Feature | undefined>): void {
  if (node.kind !== "expr") {
    found.add(leafFeature(node, parent));
    return;
  }
  found.add(BY_HEAD.get(node.head)).add(shapeFeature(node, parent));
  const definition = definitionKind(node);
  if (definition) {
    // The arrow under a `do` is the parser's own.
    if (parent?.head !== "do") found.add(definition);
    if (inScope) found.add("closure");
    visitSignature(node.args[0], inScope, found);
    for (const body of node.args.slice(1)) visit(body, node, true, found);
    return;
  }
  if (ASSIGNMENT.test(node.head) && parent && !STATEMENT_HEADS.has(parent.head)) found.add("assignment-value");
  const opensScope = SCOPE_HEADS.has(node.head);
  for (const child of node.args) visit(child, node, inScope || opensScope, found);
}

function leafFeature(node: Node, parent: Expr | undefined): Feature | undefined {
  if (node.kind === "symbol") return DOTTED_OPERATOR.test(node.name) ? "broadcast" : BY_NAME.get(node.name);
  if (node.kind === "quoted") return parent?.head === "." ? leafFeature(node.node, parent) : "quote";
  if (node.kind !== "literal") return undefined;
  return typeof node.value === "string" ? "string" : typeof node.value === "number" ? "float" : undefined;
}

/** The features of heads that mean different things in different places. */
function shapeFeature(node: Expr, parent: Expr | undefined): Feature | undefined {
  switch (node.head) {
    case "generator":
      return parent && /comprehension$|^flatten$|^generator$/.test(parent.head) ? undefined : "generator";
    case "flatten":
      return parent && /comprehension$|^generator$/.test(parent.head) ? undefined : "generator";
    case "public":
      return "public";
    case "call":
      return isSymbol(node.args[0], "Module") ? "anonymous-module" : undefined;
    case "struct":
      return isExpr(node.args[2], "block") && node.args[2].args.some((field) => isExpr(field, "const"))
        ? "const-field"
        : undefined;
    case "kw":
      return "keyword-argument";
    case ".":
      if (isExpr(node.args[1], "tuple")) return "broadcast";
      return isSymbol(node.args[0], ".") || /^(using|import|as|:)$/.test(parent?.head ?? "") ? undefined : "field";
    case "tuple":
      if (parent?.head === ".") return undefined;
      return parent?.head === "=" && parent.args[0] === node ? "destructuring" : "tuple";
    default:
      return DOTTED_OPERATOR.test(node.head) ? "broadcast" : undefined;
  }
}

function bareSignature(node: Node | undefined): Node | undefined {
  return isExpr(node, "where") || isExpr(node, "::") ? bareSignature(node.args[0]) : node;
}

function definitionKind({ head, args }: Expr): "function" | "anonymous-function" | undefined {
  const signature = bareSignature(args[0]);
  if (head === "->" || (head === "function" && isExpr(signature, "tuple"))) return "anonymous-function";
  return head === "function" || (head === "=" && isExpr(signature, "call")) ? "function" : undefined;
}

/** In a signature, parentheses are no tuple and `name = value` is a default. */
function visitSignature(node: Node | undefined, inScope: boolean, found: Set<Feature | undefined>): void {
  if (node?.kind !== "expr") return;
  found.add(BY_HEAD.get(node.head));
  if (node.head === "where" || node.head === "::") {
    for (const type of node.args.slice(1)) visit(type, node, inScope, found);
    return visitSignature(node.args[0], inScope, found);
  }
  for (const argument of node.head === "call" || node.head === "tuple" ? node.args : [node]) {
    if (isExpr(argument, "tuple")) found.add("destructuring");
    else if (!isExpr(argument, "kw") && !isExpr(argument, "=")) visit(argument, node, inScope, found);
    else {
      found.add("default-argument");
      for (const part of argument.args) visit(part, argument, true, found);
    }
  }
}
