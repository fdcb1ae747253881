// A worker for a toy analyser that knows one-line statements such as `y = f(x) + 1`. Replace `analyse` with a call to yours.
//   jlscope run --level bindings --worker 'node examples/analyser.mjs'
import { createInterface } from "node:readline";

const SIMPLE = /^(?:([a-z]\w*) = )?((?:[\w(),]| [-+*] |, )+)$/i;
const KEYWORD = /\b(?:begin|let|try|quote|end|true|false)\b/;

function analyse(source, _regime) {
  const statements = [];
  for (const [index, text] of source.split("\n").entries()) {
    if (text === "") continue;
    const [, target, value] = SIMPLE.exec(text) ?? [];
    if (value === undefined || KEYWORD.test(text)) return { unsupported: text };
    statements.push({ line: index + 1, reads: value.match(/[a-z]\w*/gi) ?? [], writes: target ? [target] : [] });
  }
  return { statements };
}

for await (const line of createInterface({ input: process.stdin })) {
  const { id, regime, source } = JSON.parse(line);
  console.log(JSON.stringify({ id, ...analyse(source, regime) }));
}
