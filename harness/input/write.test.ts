import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "../cli/testing.js";
import { requireWritable, whileLocked } from "./write.js";

test("a path is checked without writing anything", () => {
  const folder = folderWith({ file: "" });
  requireWritable(join(folder, "file"));
  requireWritable(join(folder, "new", "folders", "out.json"));
  expect(readdirSync(folder)).toEqual(["file"]);
  expect(() => requireWritable(join(folder, "file", "new", "out.json"))).toThrow(/^Cannot write .*out\.json: /);
});

test("a lock is held during an update, and released after one that fails", () => {
  const folder = folderWith();
  const path = join(folder, "file");
  expect(whileLocked(path, () => readdirSync(folder))).toEqual(["file.lock"]);
  expect(() => whileLocked(path, () => JSON.parse("{"))).toThrow(SyntaxError);
  expect(readdirSync(folder)).toEqual([]);
});
