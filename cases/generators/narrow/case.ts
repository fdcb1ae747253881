import { groupBy } from "../../../harness/collections.js";
import { askOracle } from "../../../harness/engines/oracle-engine.js";
import { withoutMessage, type Expectation, type WrittenCase } from "../../../harness/suite/case.js";
import { isCoreSource } from "../../../harness/suite/core-subset.js";
import { findRegime, DEFAULT_REGIME, REGIMES, type Regime } from "../../../oracle/regimes/index.js";
import { whens } from "../whens.js";
import type { NarrowMistake } from "./mistakes.js";

function answerUnder(source: string, regime: Regime): Expectation {
  const answer = askOracle({ source, regime });
  if (answer.status !== "finished") return { none: `The oracle has no answer: ${answer.reason}.` };
  const { stdout, error } = answer.outcome;
  if (stdout === "" && !error) return { none: "The program shows nothing here." };
  const warnings = new Map(answer.outcome.warnings.map((warning) => [JSON.stringify(warning), warning]));
  return { derived: true, ...withoutMessage({ stdout, error, warnings: [...warnings.values()] }) };
}

/** The oracle's answer under every regime, in few entries. Only a recording makes one of them observed. */
function answersTo(source: string): Expectation[] {
  const texts = new Map(REGIMES.map((regime) => [regime, JSON.stringify(answerUnder(source, regime))]));
  const usual = texts.get(findRegime(DEFAULT_REGIME)!)!;
  const inherited = (regime: Regime): string | undefined =>
    regime.family === "release" ? usual : texts.get(findRegime(`julia-${regime.release}-${regime.context}`)!);
  const departing = (family: Regime["family"]): [string, Regime[]][] => [
    ...groupBy(
      REGIMES.filter((regime) => regime.family === family && texts.get(regime) !== inherited(regime)),
      (regime) => texts.get(regime)!,
    ),
  ];
  const entry = (text: string, when?: Expectation["when"]): Expectation => ({
    when,
    ...(JSON.parse(text) as Expectation),
  });
  return [
    ...departing("proposal").map(([text, regimes]) =>
      entry(text, { proposal: regimes.map(({ name }) => name.replace(/^proposal-/, "")) }),
    ),
    ...departing("release").flatMap(([text, regimes]) => whens(regimes).map((when) => entry(text, when))),
    entry(usual),
  ];
}

export function narrowCase({ id, form, slip }: NarrowMistake, source: string): WrittenCase {
  const about = slip.about.replace("FORM", form.words);
  return {
    id: `narrow/${id}`,
    about: about.charAt(0).toUpperCase() + about.slice(1),
    rules: [...new Set([slip.rule, form.rule ?? slip.rule])],
    tags: isCoreSource(source) ? ["core"] : [],
    generated: true,
    source,
    expect: answersTo(source),
  };
}
