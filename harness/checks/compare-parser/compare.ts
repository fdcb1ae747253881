import { DEFAULT_LIMITS } from "../../../oracle/limits.js";
import { syntaxOptions } from "../../../oracle/regimes/syntax-options.js";
import { isExpr, type Node } from "../../../oracle/syntax/ast.js";
import { toSExpression } from "../../../oracle/syntax/s-expression.js";
import { readWithJulia, readWithOracle, type Reading } from "./readings.js";
import { regimeOf } from "./samples.js";

export interface Sample {
  readonly name: string;
  readonly source: string;
}

export interface Difference {
  readonly name: string;
  readonly julia: string;
  readonly oracle: string;
}

export interface Comparison {
  /** Top-level statements that Julia accepted. Each statement of a module counts. */
  statements: number;
  equalStatements: number;
  /** Sources in which Julia refused a statement. */
  refusals: number;
  equalRefusals: number;
  /** Sources on which the oracle declined to answer. */
  unsupported: number;
  differences: Difference[];
}

export async function compareParsers(julia: string, samples: readonly Sample[]): Promise<Comparison> {
  const sources = samples.map(({ source }) => source);
  const readings = await readWithJulia(julia, sources);
  const options = syntaxOptions(await regimeOf(julia), DEFAULT_LIMITS);
  const total: Comparison = {
    statements: 0,
    equalStatements: 0,
    refusals: 0,
    equalRefusals: 0,
    unsupported: 0,
    differences: [],
  };
  samples.forEach(({ name, source }, index) =>
    tally(total, name, readings[index] as Reading, readWithOracle(source, options)),
  );
  return total;
}

function tally(total: Comparison, name: string, julia: Reading, oracle: Reading): void {
  const expected = julia.statements.flatMap(showStatements);
  const actual = oracle.statements.flatMap(showStatements);
  const equal = expected.filter((statement, index) => statement === actual[index]).length;
  const sameEnd = expected.length === actual.length && (julia.error === null) === (oracle.error === null);
  total.statements += expected.length;
  total.equalStatements += equal;
  if (julia.error !== null) total.refusals++;
  if (oracle.unsupported && equal === actual.length) {
    total.unsupported++;
  } else if (sameEnd && equal === expected.length) {
    if (julia.error !== null) total.equalRefusals++;
  } else {
    const first = expected.findIndex((statement, index) => statement !== actual[index]);
    const index = first < 0 ? expected.length : first;
    total.differences.push({ name, julia: expected[index] ?? ending(julia), oracle: actual[index] ?? ending(oracle) });
  }
}

function ending({ error }: Reading): string {
  return error === null ? "the end" : `error: ${error}`;
}

/** A module would otherwise be a single statement. Its lines join the header, so that nothing goes uncompared. */
function showStatements(node: Node): string[] {
  if (!isExpr(node, "module") || !isExpr(node.args[2], "block")) return [toSExpression(node)];
  const body = node.args[2].args;
  const outline = body.map((child) => (child.kind === "line" ? toSExpression(child) : "_"));
  const header = ["module", ...node.args.slice(0, 2).map(toSExpression), ...outline].join(" ");
  return [header, ...body.filter((child) => child.kind !== "line").flatMap(showStatements)];
}
