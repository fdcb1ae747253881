import { cpSync, rmSync } from "node:fs";
import { packagePath } from "../harness/package-root.js";

/** Paths within the installed package that users' commands and engine files hold, and where their files are kept. */
const RELEASED_PATHS = {
  examples: "docs/examples",
  presets: "harness/engines/presets",
  "workers/julia": "harness/engines/julia/worker",
  "workers/julia/drivers": "harness/engines/presets/drivers",
};

/** Copies, since a package cannot hold links. */
export function copyToReleasedPaths(): void {
  for (const [path, source] of Object.entries(RELEASED_PATHS)) {
    rmSync(packagePath(path), { recursive: true, force: true });
    cpSync(packagePath(source), packagePath(path), { recursive: true, filter: (file) => !/\.test\.\w+$/.test(file) });
  }
}
