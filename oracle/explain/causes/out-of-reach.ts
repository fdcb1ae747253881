import { isSignature } from "../../syntax/shapes.js";
import { describeOwner } from "../describe.js";
import { runsLater, spotOf, type Overview, type Sighting } from "../overview.js";
import { placeOf } from "../positions.js";
import { assignGlobal, isImplicit, outlastBlock, outlastPass, withoutKeyword } from "../remedies.js";
import { around, isWithin } from "../spots.js";

/** How a read that finds a global could come by the value of a local of the same name. */
export function reachLocal(local: Sighting, read: Sighting, overview: Overview): string {
  const { name, scope } = local.occurrence;
  const nearby = local.statement === read.statement && reachWithinStatement(local, read, overview);
  if (nearby) return nearby;
  const canRunFirst = local.order < read.order || runsLater(read) || runsLater(local);
  const isSameModule = local.statement.site.module === read.statement.site.module;
  const remedy = canRunFirst && isSameModule && assignGlobalThroughout(local, overview);
  const isPassable = runsLater(read) && runsLater(local) && local.statement !== read.statement;
  if (remedy) return `to make it a global, ${remedy}${isPassable ? `; or pass \`${name}\` as an argument` : ""}`;
  if (isPassable) return `a function does not see its caller's variables: pass \`${name}\` as an argument`;
  if (scope.kind === "statement") return "a top-level `local` lasts for one statement: leave the keyword out";
  return `it exists only in ${describeOwner(scope)}; hand its value out under another name`;
}

function reachWithinStatement(local: Sighting, read: Sighting, overview: Overview): string | undefined {
  const outer = around(spotOf(read));
  const keyword = outer.find(({ node }) => node.head === "global");
  if (withoutKeyword(read.statement, keyword)?.occurrences.get(placeOf(read.occurrence))?.binding === "local")
    return "leave out `global`: a nested block assigns the local around it without any keyword";
  const holdsLocal = outer.filter(({ node }) => isWithin(spotOf(local), node));
  if (local.occurrence.rule === "function.argument" && holdsLocal.some(({ node }) => isSignature(node)))
    return "a default value sees only the plain arguments before it: work it out in the body instead";
  const isInCondition = holdsLocal[0]?.node.head === "while" && read.order < local.order;
  const remedy = isInCondition && outlastPass(local, overview);
  if (remedy) return `the condition is outside the loop's scope: ${remedy}`;
  const outlasting = outlastBlock(local, read);
  return outlasting && `${outlasting}, so that the variable outlasts it`;
}

/** A `try` and its `catch`, or two branches' loops, each have a local of their own. */
function assignGlobalThroughout(local: Sighting, overview: Overview): string | undefined {
  const { name } = local.occurrence;
  const isSibling = (other: Sighting): boolean =>
    other.lambda === local.lambda && isImplicit(other) && overview.makerOf(other) === other;
  const siblings = overview.named(name).filter(isSibling);
  if (siblings.length < 2) return assignGlobal(local, overview);
  return siblings.every((each) => assignGlobal(each, overview))
    ? `write \`global ${name}\` in each block that assigns it`
    : undefined;
}
