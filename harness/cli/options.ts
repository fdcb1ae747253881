import { InvalidArgumentError, Option } from "commander";
import { DEFAULT_REGIME } from "../../oracle/regimes/index.js";
import { LEVELS } from "../protocol/bindings.js";
import { requireOracleRegime, requireRegime } from "../input/regime-name.js";

export function positiveInteger(text: string): number {
  const value = Number(text.replaceAll("_", ""));
  if (!Number.isSafeInteger(value) || value < 1) throw new InvalidArgumentError("Give a whole number from 1 up.");
  return value;
}

export function positiveNumber(text: string): number {
  const value = Number(text);
  if (!Number.isFinite(value) || value <= 0) throw new InvalidArgumentError("Give a number above 0.");
  return value;
}

/** For a flag that may be given several times. */
export function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

/** As `repeated`, and a comma also parts values, except within the braces of a glob. */
export function commaSeparated(text: string, earlier: string[] = []): string[] {
  const values = (text.match(/(?:\{[^}]*\}|[^,])+/g) ?? []).map((value) => value.trim());
  if (values.length === 0) throw new InvalidArgumentError("It is empty.");
  return [...earlier, ...values];
}

/** A misinterpreter's name is kept as it is, since one that gives no regime takes that from where it is used. */
export function oracleRegimeName(name: string): string {
  const regime = requireOracleRegime(name);
  return regime.family === "misinterpreter" ? name : regime.name;
}

/** `--regime` for one regime. Its value is the regime's exact name, or undefined. */
export function regimeOption(description = `the rules to follow (default: ${DEFAULT_REGIME})`): Option {
  return new Option("--regime <name>", description).argParser((name) => requireRegime(name).name);
}

export function levelOption(): Option {
  return new Option("--level <name>", "judge what programs do (the default), or what their names refer to").choices(
    LEVELS,
  );
}
