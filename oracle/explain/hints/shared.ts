import { isExpr, type Position } from "../../syntax/ast.js";
import type { Examined } from "../examine.js";
import type { Finding, FindingKind, Span } from "../explanation.js";
import { macroNameOf } from "../macros.js";
import type { Sighting } from "../overview.js";
import { byPosition, forEachSyntax, positionOf } from "../positions.js";
import type { Analysis } from "../statement.js";

/** The sightings of a name in the text that was run, which leaves out included files. */
export function sightingsOf(name: string, { overview }: Examined): Sighting[] {
  return overview.named(name).filter(({ statement }) => statement.site.text.path === undefined);
}

export function sightingAt(name: string, at: Position | undefined, program: Examined): Sighting | undefined {
  return at && sightingsOf(name, program).find(({ occurrence }) => byPosition(occurrence, at) === 0);
}

/** A finding of one of these kinds that stands at one of these sightings. */
export function findingAt(
  sightings: readonly Sighting[],
  kinds: readonly FindingKind[],
  { explanation }: Examined,
): Finding | undefined {
  return explanation.findings.find(
    (finding) =>
      kinds.includes(finding.kind) && sightings.some(({ occurrence }) => byPosition(occurrence, finding) === 0),
  );
}

/** The first call of a macro in the text that was run. */
export function macroCallOf(name: string, { overview }: Examined): { span: Span; statement: Analysis } | undefined {
  for (const statement of overview.statements.filter(({ site }) => site.text.path === undefined)) {
    let at: Position | undefined;
    forEachSyntax(statement.written, (node) => {
      if (isExpr(node, "macrocall") && macroNameOf(node) === name) at ??= node;
    });
    if (at) return { span: { ...positionOf(at), length: Array.from(name).length }, statement };
  }
  return undefined;
}
