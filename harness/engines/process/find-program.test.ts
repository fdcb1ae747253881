import { chmodSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { folderWith } from "../../cli/testing.js";
import { findProgram } from "./find-program.js";

describe.skipIf(process.platform === "win32")("findProgram", () => {
  test("takes the first executable file on the PATH, whose entries are relative to the engine's folder", () => {
    const folder = folderWith({ "a/julia": "", "b/julia/x": "", "c/julia": "" });
    chmodSync(join(folder, "c/julia"), 0o755);
    expect(findProgram("julia", folder, ["a", "b", "c"].join(delimiter))).toBe(join(folder, "c/julia"));
    expect(findProgram("./c/julia", folder, "")).toBe(join(folder, "c/julia"));
    expect(findProgram("a/julia", folder, "c")).toBeUndefined();
  });

  test("on Windows, finds a Store alias, which can be listed but not followed", () => {
    const folder = folderWith();
    symlinkSync(join(folder, "unreachable"), join(folder, "julia.exe"));
    expect(findProgram("julia", ".", folder)).toBeUndefined();
    const platform = vi.spyOn(process, "platform", "get").mockReturnValue("win32");
    onTestFinished(() => platform.mockRestore());
    expect(findProgram("julia", ".", folder)).toBe(join(folder, "julia.exe"));
    expect(findProgram("other", ".", folder)).toBeUndefined();
  });
});
