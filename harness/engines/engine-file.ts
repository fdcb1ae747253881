import { existsSync, readdirSync } from "node:fs";
import { basename, dirname, extname, resolve } from "node:path";
import { SYNTAX_REASONS, WARNING_KINDS } from "../../oracle/outcome.js";
import { findRegime, type Context } from "../../oracle/regimes/index.js";
import type { Level } from "../protocol/bindings.js";
import { errorAt, refuseNewerVersion, type Document, type Path } from "../input/document.js";
import { describeUnknownRegime } from "../input/regime-name.js";
import { validator } from "../input/schema.js";
import { didYouMean } from "../input/suggest.js";
import { readYaml } from "../input/yaml.js";
import { packagePath } from "../package-root.js";
import { UserError } from "../user-error.js";
import { splitCommand } from "./command-line.js";
import type { EngineDescription } from "./description.js";
import type { Dialect } from "../protocol/wording/dialect.js";
import type { Relaxation } from "../protocol/engine.js";

export const ENGINE_FILE_VERSION = 2;
export const ENGINE_FILE_NAME = /\.(ya?ml|json)$/i;

type Scalar = string | number | boolean;

interface EngineFile {
  name?: string;
  command?: string | Scalar[];
  worker?: string | Scalar[];
  julia?: { driver?: string; flags?: Scalar[]; context?: Context };
  regime?: string;
  level?: Level;
  timeout?: number;
  startupTimeout?: number;
  env?: Record<string, Scalar>;
  strip?: string[];
  unsupported?: string[];
  errors?: { pattern: string; kind: string; reason?: string | string[] }[];
  warnings?: { pattern: string; kind: string }[];
  lacks?: string[];
  cannotReport?: Relaxation[];
}

const validate = validator<EngineFile>("engine.schema.json");

export function presetNames(): string[] {
  return readdirSync(packagePath("harness", "engines", "presets"))
    .filter((file) => file.endsWith(".yaml"))
    .map((file) => basename(file, ".yaml"));
}

export function presetPath(name: string): string {
  return packagePath("harness", "engines", "presets", `${name}.yaml`);
}

/** `name` is a preset or the path of an engine file. */
export function describeEngine(name: string): EngineDescription {
  const presets = presetNames();
  // A preset runs where the user is, so that a relative JULIA_PROJECT means what they think.
  if (presets.includes(name)) return { ...readEngineFile(presetPath(name)), cwd: undefined };
  if (ENGINE_FILE_NAME.test(name)) return readEngineFile(name);
  const guess = didYouMean(name, ["oracle", "julia", ...presets]);
  throw new UserError(`Unknown engine "${name}".${guess} An engine file ends in .yaml, and a program goes in --cmd.`);
}

function readEngineFile(path: string): EngineDescription {
  const [document, second] = readYaml(path);
  if (!document) throw new UserError(`${path} is empty. \`jlscope init\` writes a starter file.`);
  if (second) throw errorAt(second, [], "an engine file describes one engine, and this is a second YAML document.");
  refuseNewerVersion(document, ENGINE_FILE_VERSION, "engine file");
  const file = validate(document);
  const regime = file.regime === undefined ? undefined : findRegime(file.regime);
  if (file.regime !== undefined && !regime) throw errorAt(document, ["regime"], describeUnknownRegime(file.regime));
  const cwd = resolve(dirname(path));
  return {
    start: readStart(document, file, cwd),
    info: {
      name: file.name ?? basename(path, extname(path)),
      regime: regime?.name,
      level: file.level,
      relaxed: file.cannotReport,
      lacks: file.lacks,
    },
    dialect: readDialect(document, file),
    cwd,
    env: Object.fromEntries(
      Object.entries(file.env ?? {}).map(([name, value]) => [name, asWritten(document, ["env", name], value)]),
    ),
    timeoutSeconds: file.timeout,
    startupSeconds: file.startupTimeout,
  };
}

function readStart(document: Document, file: EngineFile, folder: string): EngineDescription["start"] {
  const [kind, other] = (["command", "worker", "julia"] as const).filter((key) => file[key] !== undefined);
  if (!kind) throw errorAt(document, [], 'say how to start the engine, with "command", "worker" or "julia".');
  if (other) throw errorAt(document, [other], `"${kind}" and "${other}" both say how to start the engine. Keep one.`);
  if (kind !== "julia") {
    const words = file[kind]!;
    if (Array.isArray(words)) return { kind, command: wordsAsWritten(document, [kind], words) };
    return { kind, command: at(document, [kind], () => splitCommand(words)) };
  }
  const { flags = [], context = "file" } = file.julia!;
  const driver = file.julia!.driver && resolve(folder, file.julia!.driver);
  if (driver && !existsSync(driver)) throw errorAt(document, ["julia", "driver"], `${driver} does not exist.`);
  return { kind, flags: wordsAsWritten(document, ["julia", "flags"], flags), context, driver };
}

/** YAML takes 1.10 for a number, which would be passed on as 1.1. */
function asWritten(document: Document, path: Path, value: Scalar): string {
  return (typeof value === "number" ? document.written?.(path) : undefined) ?? String(value);
}

function wordsAsWritten(document: Document, path: Path, words: Scalar[]): string[] {
  return words.map((word, index) => asWritten(document, [...path, index], word));
}

function readDialect(document: Document, file: EngineFile): Dialect {
  const compile = (pattern: string, flags: string, ...path: Path): RegExp =>
    at(document, path, () => new RegExp(pattern, flags));
  return {
    strip: (file.strip ?? []).map((pattern, index) => compile(pattern, "g", "strip", index)),
    unsupported: (file.unsupported ?? []).map((pattern, index) => compile(pattern, "m", "unsupported", index)),
    errors: (file.errors ?? []).map(({ pattern, kind, reason }, index) => ({
      pattern: compile(pattern, "m", "errors", index, "pattern"),
      kind,
      reasons: [reason || []]
        .flat()
        .map((word, at) => oneOf(document, ["errors", index, "reason", at], "syntax reason", word, SYNTAX_REASONS)),
    })),
    warnings: (file.warnings ?? []).map(({ pattern, kind }, index) => ({
      pattern: compile(pattern, "", "warnings", index, "pattern"),
      kind: oneOf(document, ["warnings", index, "kind"], "warning kind", kind, WARNING_KINDS),
    })),
  };
}

function oneOf(document: Document, path: Path, what: string, word: string, choices: readonly string[]): string {
  if (choices.includes(word)) return word;
  throw errorAt(document, path, `unknown ${what} "${word}".${didYouMean(word, choices)}`);
}

/** Gives the place to an error that `read` throws. */
function at<Value>(document: Document, path: Path, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    throw errorAt(document, path, (error as Error).message);
  }
}
