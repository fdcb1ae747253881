/** What differs between two messages of one kind: a quoted name, or a place. */
const VARYING = /(`[^`]*`|"[^"]*"|\S+:\d+(?::\d+)?)/;
const MAX_LENGTH = 200;

/** The line to add under `errors` in an engine file, so that `message` and its like are read as `reason`. */
export function suggestPattern(message: string, reason: string): string {
  const pattern = firstLine(message)
    .split(VARYING)
    .map((part, index) => (index % 2 === 0 ? part.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&") : anyLike(part)))
    .join("");
  return `- { kind: syntax, reason: ${reason}, pattern: '${pattern.replaceAll("'", "''")}' }`;
}

/** YAML cannot hold a control character in single quotes, so one ends the line too. */
function firstLine(message: string): string {
  return /\P{Cc}*/u.exec(message.trim().slice(0, MAX_LENGTH))![0];
}

function anyLike(part: string): string {
  return /^[`"]/.test(part) ? `${part[0]}.*${part[0]}` : "\\S+";
}
