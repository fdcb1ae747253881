import { isExpr, type Node } from "../../syntax/ast.js";
import { contains } from "../../syntax/walk.js";
import { missingImportAdvice } from "../causes/missing-import.js";
import type { Finding } from "../explanation.js";
import { isCertain, spotOf, type Overview, type Sighting } from "../overview.js";
import type { Analysis } from "../statement.js";
import { isWholeProgram } from "./whole-program.js";

/** Base's types, its operators, and the functions that Base or syntax calls on a program's behalf. */
const MADE_FOR_EXTENDING =
  /^(?:[A-Z].*|[^\p{L}_@].*|show|iterate|length|size|eltype|getindex|setindex!|firstindex|lastindex|getproperty|setproperty!|hash|isequal|isless|convert|promote_rule|zero|one|showerror)$/u;

/** A function for one of the program's own types takes such a name of Base's, and does not import it. */
export function missingImports(statement: Analysis, overview: Overview): Finding[] {
  const { module, regime } = statement.site;
  return overview.in(statement).flatMap((definition) => {
    const { name, hides, from = [] } = definition.occurrence;
    const isFirst = definition.defines === "function" && overview.globalDefinition(definition) === definition;
    if (!isFirst || !MADE_FOR_EXTENDING.test(name) || !isCertain(definition)) return [];
    if (module.doubts.about(name) || !isWholeProgram(statement, overview) || !takesOwnType(definition, overview))
      return [];
    if (hides) return { kind: "missing-import", ...missingImportAdvice(definition, hides) };

    const isExtendedUnasked =
      regime.switches.constants === "rebind" && overview.importsOf(name, module.path).length === 0;
    if (!isExtendedUnasked || from.length !== 1) return [];
    return {
      kind: "missing-import",
      ...missingImportAdvice(definition, from[0]!),
      message: `this extends the constructor of ${from[0]}.${name} without importing it, and so Julia warns`,
      label: "earlier releases make a new function here, unless the type has been used",
    };
  });
}

function takesOwnType(definition: Sighting, overview: Overview): boolean {
  const signature = spotOf(definition)?.parent?.node;
  const isOwnType = (node: Node): boolean => {
    const type = node.kind === "symbol" ? overview.at(definition.statement, node) : undefined;
    return type !== undefined && overview.globalDefinition(type)?.defines === "type";
  };
  return isExpr(signature, "call") && signature.args.slice(1).some((parameter) => contains(parameter, isOwnType));
}
