import { literal, quoted, symbol, type Node } from "../../../oracle/syntax/ast.js";
import { printProgram } from "../../../oracle/syntax/print/index.js";
import { set } from "./assignments.js";
import {
  arrow,
  assign,
  block,
  call,
  forLoop,
  form,
  letBlock,
  longFunction,
  macroCall,
  println,
  shortFunction,
  tryCatch,
  type Piece,
} from "./build.js";
import { twoValues } from "./loops.js";
import { guardedPrint, read } from "./reads.js";
import { Scope } from "./scope.js";
import { isLocal, type Idiom, type Site } from "./site.js";

const quote = (code: Piece): Node => form("quote", code);

/** Code that works in the module, whatever locals there are where `run` puts it. */
function inModule(site: Site, run: (code: Node) => Node): Node[] {
  const { program, focus } = site;
  const before = isLocal(site) && !site.scope.assigned.has(focus) ? [set(site)] : [];
  const shown = guardedPrint(program, focus, symbol(focus));
  const write = assign(focus, program.fresh());
  const roll = program.below(10);
  const code =
    roll < 5 && shown ? shown : roll < 8 || !program.allows("for") ? write : forLoop("i", twoValues(site), [write]);
  program.room -= 1;
  return [...before, run(code)];
}

function evalForm(site: Site): Node[] {
  return inModule(site, (code) =>
    site.program.tries(0.3, "macro-call") ? macroCall("@eval", code) : call("eval", quote(code)),
  );
}

/** An included file follows the file's rule, at a prompt too. */
function includeForm(site: Site): Node[] {
  const { program } = site;
  const path = program.unique("path");
  program.room -= 2;
  return inModule(site, (code) => {
    program.hoisted.push(assign(path, call("tempname")), call("write", path, literal(printProgram([code]))));
    return call("include", path);
  });
}

/** A running function keeps calling the method that there was when it began. */
function redefinition({ program }: Site): Node[] {
  const name = program.unique("outside");
  const method = (): Node => shortFunction(call(name), [program.fresh()]);
  program.hoisted.push(method());
  program.room -= 3;
  return [call("eval", quote(method())), println(call(name))];
}

/** Defines a macro before the top-level statement under way, and calls it here. */
function withMacro(site: Site, template: Node, operand?: Node): Node {
  const name = site.program.unique("m");
  const definition = longFunction(operand ? call(name, "code") : call(name), [template]);
  site.program.hoisted.push(form("macro", ...definition.args));
  site.program.room -= 4;
  return operand ? macroCall(`@${name}`, operand) : macroCall(`@${name}`);
}

/** A form that binds the focus around a macro's operand, which must not see that. */
function binderAround(site: Site, operand: Node): Node {
  const { program, focus } = site;
  if (program.tries(0.25, "for")) return forLoop(focus, twoValues(site), [operand]);
  if (program.tries(0.3, "anonymous-function", "closure")) return call(arrow([focus], [operand]), program.fresh());
  if (program.tries(0.3, "try")) return tryCatch([call("throw", program.fresh())], focus, [operand]);
  return letBlock([assign(focus, program.fresh())], [operand]);
}

function macroForm(site: Site): Node[] {
  const { program, focus } = site;
  const escaped = form("$", call("esc", "code"));
  const write = assign(focus, program.fresh());
  switch (program.below(5)) {
    case 0:
      return [withMacro(site, quote(write))];
    case 1:
      site.scope.write(focus);
      return [withMacro(site, call("esc", quote(write)))];
    case 2:
      return [withMacro(site, quote(binderAround(site, escaped)), println(read(site)))];
    case 3: {
      const operand = set({ ...site, scope: new Scope("block", site.scope) }, focus, program.fresh());
      return [withMacro(site, quote(block([form("local", write), escaped, println(focus)])), operand)];
    }
    default: {
      // A name that the template only reads is the module's, whatever the caller has.
      const template = site.scope.top.assigned.has(focus) ? quoted(symbol(focus)) : quote(write);
      return [println(withMacro(site, template))];
    }
  }
}

export const METAPROGRAMMING: readonly Idiom[] = [
  {
    weight: 8,
    needs: ["eval", "quote", "function", "closure"],
    fits: (site) => site.inFunction && !site.inModule,
    make: redefinition,
  },
  { weight: 4, needs: ["eval", "quote"], make: evalForm },
  { weight: 12, needs: ["eval", "quote"], fits: isLocal, make: evalForm },
  { weight: 4, needs: ["include", "string"], fits: (site) => !site.inModule, make: includeForm },
  {
    weight: 14,
    needs: ["macro", "macro-call", "quote", "let", "local"],
    fits: (site) => !site.inModule,
    make: macroForm,
  },
];
