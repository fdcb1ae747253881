import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { execa } from "execa";
import { load } from "js-yaml";

interface Action {
  inputs: Record<string, { default?: string }>;
  runs: { steps: { run?: string; env?: Record<string, string>; "working-directory"?: string }[] };
}

/** Runs the shell steps of the action in `folder` as GitHub's runner would, until one fails. Its files go in `workspace`. */
export async function runAction(
  folder: string,
  workspace: string,
  inputs: Record<string, string>,
): Promise<{ exitCode?: number; log: string }> {
  const action = load(readFileSync(join(folder, "action.yml"), "utf8")) as Action;
  const fill = (text: string): string =>
    text.replace(
      /\$\{\{ inputs\.([\w-]+) \}\}/g,
      (_, name: string) => inputs[name] ?? action.inputs[name]!.default ?? "",
    );
  const runner = {
    GITHUB_ACTION_PATH: folder,
    GITHUB_OUTPUT: join(workspace, "step-output"),
    GITHUB_STEP_SUMMARY: join(workspace, "step-summary"),
  };
  let log = "";
  for (const { run, env = {}, "working-directory": directory = "." } of action.runs.steps) {
    if (run === undefined) continue;
    const { exitCode, all } = await execa("bash", ["--noprofile", "--norc", "-eo", "pipefail", "-c", fill(run)], {
      cwd: resolve(workspace, fill(directory)),
      env: { ...runner, ...Object.fromEntries(Object.entries(env).map(([name, value]) => [name, fill(value)])) },
      all: true,
      reject: false,
    });
    log += all;
    if (exitCode !== 0) return { exitCode, log };
  }
  return { exitCode: 0, log };
}
