import type { OutcomeError } from "../../../oracle/outcome.js";

/** What differs between two messages of one kind: a quoted name, or a place. */
const VARYING = /(`[^`]*`|"[^"]*"|\S+:\d+(?::\d+)?)/;
const MAX_LENGTH = 200;

const WORDS = /([\p{L}\p{N}_!@]+)/u;

/**
 * The line to add under `errors` in an engine file, so that `message` and its like are read as the error `meant`.
 * There is none for an error at run time unless the message holds its name, since it may then be about anything.
 */
export function suggestPattern(message: string, { kind, reason, name }: OutcomeError): string | undefined {
  const line = firstLine(message);
  const entry = (pattern: string): string =>
    `- { kind: ${kind}, ${reason ? `reason: ${reason}, ` : ""}pattern: '${pattern.replaceAll("'", "''")}' }`;
  if (kind === "syntax") return line === "" ? undefined : entry(generalise(line));
  const words = line.split(WORDS);
  const at = name === undefined ? -1 : words.lastIndexOf(name);
  if (at < 0) return undefined;
  const [before, after] = [words.slice(0, at), words.slice(at + 1)].map((part) => generalise(part.join("")));
  return entry(`${before}(?<name>\\S+)${after}`);
}

function generalise(text: string): string {
  return text
    .split(VARYING)
    .map((part, index) => (index % 2 === 0 ? part.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&") : anyLike(part)))
    .join("");
}

/** YAML cannot hold a control character in single quotes, so one ends the line too. */
function firstLine(message: string): string {
  return /\P{Cc}*/u.exec(message.trim().slice(0, MAX_LENGTH))![0];
}

function anyLike(part: string): string {
  return /^[`"]/.test(part) ? `${part[0]}.*${part[0]}` : "\\S+";
}
