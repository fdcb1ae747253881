import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { marked, type Token } from "marked";

/** The links of a package's Markdown files that lead to no file among `files`, or to no heading there. */
export function deadLinks(root: string, files: readonly string[]): string[] {
  const pages = new Map(files.filter((file) => file.endsWith(".md")).map((file) => [file, readPage(join(root, file))]));
  const isDead = (from: string, href: string): boolean => {
    const [path = "", anchor] = decodeURI(href).split("#");
    const target = path === "" ? from : posix.join(posix.dirname(from), path).replace(/\/$/, "");
    if (!files.some((file) => file === target || file.startsWith(`${target}/`))) return true;
    return anchor !== undefined && pages.get(target)?.anchors.has(anchor) === false;
  };
  return [...pages].flatMap(([file, { links }]) =>
    links.filter((href) => !/^\w+:/.test(href) && isDead(file, href)).map((href) => `${file}: ${href}`),
  );
}

function readPage(path: string): { links: string[]; anchors: Set<string> } {
  const page = { links: [] as string[], anchors: new Set<string>() };
  marked.walkTokens(marked.lexer(readFileSync(path, "utf8")), (token: Token) => {
    if (token.type === "link" || token.type === "image") page.links.push(token.href);
    if (token.type === "heading") page.anchors.add(anchorOf(token.text));
  });
  return page;
}

/** As GitHub makes it. */
function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, "")
    .replaceAll(" ", "-");
}
