import { LimitExceeded, SyntaxFailure, Unsupported } from "../../failures.js";
import { isBaseExport, isCoreExport } from "../../regimes/base-names.js";
import { REGIMES } from "../../regimes/index.js";
import { isExpr, literal, type Expr, type Node, type Sym } from "../../syntax/ast.js";
import { parseProgram } from "../../syntax/index.js";
import { printProgram } from "../../syntax/print/index.js";
import { arg, definedName, isFunctionDefinition, isSignature, isUpdate } from "../../syntax/shapes.js";
import { contains, containsHead, mapArguments } from "../../syntax/walk.js";
import { FUNCTION, type Mistake } from "../mistake.js";

// The mistakes of engines that compile a whole program before they run any of it.

/** With these, what a program defines cannot be read off its text. */
const OPAQUE = /\b(macro|using|import|eval|include_string|baremodule|module|export|public|setglobal)\b|@(?!isdefined)/;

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

const BINDS_FIRST = new Set(["=", "kw", "function", "->", "let", "abstract", "primitive"]);
const BINDS_ALL = new Set(["local", "global", "struct", "where"]);

/** The names written in code, apart from those that it only quotes or hands to a macro. */
function symbolsIn(node: Node | undefined): Sym[] {
  if (node?.kind === "symbol") return [node];
  return node?.kind === "expr" && node.head !== "quote" && node.head !== "macrocall"
    ? node.args.flatMap(symbolsIn)
    : [];
}

/** At least the names that code binds. With `globalsOnly`, functions that declare no global give just their own names. */
function boundIn(node: Node, globalsOnly: boolean): Sym[] {
  if (node.kind !== "expr") return [];
  if (globalsOnly && isFunctionDefinition(node) && !containsHead(node, ["global"]))
    return isExpr(node, "->") ? [] : symbolsIn(definedName(arg(node, 0)));
  if (BINDS_ALL.has(node.head)) return symbolsIn(node);
  const bindsFirst = BINDS_FIRST.has(node.head) || isUpdate(node.head);
  const target = bindsFirst ? node.args[0] : node.head === "try" ? node.args[1] : undefined;
  return [...symbolsIn(target), ...node.args.flatMap((part) => boundIn(part, globalsOnly))];
}

function namesBoundIn(statements: readonly Node[], globalsOnly: boolean): Set<string> {
  return new Set(statements.flatMap((statement) => boundIn(statement, globalsOnly)).map(({ name }) => name));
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
  const globals = namesBoundIn(statements, true);
  for (const statement of statements) {
    const own = namesBoundIn([statement], false);
    const found = symbolsIn(statement).find(({ name }) => !own.has(name) && !globals.has(name) && !isProvided(name));
    if (found) return [found, ...statements];
  }
  return undefined;
}

const UNSCOPED = new Set(["block", "toplevel", "if", "elseif"]);

/** Takes out the methods that stand outside every scope and that `take` accepts. */
function withoutMethods(node: Node, take: (method: Expr) => boolean): Node {
  if (node.kind !== "expr") return node;
  if (isFunctionDefinition(node) && isSignature(node.args[0]) && take(node)) return literal(null, node);
  return UNSCOPED.has(node.head) ? mapArguments(node, (part) => withoutMethods(part, take)) : node;
}

/** Moves methods to the front, unless their signatures need something that the program makes. */
function hoistMethods(statements: Node[]): Node[] | undefined {
  const made = namesBoundIn(
    statements.map((statement) => withoutMethods(statement, () => true)),
    true,
  );
  const isOwnType = (node: Node): boolean =>
    (isExpr(node, "::") || isExpr(node, "<:")) && symbolsIn(node.args.at(-1)).some(({ name }) => made.has(name));
  const methods: Expr[] = [];
  const take = (method: Expr): boolean => {
    const name = definedName(arg(method, 0));
    if (name.kind !== "symbol" || made.has(name.name) || contains(arg(method, 0), isOwnType)) return false;
    methods.push(method);
    return true;
  };
  const rest = statements.map((statement) => withoutMethods(statement, take));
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
