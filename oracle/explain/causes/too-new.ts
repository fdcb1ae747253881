import type { Eval } from "../evals.js";
import type { Advice } from "../explanation.js";
import { about, type Sighting } from "../overview.js";
import { positionOf } from "../positions.js";

/** For a use of something that was defined after the running code began. `maker` is known if it is in the statement. */
export function tooNewAdvice(use: Sighting, what: "method" | "global", maker: Eval | undefined): Advice {
  const { name } = use.occurrence;
  const related = maker && [
    {
      ...positionOf(maker.spot.node),
      length: maker.callee.length,
      label: "what this defines is seen only by code that starts later",
    },
  ];
  const made = `${what === "method" ? "a method of" : "a global"} \`${name}\` that ${maker ? `\`${maker.callee}\` makes` : "is made"}`;
  return {
    ...about(use),
    message: `running code does not see ${made} after that code began (world age)`,
    label: what === "method" ? "calls only the older methods" : "not yet defined for this code",
    related: related ?? [],
    fix:
      what === "method"
        ? `write \`Base.invokelatest(() -> ${name}(...))\`, or define it in an earlier top-level statement`
        : `write \`global ${name}\` as an earlier top-level statement, or read it with \`Base.invokelatest(() -> ${name})\``,
  };
}
