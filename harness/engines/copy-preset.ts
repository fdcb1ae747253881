import { basename, dirname, extname, join } from "node:path";
import { didYouMean } from "../input/suggest.js";
import { readText } from "../input/text.js";
import { UserError } from "../user-error.js";
import { describeEngine, presetNames, presetPath } from "./engine-file.js";

export interface PresetChanges {
  cmd?: string;
  worker?: string;
  name?: string;
  regime?: string;
}

/** The texts, by path, that make `file` a copy of a preset, with its comments. A driver goes beside it. */
export function copyOfPreset(preset: string, file: string, changes: PresetChanges): Map<string, string> {
  const presets = presetNames();
  if (!presets.includes(preset)) {
    throw new UserError(
      `Unknown preset "${preset}".${didYouMean(preset, presets)} The presets are ${presets.join(", ")}.`,
    );
  }
  if (extname(file).toLowerCase() === ".json")
    throw new UserError("A preset is YAML, so its copy's name ends in .yaml.");
  const { cmd, worker, name, regime } = changes;
  const { start } = describeEngine(preset);
  const beside = new Map<string, string>();
  let text = readText(presetPath(preset));
  if (cmd !== undefined || worker !== undefined) {
    const line = entry(cmd === undefined ? "worker" : "command", cmd ?? worker!);
    text = text.replace(/^(?:command|worker|julia):.*(?:\r?\n .*)*/m, () => line);
  } else if (start.kind === "julia" && start.driver) {
    const driver = `${basename(file, extname(file))}-driver.jl`;
    beside.set(join(dirname(file), driver), readText(start.driver));
    text = text.replace(/(?<=^ +)driver:.*/m, () => entry("driver", driver));
  }
  return new Map([[file, withKey(withKey(text, "name", name), "regime", regime)], ...beside]);
}

// A JSON string is a YAML string, whatever it holds.
function entry(key: string, value: string): string {
  return `${key}: ${JSON.stringify(value)}`;
}

function withKey(text: string, key: string, value: string | undefined): string {
  if (value === undefined) return text;
  const present = new RegExp(`^${key}:.*`, "m");
  return present.test(text) ? text.replace(present, () => entry(key, value)) : `${text}\n${entry(key, value)}\n`;
}
