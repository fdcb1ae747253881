import type { When } from "../../../harness/suite/when.js";
import { predict, type Dialect, type Prediction, type Program } from "./model.js";

/** Regimes that agree on every program of the family. */
export interface Era {
  when: When;
  answer: (program: Program) => Prediction;
}

const LEGACY: Dialect = {
  writesGlobalThrough: ["soft", "let"],
  loopVariable: "reused",
  hasOuter: false,
};
const DEPRECATING: Dialect = {
  ...LEGACY,
  implicitGlobalWarning: "deprecated-implicit-global",
  loopVariable: "reused-with-warning",
  hasOuter: true,
};
const STRICT: Dialect = { writesGlobalThrough: [], loopVariable: "new", hasOuter: true };
const WARNING: Dialect = {
  ...STRICT,
  functionAllowsGlobalUnderLocal: true,
  hiddenGlobalWarning: "ambiguous-soft-scope",
};
const SOFT: Dialect = { ...WARNING, writesGlobalThrough: ["soft"] };

function era(when: When, dialect: Dialect): Era {
  return { when, answer: (program) => predict(program, dialect) };
}

/** As in a case, the first match wins. So the proposals are at the top; those left out act as their base here. */
export const ERAS: Era[] = [
  era({ proposal: ["global-default", "module-strict"] }, { ...STRICT, proposal: "global-default" }),
  era({ proposal: "file-local" }, { ...STRICT, proposal: "file-local" }),
  era({ proposal: "explicit-declaration" }, { ...STRICT, proposal: "explicit-declaration" }),
  era({ proposal: "first-use" }, { ...STRICT, proposal: "first-use" }),
  era({ releases: "0.6" }, LEGACY),
  era({ releases: "0.7", context: "ijulia" }, { ...DEPRECATING, insertsGlobal: true }),
  era({ releases: "0.7" }, DEPRECATING),
  era({ releases: "1.0 - 1.4", context: "ijulia" }, { ...STRICT, insertsGlobal: true }),
  era({ releases: "1.0 - 1.4" }, STRICT),
  era({ releases: ">=1.14", context: "file" }, { ...WARNING, allowsGlobalUnderLocal: true }),
  era({ releases: ">=1.14" }, { ...SOFT, allowsGlobalUnderLocal: true }),
  era({ context: ["repl", "ijulia"] }, SOFT),
];

/** For the regimes that no era matches: files from 1.5 on. */
export function defaultAnswer(program: Program): Prediction {
  return predict(program, WARNING);
}
