import { expr, isExpr, symbol, type Node } from "./ast.js";
import { parseAtom } from "./atoms.js";
import { fail } from "./cursor.js";
import { commaSeparated, type Parser } from "./parser.js";
import { takeAdjacent } from "./postfix.js";
import { isNameOrInterpolation } from "./shapes.js";
import type { Token } from "./tokens.js";
import { parsePrefixed } from "./unary.js";

/** `export` or `public`. */
export function parseNameList(p: Parser, keyword: Token): Node {
  const names = commaSeparated(p, parseName);
  if (!names.every(isNameOrInterpolation)) fail(`invalid "${keyword.text}" statement`, keyword);
  return expr(keyword.text, names, keyword);
}

/** A macro's name stands for itself here. */
function parseName(p: Parser): Node {
  const sign = p.peek();
  // Read as a call, `@m as @n` would take the rest for its arguments.
  if (sign.type === "@" && p.options.importAs && p.startsName(p.peekChar())) {
    p.take();
    const word = parseAtom(p, false);
    return word.kind === "symbol" ? symbol(`@${word.name}`, sign) : word;
  }
  const name = parsePrefixed(p);
  return (isExpr(name, "macrocall") && name.args[0]) || name;
}

/** `import` or `using`. */
export function parseImport(p: Parser, keyword: Token): Node {
  const first = parseRenamedPath(p, keyword);
  const next = p.peek();
  const selects = next.text === ":" && !next.spaced;
  const continues = p.accept(selects ? ":" : ",");
  const paths = continues ? [first, ...commaSeparated(p, () => parseRenamedPath(p, keyword))] : [first];
  // Only `import` can rename a module, and not one that it selects names from.
  const renamed = (selects ? [first] : keyword.text === "using" ? paths : []).find((path) => isExpr(path, "as"));
  if (renamed) fail(`invalid syntax "${keyword.text} ... as ..."`, renamed);
  if (continues && p.peek().text === ":") {
    const advice = "Split imports into multiple lines.";
    fail(`":" in "${keyword.text}" syntax can only be used when importing a single module. ${advice}`, p.peek());
  }
  return expr(keyword.text, selects ? [expr(":", paths, first)] : paths, keyword);
}

function parseRenamedPath(p: Parser, keyword: Token): Node {
  const path = parsePath(p, keyword);
  return p.options.importAs && p.accept("as") ? expr("as", [path, parseName(p)], path) : path;
}

function parsePath(p: Parser, keyword: Token): Node {
  const start = p.require();
  const path: Node[] = [];
  while (p.peek().text === "." || p.peek().text === ".." || p.peek().text === "...") {
    const { text, line, column } = p.take();
    for (let index = 0; index < text.length; index++) path.push(symbol(".", { line, column: column + index }));
  }
  let name = parseName(p);
  for (;;) {
    if (!isNameOrInterpolation(name)) fail(`invalid "${keyword.text}" statement: expected identifier`, name);
    path.push(name);
    const { type, text, line, column } = p.peek();
    if (type !== "operator" || !text.startsWith(".")) return expr(".", path, start);
    if (text === ".") {
      takeAdjacent(p);
      name = unquote(parseName(p));
    } else {
      // In `Base.+`, the dot was read as part of the operator.
      p.take();
      name = symbol(text.slice(1), { line, column: column + 1 });
    }
  }
}

function unquote(node: Node): Node {
  if (node.kind === "quoted") return node.node;
  return (isExpr(node, "quote") && node.args[0]) || node;
}
