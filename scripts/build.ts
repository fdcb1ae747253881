// usage: build.ts [--no-types]
import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { createRequire } from "node:module";
import { packagePath } from "../harness/package-root.js";
import { bundle } from "./bundle.js";
import { copyToReleasedPaths } from "./released-paths.js";

rmSync(packagePath("dist"), { recursive: true, force: true });
await bundle();
copyToReleasedPaths();
if (!process.argv.includes("--no-types")) {
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  execFileSync(process.execPath, [tsc, "--project", packagePath("tsconfig.types.json")], { stdio: "inherit" });
}
