import { fileURLToPath } from "node:url";
import { execa } from "execa";
import { SyntaxFailure, Unsupported } from "../../../oracle/failures.js";
import * as ast from "../../../oracle/syntax/ast.js";
import { REFERENCE_SYNTAX, StatementReader, type SyntaxOptions } from "../../../oracle/syntax/index.js";

/** What a parser made of a source: its top-level statements, up to any that it refused. */
export interface Reading {
  readonly statements: readonly ast.Node[];
  readonly error: string | null;
  /** The parser declined to answer. */
  readonly unsupported?: boolean;
}

type DumpedTree = [tag: string, text: string, ...children: DumpedTree[]];

const DUMPER = fileURLToPath(new URL("dump.jl", import.meta.url));

/** One Julia process reads all the sources. */
export async function readWithJulia(julia: string, sources: readonly string[]): Promise<Reading[]> {
  const input = sources.map((source) => `${Buffer.from(source).toString("hex")}\n`).join("");
  const { stdout } = await execa(julia, ["--startup-file=no", "-O0", DUMPER], { input, lines: true });
  if (stdout.length !== sources.length) throw new Error(`Julia answered ${stdout.length} of ${sources.length} sources`);
  return stdout.map((line) => {
    const { statements, error } = JSON.parse(line) as { statements: DumpedTree[]; error: string | null };
    return { statements: statements.map(toNode), error };
  });
}

function toNode([tag, text, ...children]: DumpedTree): ast.Node {
  switch (tag) {
    case "Expr":
      return ast.expr(text, children.map(toNode));
    case "Symbol":
      return ast.symbol(text);
    case "QuoteNode":
      return ast.quoted(toNode(children[0] as DumpedTree));
    case "LineNumberNode":
      return { kind: "line", line: Number(text), column: 0 };
    case "GlobalRef": {
      const [module, name] = text.split(" ") as ["Base" | "Core", string];
      return ast.globalRef(module, name);
    }
    case "Int64":
      return ast.literal(BigInt(text));
    case "Float64":
      return ast.literal(Number(text));
    case "String":
      return ast.literal(text);
    case "Bool":
      return ast.literal(text === "true");
    case "Nothing":
      return ast.literal(null);
    default: {
      const shown = tag === "Float32" ? (text === "-0.0" ? "-0" : String(Number(text))) : text;
      return { kind: "other-literal", type: tag as ast.OtherLiteral["type"], text: shown, ...ast.NOWHERE };
    }
  }
}

export function readWithOracle(source: string, options: SyntaxOptions = REFERENCE_SYNTAX): Reading {
  const reader = new StatementReader(source, { ...options, nesting: 1000, runsBeforeExtraTokens: false });
  const statements: ast.Node[] = [];
  try {
    for (let statement = reader.next(); statement; statement = reader.next()) statements.push(statement);
    return { statements, error: null };
  } catch (error) {
    if (error instanceof SyntaxFailure) return { statements, error: error.message };
    if (error instanceof Unsupported) return { statements, error: error.what, unsupported: true };
    throw error;
  }
}
