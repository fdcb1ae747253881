import { Option, type Command } from "commander";
import { DEFAULT_LIMITS, describeLimit, LIMIT_UNITS, type Limits } from "../../oracle/limits.js";
import { limitFlag } from "../limit-flags.js";
import { positiveInteger } from "./options.js";

const LIMIT_NAMES = Object.keys(LIMIT_UNITS) as (keyof Limits)[];

export type LimitFlags = { [Name in keyof Limits as `max${Capitalize<Name>}`]?: number };

/** `defaults` are for the help text. Give `limitsOf` the same. */
export function addLimitOptions(command: Command, defaults: Limits = DEFAULT_LIMITS, names = LIMIT_NAMES): Command {
  for (const limit of names) {
    const description = `the most ${LIMIT_UNITS[limit]} (default: ${defaults[limit]})`;
    const option = new Option(`${limitFlag(limit)} <count>`, description).argParser(positiveInteger);
    command.addOption(option.helpGroup("Limits on the oracle:"));
  }
  return command;
}

function givenLimits(flags: LimitFlags): [keyof Limits, number][] {
  return LIMIT_NAMES.flatMap((limit) => {
    const value = flags[`max${limit.charAt(0).toUpperCase()}${limit.slice(1)}` as keyof LimitFlags];
    return value === undefined ? [] : [[limit, value]];
  });
}

export function limitsOf(flags: LimitFlags, defaults: Limits = DEFAULT_LIMITS): Limits {
  return { ...defaults, ...Object.fromEntries(givenLimits(flags)) };
}

/** The flags that give the same limits again. */
export function limitArguments(flags: LimitFlags): string[] {
  return givenLimits(flags).flatMap(([limit, value]) => [limitFlag(limit), String(value)]);
}

export function describeTooLarge(limits: Limits): string {
  return describeLimit("fileSize", limits);
}
