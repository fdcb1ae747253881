import { Unsupported } from "../failures.js";
import { expr, type Expr, type LineNumber, type Node } from "./ast.js";

export interface CallParts {
  readonly callee: Node;
  readonly source: LineNumber;
  readonly args: readonly Node[];
}

export function callParts(call: Expr): CallParts {
  const [callee, source, ...args] = call.args;
  if (!callee || !source) throw new Unsupported("a `macrocall` without a location", call);
  return { callee, source: source.kind === "line" ? source : { kind: "line", line: 0, column: 0 }, args };
}

/** `@m(a) do x ... end` passes the function as the macro's first argument. */
export function withDoBlock(call: Expr, doExpression: Expr): Expr {
  return expr("macrocall", call.args.toSpliced(2, 0, ...doExpression.args.slice(1)), call);
}
