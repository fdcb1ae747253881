import { globSync } from "tinyglobby";
import { expect, test } from "vitest";
import { readText } from "../../../harness/input/text.js";
import { packagePath } from "../../../harness/package-root.js";
import { familyFiles } from "./family.js";

test("cases/generated/ is up to date (`npm run generate` renews it)", () => {
  const files = familyFiles();
  expect(globSync("**", { cwd: packagePath("cases", "generated") }).sort()).toEqual([...files.keys()].sort());
  const stale = [...files].filter(([name, text]) => readText(packagePath("cases", "generated", name)) !== text);
  expect(stale.map(([name]) => name)).toEqual([]);
});
