import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { globSync } from "tinyglobby";
import { packagePath } from "../harness/package-root.js";

/** The first major version of each action that runs on Node 24. GitHub has retired Node 20. */
const OLDEST = {
  "actions/checkout": 5,
  "actions/setup-node": 5,
  "actions/upload-artifact": 6,
  "actions/upload-artifact/merge": 6,
  "actions/download-artifact": 7,
  "julia-actions/setup-julia": 3,
};

const files = globSync([".github/workflows/*.yml", "action.yml", "docs/*.md", "README.md"], { cwd: packagePath() });
const found = (pattern) =>
  files.flatMap((file) =>
    [...readFileSync(packagePath(file), "utf8").matchAll(pattern)].map((match) => match.slice(1)),
  );

test("workflows, ours and those in the docs, use no retired action", () => {
  const uses = found(/uses: ([\w/-]+)@v(\d+)/g);
  expect(uses.length).toBeGreaterThan(0);
  expect(uses.filter(([action, major]) => !(Number(major) >= OLDEST[action]))).toEqual([]);
});

test("they run on Ubuntu 24.04, since later ones refuse the libopenlibm of older Julia builds", () => {
  expect(new Set(found(/runs-on: (\S+)/g).flat())).toEqual(new Set(["ubuntu-24.04"]));
});

test("the examples for CI never let npx ask the registry", () => {
  expect(readFileSync(packagePath("docs", "ci.md"), "utf8")).not.toMatch(/npx jlscope \w/);
});
