import { isExpr, isSymbol, type Expr, type Node } from "../../../oracle/syntax/ast.js";
import {
  definedName,
  headerItems,
  isFunctionDefinition,
  isUpdate,
  lastName,
  patternNames,
  unwrap,
  withoutLines,
} from "../../../oracle/syntax/shapes.js";
import { featuresIn, readStatements, type Feature } from "../features.js";

/** What a program asks of an engine, apart from scope. */
export interface Usage {
  features: ReadonlySet<Feature>;
  /** Every expression in it, quoted or not. */
  expressions: readonly Expr[];
  /** The functions and macros that it calls, and does not define or assign. */
  library: ReadonlySet<string>;
  /** What it is to print. */
  stdout: string;
}

export function usageOf(source: string, stdout = ""): Usage {
  const reading = readStatements(source);
  const expressions: Expr[] = [];
  const collect = (node: Node): void => {
    if (node.kind === "quoted") collect(node.node);
    if (node.kind !== "expr") return;
    expressions.push(node);
    node.args.forEach(collect);
  };
  reading.statements.forEach(collect);
  const own = new Set(expressions.flatMap(namesDefinedBy));
  const called = expressions.flatMap(({ head, args: [callee] }) =>
    callee && (head === "call" || head === "macrocall") ? (lastName(callee) ?? []) : [],
  );
  const library = new Set(called.filter((name) => !own.has(name)));
  return { features: new Set(featuresIn(reading)), expressions, library, stdout };
}

function namesDefinedBy({ head, args: [target] }: Expr): string[] {
  if (!target || !["=", "function", "macro"].includes(head)) return [];
  return patternNames(definedName(target)).map(({ name }) => (head === "macro" ? `@${name}` : name));
}

/** Whether a program has a use for something. */
export type Need = (usage: Usage) => boolean;

export const calls =
  (name: string): Need =>
  ({ library }) =>
    library.has(name);

export const prints =
  (shape: RegExp): Need =>
  ({ stdout }) =>
    shape.test(stdout);

/** An expression with one of these heads, which passes the test. */
export const holds =
  (heads: string, test: (node: Expr) => boolean = () => true): Need =>
  ({ expressions }) => {
    const wanted = heads.split(" ");
    return expressions.some((node) => wanted.includes(node.head) && test(node));
  };

export const updates: Need = ({ expressions }) => expressions.some(({ head }) => isUpdate(head));

/** A loop or a comprehension, one of whose variables is written in this way. */
export const iteratesWith =
  (head: string): Need =>
  ({ expressions }) =>
    expressions.flatMap(iterationsOf).some((item) => isExpr(item, "=") && isExpr(item.args[0], head));

export function iterationsOf({ head, args }: Expr): readonly Node[] {
  if (head === "for") return args[0] ? headerItems(args[0]) : [];
  if (head !== "generator") return [];
  return isExpr(args[1], "filter") ? args[1].args.slice(1) : args.slice(1);
}

/** A named function, one of whose arguments is written in this way. */
export const takesArgument = (head: string): Need =>
  holds("function =", (node) => {
    const signature = isFunctionDefinition(node) ? unwrap(node.args[0]!, "where", "::") : undefined;
    return isExpr(signature, "call") && signature.args.slice(1).some((argument) => isExpr(argument, head));
  });

function isPrinting(node: Node | undefined): node is Expr {
  return isExpr(node, "call") && (isSymbol(node.args[0], "println") || isSymbol(node.args[0], "print"));
}

export const printsSeveral: Need = holds("call", (node) => isPrinting(node) && node.args.length > 2);

export const printsCaught: Need = ({ expressions }) => {
  const caught = expressions.flatMap(({ head, args: [, name] }) =>
    head === "try" && name?.kind === "symbol" ? [name.name] : [],
  );
  return expressions.some((node) => isPrinting(node) && caught.some((name) => isSymbol(node.args[1], name)));
};

export const collectsNothing: Need = holds("generator", ({ args: [body] }) => isNothing(body));

function isNothing(node: Node | undefined): boolean {
  if (isExpr(node, "block") || isExpr(node, "let")) return isNothing(withoutLines(node.args).at(-1));
  if (isExpr(node, "try")) return isNothing(node.args[0]) || isNothing(node.args[2]);
  return isPrinting(node) || isExpr(node, "for") || isExpr(node, "while") || isSymbol(node, "nothing");
}
