import { clashAdvice } from "../causes/import-clash.js";
import type { Finding } from "../explanation.js";
import { isCertain, isWrite, spotOf, type Overview, type Sighting } from "../overview.js";
import { toSExpression } from "../../syntax/s-expression.js";
import type { Analysis } from "../statement.js";
import { isWholeProgram } from "./whole-program.js";

/** A statement's first read of a name that two used modules export, each as its own. */
export function importClashes(statement: Analysis, overview: Overview): Finding[] {
  const seen = new Set<string>();
  return overview.in(statement).flatMap((read) => {
    const { name, use } = read.occurrence;
    const { lenders, rivals } = overview.loanOf(read);
    if (use !== "read" || rivals.length < 2 || !isCertain(read) || seen.has(name)) return [];
    seen.add(name);
    // A part of Base exports what Base does.
    if (rivals.some((path) => path === "Base" || path === "Core") && !isWholeProgram(statement, overview)) return [];
    const values = rivals.map((path) => identityOf(path, overview.ofGlobal(name, path).find(isWrite)));
    if (values.includes(undefined) || new Set(values).size < values.length) return [];
    return { kind: "import-clash", ...clashAdvice(read, rivals, lenders.length === 1 ? lenders[0] : undefined) };
  });
}

/** Constants with one value do not clash. This tells values apart, and is undefined for one that the text does not show. */
function identityOf(module: string, definition: Sighting | undefined): string | undefined {
  if (definition?.defines !== "constant") return module;
  const value = spotOf(definition)?.parent?.node.args[1];
  return value?.kind === "literal" ? toSExpression(value) : undefined;
}
