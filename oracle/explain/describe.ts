import type { Occurrence, Owner } from "./explanation.js";

const SCOPE_WORDS: Record<Exclude<Owner["kind"], "module" | "file">, string> = {
  statement: "the statement",
  function: "the function",
  let: "the `let`",
  for: "the `for` loop",
  while: "the `while` loop",
  try: "the `try` block",
  catch: "the `catch` block",
  else: "the `else` block",
  finally: "the `finally` block",
  comprehension: "the comprehension",
  type: "the type definition",
  where: "the `where` type",
};

/** Such as "the `for` loop on line 3". */
export function describeOwner(owner: Owner): string {
  if (owner.kind === "module") return owner.name;
  if (owner.kind === "file") return "the file";
  return `${owner.name ? `\`${owner.name}\`` : SCOPE_WORDS[owner.kind]} on line ${owner.line}`;
}

/** Such as "local to `f` on line 1, captured". */
export function describeOccurrence({
  binding,
  scope,
  captured,
  uncertain,
  from = [],
  hides,
  name,
}: Occurrence): string {
  const parts = [
    `${uncertain ? "perhaps " : ""}${binding === "local" ? "local to" : "global in"} ${describeOwner(scope)}`,
    from.length > 0 && `${from.length > 1 ? "ambiguous between" : "from"} ${from.toSorted().join(" and ")}`,
    captured && "captured",
    hides && `hides ${hides}.${name}`,
  ];
  return parts.filter(Boolean).join(", ");
}
