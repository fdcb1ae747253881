import { expr, isExpr, symbol, type Node, type Position } from "../../syntax/ast.js";
import { contains, mentions } from "../../syntax/walk.js";
import { describeOwner } from "../describe.js";
import { evalsIn, globalsIn, type Eval } from "../evals.js";
import type { Finding } from "../explanation.js";
import { isLocal, mentionsIn } from "../mentions.js";
import { isCertain, pointTo, type Overview, type Sighting } from "../overview.js";
import { tryEdit } from "../remedies.js";
import { replacing } from "../spots.js";
import type { Analysis } from "../statement.js";

/** Code for `eval` names a local that is in reach of the call, and gets the global. */
export function evalsOfLocals(statement: Analysis, overview: Overview): Finding[] {
  const evals = evalsIn(statement, overview);
  const locals = new Set(
    evals.length > 0
      ? overview
          .in(statement)
          .filter(({ occurrence }) => occurrence.madeAt)
          .map(({ occurrence }) => occurrence.name)
      : [],
  );
  return evals.flatMap((call) =>
    call.codes.flatMap((code) => {
      if (!contains(code, (node) => node.kind === "symbol" && locals.has(node.name))) return [];
      const uses = globalsIn(code, statement).filter(({ name }) => locals.has(name.name));
      return [...new Set(uses.map(({ name }) => name.name))].flatMap((name) => {
        // Whoever interpolates a name knows that the two are apart.
        const local = !interpolates(code, name) && localAt(call, name, statement, overview);
        const own = uses.filter((each) => each.name.name === name);
        if (!local || own.some(({ use, defines }) => use === "declare" || defines)) return [];
        const isAssigned = own.some(({ use }) => use === "write");
        return findingFor(call, local, own[0]!.name, isAssigned, code);
      });
    }),
  );
}

function interpolates(code: Node, name: string): boolean {
  return contains(code, (node) => isExpr(node, "$") && mentions(node, name));
}

/** The maker of the local that a name would mean in place of the call. */
function localAt({ spot }: Eval, name: string, statement: Analysis, overview: Overview): Sighting | undefined {
  const probe = symbol(name, { line: 0, column: -1 });
  const fixed = tryEdit(statement, replacing(spot, expr("block", [probe, spot.node], spot.node)));
  const found = fixed && mentionsIn(fixed.lambda).find((mention) => mention.name.column === probe.column)?.name;
  const maker = found && isLocal(found) ? overview.at(statement, found.variable.at) : undefined;
  return maker && isCertain(maker) ? maker : undefined;
}

function findingFor({ spot, callee }: Eval, local: Sighting, at: Position, isAssigned: boolean, code: Node): Finding {
  const { name, scope } = local.occurrence;
  const { text, module } = local.statement.site;
  const { line, column } = spot.node;
  const span = text.spanOf({ ...at, name }) ?? { line, column, length: callee.length };
  const isInterpolable = at.line > 0 && code.kind !== "symbol";
  return {
    kind: "eval-of-local",
    name,
    line: span.line,
    column: span.column,
    length: span.length,
    message: `\`${callee}\` runs code in the global scope of ${module.path}, and cannot see the local \`${name}\``,
    label: `${isAssigned ? "assigns" : "means"} the global \`${name}\``,
    related: pointTo(local, `this \`${name}\` is local to ${describeOwner(scope)}`, local.statement),
    fix: isAssigned
      ? `no \`eval\` can assign a local: write \`${name} = ...\` outside it`
      : isInterpolable
        ? `write \`$${name}\` to put the local's value into the code`
        : "use the local itself, or keep such values in a `Dict` and look them up by name",
  };
}
