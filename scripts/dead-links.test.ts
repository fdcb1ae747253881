import { expect, test } from "vitest";
import { folderWith } from "../harness/cli/testing.js";
import { deadLinks } from "./dead-links.js";

test("finds links to files that are not shipped, and to headings that are gone", () => {
  const files = {
    "docs/a.md": "# One `two`\n[ok](#one-two) [ok](../b.md#b) [ok](../docs/) [ok](https://example.com) `[code](x)`",
    "b.md": "# B\n| x |\n|-|\n| [gone](docs/a.md#three) |\n\n![unshipped](source.ts)",
  };
  const root = folderWith({ ...files, "source.ts": "" });
  expect(deadLinks(root, Object.keys(files))).toEqual(["b.md: docs/a.md#three", "b.md: source.ts"]);
});
