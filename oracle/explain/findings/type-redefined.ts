import { isExpr, type Expr, type Node } from "../../syntax/ast.js";
import { unwrap } from "../../syntax/shapes.js";
import type { Finding } from "../explanation.js";
import { about, indexIn, pointTo, spotOf, type Overview, type Sighting } from "../overview.js";
import { around } from "../spots.js";
import type { Analysis } from "../statement.js";

/** A struct is defined a second time in its module, with other fields. */
export function typeRedefinitions(statement: Analysis, overview: Overview): Finding[] {
  return overview.in(statement).flatMap((later) => {
    const layout = layoutOf(later);
    const earlier = layout && previousDefinition(later, overview);
    if (!earlier || layoutOf(earlier) === layout || earlier.statement.site.module !== statement.site.module) return [];
    const { name } = later.occurrence;
    const makesNewType = statement.site.regime.switches.constants === "rebind";
    return {
      kind: "type-redefined",
      ...about(later),
      message: makesNewType
        ? `this makes a new type \`${name}\`; the methods, constructors and values made so far stay with the old one`
        : `\`${name}\` is a constant, so it cannot be defined again with other fields`,
      label: "the second definition",
      related: pointTo(earlier, "the first definition", later),
      fix: makesNewType
        ? "run the definitions that use the type again, or keep only one definition"
        : "keep only one definition and start Julia again, or give the new type another name",
    };
  });
}

function previousDefinition(later: Sighting, overview: Overview): Sighting | undefined {
  const all = overview.ofVariable(later);
  for (let index = indexIn(all, later) - 1; index >= 0; index--)
    if (all[index]!.defines === "type") return layoutOf(all[index]!) ? all[index] : undefined;
  return undefined;
}

/** For the name in a struct's heading: whether it is mutable, and its fields' names. */
function layoutOf(sighting: Sighting): string | undefined {
  if (sighting.defines !== "type" || sighting.occurrence.uncertain) return undefined;
  const outer = around(spotOf(sighting)).map(({ node }) => node);
  const [struct, ...wrappers] = outer.filter(({ head }) => head !== "<:" && head !== "curly");
  if (!isExpr(struct, "struct") || !wrappers.every(isUnconditional)) return undefined;
  const [mutability, , body] = struct.args;
  const fieldName = (item: Node): string[] => {
    const name = unwrap(item, "const", "=", "::");
    return name.kind === "symbol" ? [name.name] : [];
  };
  return [
    mutability?.kind === "literal" && mutability.value,
    ...(isExpr(body, "block") ? body.args.flatMap(fieldName) : []),
  ].join();
}

function isUnconditional({ head }: Expr): boolean {
  return head === "macrocall" || head === "block";
}
