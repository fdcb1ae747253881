import { Unsupported } from "../../failures.js";
import { block } from "../../resolve/build.js";
import type { Core, FunctionDefinition, Lambda } from "../../resolve/core.js";
import { sitesOf, type Place } from "../places.js";
import { intrinsic } from "./intrinsic.js";

// Julia keeps the body of a local method with keywords in a hidden local, which the method's definition assigns.

function isWithin(place: Place | null, outer: Place): boolean {
  return place !== null && (place.scope === outer.scope || isWithin(place.parent, outer));
}

/**
 * "keyword-body-undefined": the function cannot be made if that local is in a scope which its first definition cannot
 * see, and the method cannot be called until its own definition has run. Julia's error names the hidden local.
 */
export function refuseUndefinedKeywordBodies(statement: Lambda): void {
  const sites = sitesOf(statement, "function");
  const before = new Map<FunctionDefinition, Core[]>();
  for (const { node, place } of sites) {
    const creator = sites.find((each) => each.node === node.closure?.creator);
    const body = node.methods.at(-1)?.body?.lambda;
    if (!creator || creator.node === node || !body) continue;
    const step = (act: () => unknown): Core => intrinsic(() => (act(), null), [], body);
    const refuse = (): never => {
      throw new Unsupported("an error of Julia's over the hidden body of a method with keywords", node);
    };
    let isDefined = false;
    const onCreation = isWithin(creator.place, place) ? () => (isDefined = false) : refuse;
    before.set(creator.node, [...(before.get(creator.node) ?? []), step(onCreation)]);
    before.set(node, [step(() => (isDefined = true))]);
    body.scope.body = block([step(() => isDefined || refuse()), body.scope.body]);
  }
  // Each definition opens a block of its own.
  for (const { node } of sitesOf(statement, "block")) {
    const [first] = node.body;
    if (first?.kind === "function") node.body.unshift(...(before.get(first) ?? []));
  }
}
