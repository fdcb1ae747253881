// Installs jlscope outside the checkout, by each route that docs/ci.md gives, and uses it as a user would.
// usage: check-package.ts [tarball|git|action]...   The last two take the last commit.
import assert from "node:assert/strict";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { execa } from "execa";
import { globSync } from "tinyglobby";
import { liveJulia } from "../harness/engines/live-julia.js";
import { scratchFolder } from "../harness/engines/process/cleanup.js";
import type { Results } from "../harness/suite/results.js";
import { packagePath } from "../harness/package-root.js";
import { deadLinks } from "./dead-links.js";
import { runAction } from "./run-action.js";

const NOT_FOR_USERS = /\.test\.|(^|\/)(fakes|fixtures|testing|corpus)\b|(?<!\.d)\.ts$/;
const IMPORTED_PACKAGE =
  /(?:^import |^(?:import|export|\}) [^"\n]*from |\b(?:import|require\d*)\()"((?:@[\w.-]+\/)?\w[\w.:-]*)/gm;

const RELEASED = JSON.parse(readFileSync(packagePath("harness/api/compatibility/fixtures/names.json"), "utf8"));

/** The `@ts-expect-error` shows that the types are there, and not `any`. */
const CONSUMER = `
import { evaluate, isAsExpected, loadCases, openEngine, runCases, selectCases } from "jlscope";
import type { ${RELEASED.types} } from "jlscope";

const evaluation: Evaluation = evaluate("println(6 * 7)", { regime: "julia-1.5-repl" });
// @ts-expect-error Only a finished evaluation has an outcome.
void evaluation.outcome;
const engine = await openEngine();
const run = await runCases(engine, selectCases(loadCases(), { tags: ["core"] }));
await engine.close();
console.log(evaluation.status === "finished" && evaluation.outcome.stdout.trim(), isAsExpected(run));
`;

async function install(project: string, spec: string, settings: string): Promise<void> {
  writeFileSync(join(project, "package.json"), "{}");
  writeFileSync(join(project, ".npmrc"), settings);
  await execa("npm", ["install", "--save-dev", "--no-audit", "--no-fund", spec], { cwd: project });
  checkContents(join(project, "node_modules", "jlscope"));
  await checkCommand(project);
  await checkLibrary(project);
}

/** Each is given an empty project, and a folder beside it. */
const ROUTES: Record<string, (project: string, folder: string) => Promise<void>> = {
  async tarball(project, folder) {
    await execa("npm", ["pack", "--pack-destination", folder], { cwd: packagePath() });
    const tarball = readdirSync(folder).find((name) => name.endsWith(".tgz"))!;
    await install(project, join(folder, tarball), "ignore-scripts=true");
  },
  async git(project) {
    const { stdout: commit } = await execa("git", ["rev-parse", "HEAD"], { cwd: packagePath() });
    await install(project, `git+${pathToFileURL(packagePath())}#${commit}`, "allow-git=root");
  },
  async action(project, folder) {
    const copy = join(folder, "action");
    await execa("git", ["clone", "--quiet", packagePath(), copy]);
    const { exitCode, log } = await runAction(copy, project, { engine: "oracle", args: "--tag core" });
    assert.equal(exitCode, 0, log);
  },
};

function checkContents(installed: string): void {
  const files = globSync("**", { cwd: installed, dot: true, ignore: ["node_modules"] });
  const strays = files.filter((file) => NOT_FOR_USERS.test(file));
  assert.deepEqual(strays, [], "The package holds tests, their helpers or sources.");
  assert.deepEqual(deadLinks(installed, files), [], "The package's pages have dead links.");
  const lost = RELEASED.paths.filter((path: string) => !existsSync(join(installed, path)));
  assert.deepEqual(lost, [], "The package lacks paths that users were given.");

  const read = (file: string): string => readFileSync(join(installed, file), "utf8");
  const imported = files
    .filter((file) => /^dist\/(?!pages\/).*\.js$/.test(file))
    .flatMap((file) => Array.from(read(file).matchAll(IMPORTED_PACKAGE), ([, name]) => name!))
    .filter((name) => !isBuiltin(name));
  const declared = Object.keys(JSON.parse(read("package.json")).dependencies);
  assert.deepEqual([...new Set(imported)].sort(), declared.sort());
}

async function checkCommand(cwd: string): Promise<void> {
  // In a project that lacks the command, `npx` would fetch a package of that name but for `--no`.
  const jlscope = async (...words: string[]): Promise<string> =>
    (await execa("npx", ["--no", "--", "jlscope", ...words], { cwd })).stdout;
  const checkRun = async (...words: string[]): Promise<void> => {
    await jlscope("run", ...words, "--out", "results.json", "--out", "report.html");
    const { results } = JSON.parse(readFileSync(join(cwd, "results.json"), "utf8")) as Results;
    assert.ok(results.some(({ verdict }) => verdict === "pass"));
    assert.ok(readFileSync(join(cwd, "report.html"), "utf8").includes(results[0]!.id));
  };
  await checkRun();
  if (liveJulia()) await checkRun("--engine", "julia", "--tag", "core", "--jobs", "1");
  const worker = { cwd, input: '{"id": 1, "source": "println(42)"}\n' };
  assert.match((await execa(process.execPath, ["node_modules/jlscope/examples/worker.mjs"], worker)).stdout, /"42\\n"/);
  writeFileSync(join(cwd, "program.jl"), "println(6 * 7)");
  assert.equal(await jlscope("eval", "program.jl"), "42");
}

async function checkLibrary(cwd: string): Promise<void> {
  writeFileSync(join(cwd, "consumer.mts"), CONSUMER);
  const compilerOptions = { strict: true, module: "nodenext", target: "es2022", types: [] };
  writeFileSync(join(cwd, "tsconfig.json"), JSON.stringify({ compilerOptions, files: ["consumer.mts"] }));
  await execa(process.execPath, [createRequire(import.meta.url).resolve("typescript/bin/tsc")], { cwd });
  assert.equal((await execa(process.execPath, ["consumer.mjs"], { cwd })).stdout, "42 true");
}

async function checkRoute(name: string): Promise<void> {
  const route = ROUTES[name];
  assert.ok(route, `There is no route "${name}". Choose from: ${Object.keys(ROUTES).join(", ")}.`);
  const folder = scratchFolder();
  const project = join(folder.path, "my project");
  mkdirSync(project);
  await route(project, folder.path);
  folder.remove();
  console.log(`The package works by the ${name} route.`);
}

assert.ok(!readFileSync(packagePath("package-lock.json"), "utf8").includes(`"resolved"`), "The lockfile names a host.");
const asked = process.argv.slice(2);
for (const name of asked.length > 0 ? asked : Object.keys(ROUTES)) await checkRoute(name);
