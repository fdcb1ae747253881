// A worker for a toy engine that knows `x = 1` and `println(x)`. Replace `run` with a call to yours.
//   jlscope run --worker 'node examples/worker.mjs'
import { createInterface } from "node:readline";

function run(source, _regime) {
  const globals = new Map();
  let stdout = "";
  for (const line of source.split("\n").filter(Boolean)) {
    const [, target, assigned, printed] = /^(?:([a-z]+) = (\d+|[a-z]+)|println\((\d+|[a-z]+)\))$/.exec(line) ?? [];
    const name = assigned ?? printed;
    if (name === undefined) return { unsupported: line };
    const value = /^\d/.test(name) ? name : globals.get(name);
    if (value === undefined) return { stdout, error: { kind: "UndefVarError", name }, warnings: [] };
    if (target) globals.set(target, value);
    else stdout += `${value}\n`;
  }
  return { stdout, error: null, warnings: [] };
}

for await (const line of createInterface({ input: process.stdin })) {
  const { id, regime, source } = JSON.parse(line);
  console.log(JSON.stringify({ id, ...run(source, regime) }));
}
