import { isExpr, type Expr, type Node } from "../syntax/ast.js";
import { isFunctionDefinition, lastName } from "../syntax/shapes.js";
import { macroNameOf } from "./macros.js";
import { forEachSyntax } from "./positions.js";
import type { Analysis } from "./statement.js";

/** Every name that code spells, quoted or not. A function that is only called is left out: nothing binds it there. */
export function spelledNames(code: Node, names = new Set<string>()): Set<string> {
  if (code.kind === "symbol") names.add(code.name);
  if (code.kind === "quoted") spelledNames(code.node, names);
  if (code.kind !== "expr") return names;
  const [first] = code.args;
  if (isFunctionDefinition(code) && first)
    forEachSyntax(first, (node) => void (node.kind === "symbol" && names.add(node.name)));
  const skipsFirst = code.head === "macrocall" || (code.head === "call" && first?.kind === "symbol");
  const parts = code.head === "." && code.args[1]?.kind === "quoted" ? [first!] : code.args.slice(skipsFirst ? 1 : 0);
  for (const part of parts) spelledNames(part, names);
  return names;
}

function holds(code: Node, test: (node: Node) => boolean): boolean {
  if (test(code)) return true;
  return code.kind === "quoted"
    ? holds(code.node, test)
    : code.kind === "expr" && code.args.some((part) => holds(part, test));
}

const RUNS_CODE = new Set(["eval", "include", "include_string", "evalfile"]);
const SETS_GLOBAL = new Set(["setglobal!", "setglobalonce!"]);
const MAKES_NAMES = new Set(["Symbol", "parse", ...RUNS_CODE]);

function calleeName(node: Node): string {
  return (isExpr(node, "call") && node.args[0] && lastName(node.args[0])) || "";
}

/** Whether code can come up with names that it does not spell. */
export function mayInventNames(code: Node): boolean {
  return holds(code, (node) => MAKES_NAMES.has(calleeName(node)));
}

/** The names that evaluating a quotation can define, or undefined for any. */
function namesDefinedBy(code: Node | undefined): Set<string> | undefined {
  if (!code) return undefined;
  const isOpen = (node: Node): boolean => {
    if (node.kind !== "expr") return false;
    if (node.head === "$" || RUNS_CODE.has(calleeName(node))) return true;
    // What is interpolated into the value of an assignment is taken to be a value.
    return (node.head === "=" ? node.args.slice(0, 1) : node.args).some(isOpen);
  };
  return isOpen(code) ? undefined : spelledNames(code);
}

function quotedCode(node: Node | undefined): Node | undefined {
  return node?.kind === "quoted" ? node.node : isExpr(node, "quote") ? node.args[0] : undefined;
}

/** Notes the globals that `eval`, `include` and their like may define. In a function, they may run at any later time. */
export function recordUnseenCode(
  { written, site }: Analysis,
  moduleNames: ReadonlySet<string>,
  seen: ReadonlySet<Node>,
): void {
  const { module, text } = site;
  const note = (at: Expr, what: string, isHere: boolean, names: Iterable<string> | undefined): void =>
    (isHere ? module.doubts : module.program.doubts).add(`${what} on ${text.describeLine(at)}`, names);

  const isModule = (node: Node): boolean =>
    isExpr(node, "macrocall") ? macroNameOf(node) === "@__MODULE__" : moduleNames.has(lastName(node) ?? "");

  const visit = (node: Node): boolean => {
    if (node.kind !== "expr") return true;
    const [first, second] = node.args;
    const callee = calleeName(node);
    if (node.head === "module" || node.head === "toplevel" || seen.has(node)) return false;
    if (isFunctionDefinition(node) && second) {
      forEachSyntax(second, visit);
      return false;
    }
    if (node.head === "macrocall" && macroNameOf(node) === "@eval") {
      note(node, "`@eval`", node.args.length === 3, namesDefinedBy(node.args.at(-1)));
    } else if (RUNS_CODE.has(callee)) {
      const isHere = first?.kind === "symbol" && node.args.length === 2;
      note(node, `\`${callee}\``, isHere, callee === "eval" ? namesDefinedBy(quotedCode(node.args.at(-1))) : undefined);
    } else if (SETS_GLOBAL.has(callee) || (callee === "setproperty!" && isModule(second ?? node))) {
      note(node, `\`${callee}\``, false, namesDefinedBy(quotedCode(node.args[2])));
    } else if (node.head === "=" && isExpr(first, ".") && isModule(first.args[0]!)) {
      note(node, "the assignment", false, namesDefinedBy(quotedCode(first.args[1])));
    } else {
      // Passed as a value, as in `foreach(eval, definitions)`.
      const passed =
        node.head === "call" ? node.args.slice(1) : node.head === "." && isExpr(second, "tuple") ? [first!] : [];
      const runner = passed.map((each) => lastName(each) ?? "").find((name) => RUNS_CODE.has(name));
      if (runner) note(node, `\`${runner}\``, false, undefined);
    }
    return true;
  };
  forEachSyntax(written, visit);
}
