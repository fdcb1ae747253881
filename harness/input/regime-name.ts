import {
  findMistake,
  findOracleRegime,
  MISTAKE_PREFIX,
  MISTAKES,
  readMistakeName,
} from "../../oracle/mistakes/index.js";
import { findRegime, REGIMES, type Regime } from "../../oracle/regimes/index.js";
import { UserError } from "../user-error.js";
import { closest } from "./suggest.js";

export function describeUnknownRegime(name: string): string {
  if (findOracleRegime(name)) {
    return `"${name}" is wrong on purpose, so nothing is judged or explained by it. Give it to --engine, to \`fuzz --against\`, or as the --regime of \`eval\` or \`serve\`.`;
  }
  const { ids = [], base } = readMistakeName(name) ?? {};
  const unknown = ids.find((id) => !findMistake(id));
  if (unknown !== undefined) return describeUnknownMistake(unknown);
  if (base !== undefined && !readMistakeName(base)) return describeUnknownRegime(base);
  const completed = [`julia-${name}`, `${name}-file`, `julia-${name}-file`, `proposal-${name}`].map(findRegime);
  const names = REGIMES.map((regime) => regime.name);
  const guess = completed.find(Boolean)?.name ?? closest(name, names);
  return `Unknown regime "${name}".${guess ? ` Did you mean "${guess}"?` : ""} \`jlscope regimes\` lists them.`;
}

function describeUnknownMistake(id: string): string {
  const guess = closest(
    id,
    MISTAKES.map((mistake) => mistake.id),
  );
  const suggestion = guess ? ` Did you mean "${MISTAKE_PREFIX}${guess}"?` : "";
  return `Unknown mistake "${MISTAKE_PREFIX}${id}".${suggestion} \`jlscope regimes --mistakes\` lists them.`;
}

/** As `requireRegime`, where the oracle is to run a program, and so may be a misinterpreter. */
export function requireOracleRegime(name: string, base?: string): Regime {
  return findOracleRegime(name, base) ?? requireRegime(name);
}

/** The regime of that name, or a `UserError` with a suggestion. */
export function requireRegime(name: string): Regime {
  const regime = findRegime(name);
  if (!regime) throw new UserError(describeUnknownRegime(name));
  return regime;
}
