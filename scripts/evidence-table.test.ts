import { expect, test } from "vitest";
import { readText } from "../harness/input/text.js";
import { packagePath } from "../harness/package-root.js";
import { pagesWithEvidence } from "./evidence-table.js";

test("the tables of evidence count the present cases and recordings (`npm run generate` renews them)", async () => {
  const pages = await pagesWithEvidence();
  expect([...pages.keys()]).toContain(packagePath("docs", "evidence.md"));
  for (const [path, text] of pages) expect(readText(path)).toBe(text);
});
