import { SyntaxFailure } from "../failures.js";
import { expr, literal, type Node } from "./ast.js";
import { fail } from "./cursor.js";
import { REFERENCE_SYNTAX, type SyntaxOptions } from "./options.js";
import { StatementReader } from "./reader.js";

export { REFERENCE_SYNTAX, type SyntaxFeatures, type SyntaxOptions } from "./options.js";
export { StatementReader } from "./reader.js";

/** Every top-level statement of a program. */
export function parseProgram(source: string, options: SyntaxOptions = REFERENCE_SYNTAX): Node[] {
  const reader = new StatementReader(source, options);
  const statements: Node[] = [];
  for (let statement = reader.next(); statement; statement = reader.next()) statements.push(statement);
  return statements;
}

/** As `Meta.parse`: `nothing` for no code, an `incomplete` expression if it stops short, and an error for a second line. */
export function parseExpression(source: string, options: SyntaxOptions = REFERENCE_SYNTAX): Node {
  const reader = new StatementReader(source, { ...options, runsBeforeExtraTokens: false });
  try {
    const node = reader.next() ?? literal(null, { line: 1, column: 1 });
    if (reader.offset < source.length) fail("extra token after end of expression", reader.position);
    return node;
  } catch (error) {
    if (!(error instanceof SyntaxFailure) || !error.message.startsWith("incomplete:")) throw error;
    return expr("incomplete", [literal(error.message, error.at)], error.at);
  }
}
