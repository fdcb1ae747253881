import type { Answer } from "../../protocol/engine.js";

/** Each could tell a stand-in from the real Main. */
const LOOKS_AT_MAIN = /\b(?:Main|PROGRAM_FILE)\b|\b(?:parentmodule|moduleroot|names)\(|@main\b/;

/** Each changes the process, or leaves something running in it. */
const CHANGES_PROCESS = [
  /\b(?:ARGS|ENV|LOAD_PATH|DEPOT_PATH|Task|Timer|Channel|ccall|cglobal|exit|atexit|finalizer)\b/,
  // A task that is waited for where it is made has ended with the program.
  /(?<!\b(?:wait|fetch)\(\(?(?:Threads\.)?)@(?:async|spawn)\b/,
  /\b(?:cd|close|schedule|global_logger|disable_logging|setprecision|setrounding|enable)\(|\b(?:unsafe|redirect)_/,
  /@eval[ (]+(?:Base|Core)\b|\b(?:eval|include_string|setglobal!|setproperty!)\(\s*(?:Base|Core)\s*,|\bBase\.eval\(:/,
  /\b(?:Base|Core)\.\w+ *=(?![=>])/,
  // A test set of its own adds methods to Test.
  /\bTest\.(?:finish|record)\(/,
];

/** The name in `function NAME` or in `NAME(...) = ...`. */
const DEFINITION =
  /\bfunction +([^\s(]*)|(?:^|;|@eval)[ \t]*([^\s(;]{0,80}(?:\(\S{1,3}\))?)\(.*?\)[^=\n(),]*=(?![=>])/gm;
const IMPORT_FROM_BASE = /\bimport +(?:Base|Core)[.:](.*)/g;

const DEFINES_TYPE = /\b(?:struct|(?:abstract|primitive) type)\b|@enum/;
const MAKES_TEXT = /\b(?:string|repr|sprint|summary|Symbol)\(/;

/** Whether a program needs a Julia process of its own. In doubt, it does. */
export function needsRealMain(source: string): boolean {
  return (
    LOOKS_AT_MAIN.test(source) ||
    CHANGES_PROCESS.some((sign) => sign.test(source)) ||
    extendsBase(source) ||
    // It could measure or compare a type's name without printing it, which `showsStandIn` would miss.
    (DEFINES_TYPE.test(source) && MAKES_TEXT.test(source))
  );
}

/** The worker notices any that this misses, and retires. That is slower, as its compiled code is lost. */
function extendsBase(source: string): boolean {
  if (!/\b(?:Base|Core)\b/.test(source)) return false;
  const imported = new Set([...source.matchAll(IMPORT_FROM_BASE)].flatMap((match) => match[1]!.split(/[\s,.:;]+/)));
  return [...source.matchAll(DEFINITION)]
    .map((match) => match[1] ?? match[2]!)
    .some((name) => /^(?:Base|Core)\./.test(name) || (name !== "" && imported.has(name)));
}

/** Julia prints a stand-in's types and functions as `Main.name`, where a script's have no prefix. */
export function showsStandIn(answer: Answer): boolean {
  return answer.status === "finished" && answer.outcome.stdout.includes("Main.");
}
