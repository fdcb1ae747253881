import { hiddenGlobal } from "./causes/unset-local.js";
import { describeOwner } from "./describe.js";
import type { Note } from "./explanation.js";
import { about, isCertain, isWrite, pointTo, spotOf, type Overview, type Sighting } from "./overview.js";
import { around, isWithin } from "./spots.js";
import type { Analysis } from "./statement.js";

/** Adds to a statement's occurrences what the rest of the program tells of them. */
export function annotate(statement: Analysis, overview: Overview): void {
  for (const sighting of overview.in(statement)) {
    const { occurrence } = sighting;
    const { lenders } = overview.loanOf(sighting);
    if (lenders.length > 0) occurrence.from = [...lenders];
    const hidden = hiddenBy(sighting, overview);
    if (hidden) occurrence.hides = hidden;
  }
}

function hiddenBy(sighting: Sighting, overview: Overview): string | undefined {
  if (sighting.occurrence.binding === "local") {
    return overview.makerOf(sighting) === sighting ? hiddenGlobal(sighting, overview) : undefined;
  }
  const isMaker = isWrite(sighting) && overview.globalDefinition(sighting) === sighting;
  return isMaker && !sighting.occurrence.from ? sighting.loan.lenders[0] : undefined;
}

/** The captured variables that Julia must keep in a `Core.Box`, because they can change after a closure is made. */
export function boxedCaptures(statement: Analysis, overview: Overview): Note[] {
  return overview.in(statement).flatMap((maker) => {
    if (!maker.occurrence.captured || overview.makerOf(maker) !== maker) return [];
    const all = overview.ofVariable(maker);
    const capture = all.find(({ occurrence }) => occurrence.rule === "closure.capture");
    if (!capture || !all.every(isCertain) || all.some(({ defines }) => defines)) return [];
    const writes = all.filter(isWrite);
    const inner = writes.find(({ occurrence }) => occurrence.rule === "closure.capture");
    // A comprehension's variable stands after its uses, but has its value first.
    const isLater = (write: Sighting): boolean =>
      write.order > capture.order && !(write === maker && maker.occurrence.rule === "comprehension.variable");
    const cause = inner ?? writes.find(isLater) ?? (writes.length > 1 && writes.at(-1));
    if (!cause) return [];
    // Later releases need no box for an argument whose one assignment comes before every capture.
    const isSettledArgument = maker.occurrence.rule === "function.argument" && writes.length === 2 && !inner;
    if (isSettledArgument && cause.order < capture.order && !mayBeSkipped(cause, capture)) return [];
    const { name, scope } = maker.occurrence;
    const why = inner
      ? "an inner function assigns it"
      : writes.length > 1
        ? "it is assigned more than once"
        : "it is assigned after it is captured";
    return {
      kind: "boxed-capture",
      ...about(cause),
      message: `\`${name}\` is kept in a \`Core.Box\`, since ${why}`,
      label: `assigns the \`${name}\` of ${describeOwner(scope)}, which inner functions share`,
      related: [
        ...pointTo(maker === capture ? undefined : maker, "made here", cause),
        ...pointTo(capture, "captured here", cause),
      ],
      fix: inner
        ? `if the two are not meant to be one variable, give one another name; if they are, a \`Ref\` avoids the box`
        : writes[0]!.order < capture.order
          ? `if the inner function needs no later value, make it inside \`let ${name} = ${name}\``
          : "if it need not change, assign it just once, before the inner function is made",
    };
  });
}

const BRANCHING = new Set(["if", "elseif", "&&", "||", "for", "while"]);

/** Whether a write stands in a branch or a loop's body that a later use is outside. */
function mayBeSkipped(write: Sighting, use: Sighting): boolean {
  return around(spotOf(write)).some(
    ({ node, parent, index }) => index > 0 && BRANCHING.has(parent?.node.head ?? "") && !isWithin(spotOf(use), node),
  );
}
