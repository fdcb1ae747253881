import { LimitExceeded, SyntaxFailure, Unsupported } from "../../failures.js";
import { isBaseExport, isCoreExport } from "../../regimes/base-names.js";
import { REGIMES } from "../../regimes/index.js";
import { isExpr, literal, type Expr, type Node } from "../../syntax/ast.js";
import { parseProgram } from "../../syntax/index.js";
import { printProgram } from "../../syntax/print/index.js";
import { arg, definedName, isFunctionDefinition, isSignature, isUpdate } from "../../syntax/shapes.js";
import { contains, containsHead, mapArguments, mentions } from "../../syntax/walk.js";
import { FUNCTION, type Mistake } from "../mistake.js";

// The mistakes of engines that compile a whole program before they run any of it.

/** With these, what a program defines cannot be read off its text. */
const OPAQUE = /\b(macro|using|import|eval|include_string|baremodule|module|setglobal)\b|@(enum|kwdef)/;

const MOST_KEPT = 5000;

/** `change` gives new statements, or nothing to leave the program alone. A diagnosis asks about one program many times. */
function rewritingProgram(change: (statements: Node[]) => Node[] | undefined): (source: string) => string {
  const known = new Map<string, string>();
  return (source) => {
    let rewritten = known.get(source);
    if (rewritten !== undefined) return rewritten;
    const changed = !OPAQUE.test(source) && change(readable(source));
    rewritten = changed ? printProgram(changed) : source;
    if (known.size === MOST_KEPT) known.clear();
    known.set(source, rewritten);
    return rewritten;
  };
}

function readable(source: string): Node[] {
  try {
    return parseProgram(source);
  } catch (failure) {
    if (failure instanceof SyntaxFailure || failure instanceof Unsupported || failure instanceof LimitExceeded)
      return [];
    throw failure;
  }
}

const BINDS_FIRST = new Set(["=", "kw", "function", "->", "let", "abstract", "primitive", "symboliclabel"]);
const BINDS_ALL = new Set(["local", "global", "struct", "where"]);

/** Adds at least the names that code binds, in the expressions that `enter` allows. */
function addBound(node: Node, names: Set<string>, enter: (node: Expr) => boolean): Set<string> {
  if (node.kind !== "expr") return names;
  const addAll = (part: Node | undefined): void =>
    void (part && contains(part, (each) => each.kind === "symbol" && !names.add(each.name)));
  if (!enter(node)) addAll(isExpr(node, "->") ? undefined : definedName(arg(node, 0)));
  else if (BINDS_ALL.has(node.head)) addAll(node);
  else if (BINDS_FIRST.has(node.head) || isUpdate(node.head)) addAll(node.args[0]);
  else if (node.head === "try") addAll(node.args[1]);
  if (enter(node) || containsHead(node, ["global"])) for (const part of node.args) addBound(part, names, enter);
  return names;
}

const WORDS = new Set(["begin", "end", "new", "ccall", "include", "Main", "Base", "Core"]);

function isProvided(name: string): boolean {
  return (
    !/^\p{L}/u.test(name) ||
    WORDS.has(name) ||
    REGIMES.some((each) => isBaseExport(name, each) || isCoreExport(name, each))
  );
}

/** Puts first a read of the first name that nothing could define. */
function readUndefinedFirst(statements: Node[]): Node[] | undefined {
  const globals = new Set<string>();
  for (const statement of statements) addBound(statement, globals, (node) => !isFunctionDefinition(node));
  for (const statement of statements) {
    const own = addBound(statement, new Set(), () => true);
    let found: Node | undefined;
    const isUndefined = (node: Node): boolean => {
      if (node.kind === "symbol" && !own.has(node.name) && !globals.has(node.name) && !isProvided(node.name))
        found = node;
      return found !== undefined;
    };
    if (contains(statement, isUndefined, ({ head }) => head !== "macrocall" && head !== "quote"))
      return [found!, ...statements];
  }
  return undefined;
}

const UNSCOPED = new Set(["block", "toplevel", "if", "elseif"]);

/** Moves to the front the methods that stand outside every scope, unless they need something that the program makes. */
function hoistMethods(statements: Node[]): Node[] | undefined {
  const made = new Set<string>();
  const isMethod = (node: Node): node is Expr =>
    node.kind === "expr" && isFunctionDefinition(node) && isSignature(node.args[0]);
  const withoutMethods = (node: Node, take: (method: Expr) => boolean): Node => {
    if (isMethod(node) && take(node)) return literal(null, node);
    return node.kind === "expr" && UNSCOPED.has(node.head)
      ? mapArguments(node, (part) => withoutMethods(part, take))
      : node;
  };
  for (const each of statements)
    addBound(
      withoutMethods(each, () => true),
      made,
      (node) => !isFunctionDefinition(node),
    );
  const needsProgram = (signature: Node): boolean =>
    contains(
      signature,
      (part) =>
        (isExpr(part, "::") || isExpr(part, "<:")) && [...made].some((name) => mentions(part.args.at(-1)!, name)),
    );

  const methods: Expr[] = [];
  const rest = statements.map((statement) =>
    withoutMethods(statement, (method) => {
      const name = definedName(arg(method, 0));
      return (
        name.kind === "symbol" && !made.has(name.name) && !needsProgram(arg(method, 0)) && methods.push(method) > 0
      );
    }),
  );
  return methods.some((method, index) => method !== statements[index]) ? [...methods, ...rest] : undefined;
}

export const PROGRAMS: readonly Mistake[] = [
  {
    id: "global-methods-hoisted",
    summary: "you define all global methods before the program runs, so the last one wins everywhere",
    rule: "function.definition",
    needs: FUNCTION,
    program: rewritingProgram(hoistMethods),
  },
  {
    id: "undefined-names-fail-early",
    summary: "a name that nothing defines fails your programs before they run, even where it is never reached",
    rule: "name.undefined",
    needs: /./,
    program: rewritingProgram(readUndefinedFirst),
  },
];
