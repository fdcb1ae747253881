import { Unsupported } from "../failures.js";
import { expr, isExpr, symbol, type Expr, type Node } from "../syntax/ast.js";
import { itemsOf } from "../syntax/shapes.js";
import { mapArguments } from "../syntax/walk.js";

/** What the rewriting knows at a point of its single pass, in source order. */
interface Knowledge {
  /** Whether the point is inside a loop, `let` or `try`. */
  readonly inBlock: boolean;
  /** Names that the statement has assigned or declared global so far. */
  readonly globals: Set<string>;
  /** Names that a `let`, a `catch` or a `local` has shielded so far. */
  readonly shielded: Set<string>;
  readonly isOwnedGlobal: (name: string) => boolean;
}

const ASSIGNMENTS = new Set("= += -= *= /= //= \\= ^= ÷= %= <<= >>= >>>= |= &= ⊻= $=".split(" "));
/** The forms that it looks through. Any other, a function or a macro call included, is left as it is. */
const TRANSPARENT = new Set("block if elseif toplevel call comparison && || ref".split(" "));

/**
 * What SoftGlobalScope.jl does to a notebook's statement before Julia 1.5: it puts `global` before each assignment
 * to a known global in the body of a loop, `let` or `try`. It works on the unexpanded text and knows no scope rule.
 */
export function rewriteForNotebook(statement: Node, isOwnedGlobal: (name: string) => boolean): Node {
  return rewrite(statement, { inBlock: false, globals: new Set(), shielded: new Set(), isOwnedGlobal });
}

function rewrite(node: Node, known: Knowledge): Node {
  if (node.kind !== "expr" || !node.args[0]) return node;
  if (TRANSPARENT.has(node.head)) return mapArguments(node, (part) => rewrite(part, known));
  if (ASSIGNMENTS.has(node.head)) return rewriteAssignment(node, node.args[0], known);
  switch (node.head) {
    case "for":
      return mapArguments(node, (part, index) =>
        index === 0 ? rewriteHeader(part, branch(known, known.inBlock)) : rewrite(part, branch(known, true)),
      );
    case "while":
      return mapArguments(node, (part, index) => rewrite(part, branch(known, index > 0 || known.inBlock)));
    case "let": {
      const inBody = branch(known, true);
      remember(inBody.shielded, node.args[0]);
      return mapArguments(node, (part, index) =>
        index === 0 ? rewriteHeader(part, branch(known, true)) : rewrite(part, inBody),
      );
    }
    case "try":
      return rewriteTry(node, known);
    case "tuple":
      return mapArguments(node, (part) =>
        part.kind === "expr" && ASSIGNMENTS.has(part.head) ? rewriteValue(part, known) : rewrite(part, known),
      );
    case "kw":
      return rewriteValue(node, known);
    case "global":
    case "local":
      for (const declared of node.args) remember(node.head === "global" ? known.globals : known.shielded, declared);
      return node;
    default:
      return node;
  }
}

/** What is learnt inside a block is forgotten after it. */
function branch(known: Knowledge, inBlock: boolean): Knowledge {
  return { ...known, inBlock, globals: new Set(known.globals), shielded: new Set(known.shielded) };
}

function namesIn(target: Node | undefined): string[] {
  if (target?.kind === "symbol") return [target.name];
  if (isExpr(target, "=") || isExpr(target, "::")) return namesIn(target.args[0]);
  return isExpr(target, "tuple") || isExpr(target, "block") ? target.args.flatMap(namesIn) : [];
}

function remember(names: Set<string>, target: Node): void {
  for (const name of namesIn(target)) names.add(name);
}

function needsGlobal(name: string, known: Knowledge): boolean {
  return !known.shielded.has(name) && (known.globals.has(name) || known.isOwnedGlobal(name));
}

function rewriteValue(assignment: Expr, known: Knowledge): Expr {
  return mapArguments(assignment, (part, index) => (index === 0 ? part : rewrite(part, known)));
}

function rewriteAssignment(assignment: Expr, target: Node, known: Knowledge): Node {
  if (!known.inBlock) {
    if (assignment.head === "=") remember(known.globals, target);
    return assignment;
  }
  if (isExpr(target, "call")) return assignment;
  if (target.kind === "symbol" && needsGlobal(target.name, known)) {
    return expr("global", [rewriteValue(assignment, known)], assignment);
  }
  const rewritten = mapArguments(assignment, (part) => rewrite(part, known));
  const names = isExpr(target, "tuple") ? namesIn(target).filter((name) => needsGlobal(name, known)) : [];
  if (names.length === 0) return rewritten;
  // These symbols are not the user's, so they have no position.
  const declared = names.map((name) => symbol(name));
  return expr("block", [expr("global", declared, assignment), rewritten], assignment);
}

/** The header of a `for` or `let`. Each binding shields its name from the right-hand sides after it. */
function rewriteHeader(header: Node, known: Knowledge): Node {
  if (!itemsOf(header).every((binding) => binding.kind === "symbol" || isExpr(binding, "="))) {
    throw new Unsupported("a header that SoftGlobalScope rejects", header);
  }
  const rewriteBinding = (binding: Node): Node => {
    if (!isExpr(binding, "=")) return binding;
    const rewritten = rewriteValue(binding, known);
    remember(known.shielded, binding);
    return rewritten;
  };
  return isExpr(header, "block") ? mapArguments(header, rewriteBinding) : rewriteBinding(header);
}

function rewriteTry(node: Expr, known: Knowledge): Node {
  const caught = node.args[1];
  return mapArguments(node, (part, index) => {
    if (index !== 2 || caught?.kind !== "symbol") return rewrite(part, branch(known, true));
    // The catch variable, and any `local` of a catch block that has one, stay shielded after the `try`.
    known.shielded.add(caught.name);
    return rewrite(part, { ...branch(known, true), shielded: known.shielded });
  });
}
