import { rmSync } from "node:fs";
import { join } from "node:path";
import { build, type BuildOptions } from "esbuild";
import { globSync } from "tinyglobby";
import { packagePath } from "../harness/package-root.js";
import { prebuildSuite } from "../harness/suite/load.js";
import { buildPages } from "./build-pages.js";

const DIST = packagePath("dist");

const FOR_NODE: BuildOptions = { absWorkingDir: packagePath(), bundle: true, platform: "node", target: "node20" };

/** Splitting gives each command a chunk of its own, and with it only the dependencies that it uses. */
const AS_MODULES: BuildOptions = { ...FOR_NODE, format: "esm", splitting: true, packages: "external", outdir: DIST };

const THREADS = {
  "oracle-thread/supervisor": "harness/oracle-thread/supervisor.ts",
  "oracle-thread/thread": "harness/oracle-thread/thread.ts",
};

/** Builds everything in dist/ that runs: the command, the library and the pages. */
export async function bundle(): Promise<void> {
  for (const path of globSync("chunks/**", { cwd: DIST, absolute: true })) rmSync(path);
  await Promise.all([
    build({
      ...FOR_NODE,
      entryPoints: ["harness/cli/bin.ts"],
      external: ["./main.js"],
      outfile: join(DIST, "cli.cjs"),
    }),
    build({
      ...AS_MODULES,
      entryPoints: { main: "harness/cli/main.ts", ...THREADS },
      chunkNames: "chunks/cli/[name]-[hash]",
    }),
    build({ ...AS_MODULES, entryPoints: ["harness/api/index.ts"], chunkNames: "chunks/library/[name]-[hash]" }),
    buildPages(DIST),
  ]);
  prebuildSuite();
}

/** For vitest, which builds once before the tests of the command line. */
export { bundle as setup };
