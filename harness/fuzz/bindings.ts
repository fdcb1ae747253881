import type { Limits } from "../../oracle/limits.js";
import type { Regime } from "../../oracle/regimes/index.js";
import type { Engine, NoAnswer } from "../protocol/engine.js";
import { askOracle, oracleEngine } from "../engines/oracle-engine.js";
import type { Comparison, Disagreement, Trial } from "../suite/comparison.js";
import { expectation, FUZZ_LIMITS } from "./outcomes.js";
import { levelFor } from "../engines/analyser.js";
import type { Mismatch } from "../protocol/bindings.js";
import { compareBindings } from "../bindings/compare.js";
import { expectedBindings } from "../bindings/expected.js";
import { knownBindingsBug } from "../suite/judge-bindings.js";

export interface BindingsDisagreement extends Disagreement {
  mismatches: Mismatch[];
  /** Why the engine gave no bindings, if it gave none. */
  fault?: NoAnswer;
}

interface Sides {
  regime: Regime;
  engine: Engine;
  /** The regime that the engine is asked for. */
  asked: Regime;
  limits: Limits;
}

async function trial(source: string, { regime, engine, asked, limits }: Sides): Promise<Trial<BindingsDisagreement>> {
  const wanted = expectedBindings(source, regime);
  if ("none" in wanted) return { status: "unsupported", by: "oracle", reason: wanted.none };
  const answer = await engine.analyse!({ source, regime: asked.name });
  if (answer.status === "unsupported") return { status: "unsupported", by: "engine", reason: answer.reason };
  const mismatches = answer.status === "finished" ? compareBindings(wanted, answer.bindings) : [];
  if (answer.status === "finished" && mismatches.length === 0) return { status: "agreed" };

  // A finding must replay, and a case with no outcome, or that ends in a syntax error, is left out of a run.
  const expected = askOracle({ source, regime: regime.name }, limits);
  if (expected.status !== "finished") return { status: "unsupported", by: "oracle", reason: expected.reason };
  if (expected.outcome.error?.kind === "syntax")
    return { status: "unsupported", by: "oracle", reason: "a syntax error" };
  const found = { status: "disagreed", mismatches, expected } as const;
  if (answer.status !== "finished") return { ...found, category: answer.status, kind: answer.status, fault: answer };
  const kind = `${mismatches[0]!.expected} against ${mismatches[0]!.actual}`;
  return {
    ...found,
    category: "bindings",
    kind,
    knownBug: knownBindingsBug(source, regime, answer.bindings, engine.info),
  };
}

function comparison(names: string, sides: Sides): Comparison<BindingsDisagreement> {
  const title = `the bindings of ${names}`;
  return {
    title,
    jobs: sides.engine.jobs,
    regime: sides.regime,
    limits: sides.limits,
    compare: (source) => trial(source, sides),
    toCase: ({ expected, mismatches, fault }) => ({
      about: `A program on which ${title} disagree.`,
      note: `Run it with --level bindings. The difference was ${JSON.stringify(fault ?? mismatches[0])}`,
      expect: [expectation(sides.regime, expected)],
    }),
  };
}

/** An analyser's bindings against the oracle's. */
export function bindingsAgainstEngine(
  engine: Engine,
  regime: Regime,
  limits = FUZZ_LIMITS,
): Comparison<BindingsDisagreement> {
  levelFor(engine, "bindings");
  const name = [engine.info.name, engine.info.version].filter(Boolean).join(" ");
  return comparison(`the oracle and ${name} under ${regime.name}`, { regime, engine, asked: regime, limits });
}

/** The oracle's bindings under one regime against its own under another. */
export function bindingsAgainstRegime(
  regime: Regime,
  other: Regime,
  limits = FUZZ_LIMITS,
): Comparison<BindingsDisagreement> {
  return comparison(`${regime.name} and ${other.name}`, { regime, engine: oracleEngine(limits), asked: other, limits });
}
