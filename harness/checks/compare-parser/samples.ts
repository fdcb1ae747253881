import { readFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import fc from "fast-check";
import { globSync } from "tinyglobby";
import { findRegime, type Regime } from "../../../oracle/regimes/index.js";
import { REFERENCE_RELEASE } from "../../../oracle/regimes/syntax-options.js";
import { mutated, tokenSoup } from "../../../oracle/syntax/testing/arbitraries.js";
import type { Sample } from "./compare.js";

/** The folder that holds a Julia's `base`, `stdlib` and `test`. */
export async function findSources(julia: string): Promise<string> {
  return ask(julia, 'print(abspath(Sys.BINDIR, Base.DATAROOTDIR, "julia"))');
}

export async function regimeOf(julia: string): Promise<Regime> {
  const release = await ask(julia, 'print(VERSION.major, ".", VERSION.minor)');
  const regime = findRegime(`julia-${release}-file`);
  if (!regime) throw new Error(`There is no regime for Julia ${release}.`);
  return regime;
}

export async function hasReferenceTrees(julia: string): Promise<boolean> {
  return (await regimeOf(julia)).release === REFERENCE_RELEASE;
}

async function ask(julia: string, program: string): Promise<string> {
  return (await execa(julia, ["--startup-file=no", "-e", program])).stdout;
}

export function sourceFiles(folder: string, pattern: string): Sample[] {
  const names = globSync(pattern, { cwd: folder }).sort();
  return names.map((name) => ({ name, source: readFileSync(join(folder, name), "utf8") }));
}

/** The short paragraphs of some files. Many are whole statements, and the rest make good errors. */
export function paragraphs(files: readonly Sample[]): string[] {
  return files.flatMap(({ source }) => source.split("\n\n")).filter((text) => text.length < 200 && /^\s*\w/.test(text));
}

export function mutants(originals: readonly string[], count: number, seed: number): Sample[] {
  return draw(mutated(originals), count, seed);
}

export function soups(count: number, seed: number): Sample[] {
  return draw(tokenSoup, count, seed);
}

function draw(arbitrary: fc.Arbitrary<string>, numRuns: number, seed: number): Sample[] {
  return asSamples([...new Set(fc.sample(arbitrary, { numRuns, seed, unbiased: true }))]);
}

export function asSamples(sources: readonly string[]): Sample[] {
  return sources.map((source) => ({ name: JSON.stringify(source), source }));
}

/** Each character outside ASCII that this Julia's Unicode has, bar the largest scripts, in every role. */
export async function characterProbes(julia: string): Promise<Sample[]> {
  const known = await ask(julia, "foreach(print, filter(Base.Unicode.isassigned, Char(0x80):Char(0x1ffff)))");
  const sources: string[] = [];
  for (const c of known) {
    if (/\p{Co}|\p{Ideographic}|\p{Script=Hangul}|\ufffd/u.test(c)) continue;
    sources.push(`${c}x`, `x${c}`, `a +${c} b`, `"$x${c}"`);
    if (/\p{S}|\p{P}/u.test(c)) sources.push(`a || b ${c} c .${c} d * e`, `a < b ${c} c + d ${c} e:f`);
  }
  return asSamples(sources);
}
