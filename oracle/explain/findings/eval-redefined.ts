import { isExpr, isSymbol, type Node } from "../../syntax/ast.js";
import { isFunctionDefinition, lastName, unwrap } from "../../syntax/shapes.js";
import { contains } from "../../syntax/walk.js";
import type { Finding } from "../explanation.js";
import type { Overview } from "../overview.js";
import { forEachSyntax, placeOf, spanOf } from "../positions.js";
import type { Analysis } from "../statement.js";
import { isWholeProgram } from "./whole-program.js";

/** `eval(x) = v` looks like an assignment to the variable that `x` names, and is a method definition. */
export function evalRedefinitions(statement: Analysis, overview: Overview): Finding[] {
  const { written, site, occurrences, suspects } = statement;
  const findings: Finding[] = [];
  forEachSyntax(written, (node) => {
    if (node.kind !== "expr" || node.head === "->" || !isFunctionDefinition(node)) return;
    const [signature, body] = [unwrap(node.args[0]!, "where", "::"), node.args[1]];
    const [callee, ...parameters] = isExpr(signature, "call") ? signature.args : [];
    const occurrence = isSymbol(callee, "eval") ? occurrences.get(placeOf(callee)) : undefined;
    if (!occurrence || !body || (suspects.at(occurrence) && occurrence.doubt?.startsWith("`"))) return;

    const isPlain = parameters.length === 1 && takesCode(parameters[0]!);
    const isLocal = occurrence.binding === "local";
    const isRefused = !isLocal && !site.regime.switches.evalTakesMethods;
    const looksLikeAssignment = node.head === "=" && isPlain;
    const isMeant = isLocal
      ? !looksLikeAssignment
      : site.module.isBare || !(isPlain || (isRefused && isWholeProgram(statement, overview)));
    if (isMeant || forwardsToCore(body)) return;
    findings.push({
      kind: "eval-redefined",
      name: "eval",
      ...spanOf(occurrence),
      message: "this defines a method named `eval`, and assigns no other variable",
      label: isLocal
        ? "a local function, which hides the module's `eval`"
        : isRefused
          ? "an error, since the module's `eval` takes no methods"
          : "this takes over from the module's own `eval`",
      related: [],
      fix: "to assign the global that a symbol names, write `@eval $name = $value`; otherwise give the function another name",
    });
  });
  return findings;
}

/** A method for a type of the program's own leaves `eval` working. */
function takesCode(parameter: Node): boolean {
  return !isExpr(parameter, "::") || ["Any", "Expr", "Symbol"].includes(lastName(parameter.args.at(-1)!) ?? "");
}

/** As in a module's standard definition. */
function forwardsToCore(body: Node): boolean {
  return contains(body, (node) => isExpr(node, ".") && lastName(node) === "eval");
}
