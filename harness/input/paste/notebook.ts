import { isMapping } from "../document.js";
import { OTHER_MODE, type Reading, type Stretch } from "./reading.js";

/** The key of a cell's text, as Jupyter lays the file out: each of the text's lines then has a line of its own. */
const SOURCE_KEY = /^\s*"(?:source|input)": \[$/;

interface Cell {
  isCode: boolean;
  lines: string[];
  /** When it last ran, if it has. */
  turn?: number;
}

/** Whether it is meant as a Jupyter notebook. No Julia program starts so. */
export function isNotebook(text: string): boolean {
  return /^\s*\{\s*"/.test(text) && /"(?:cells|nbformat|worksheets)"\s*:/.test(text);
}

/** The code cells, in the order in which they stand. */
export function readNotebook(text: string): Reading {
  let notebook: unknown;
  try {
    notebook = JSON.parse(text);
  } catch {
    return { entries: [], remarks: [], problem: "this notebook is cut short or damaged: it is not valid JSON" };
  }
  const language =
    at(notebook, "metadata", "kernelspec", "language") ?? at(notebook, "metadata", "language_info", "name");
  if (typeof language === "string" && !/julia/i.test(language)) {
    return { entries: [], remarks: [], problem: `this notebook is in ${language.slice(0, 40)}, not in Julia` };
  }
  const listed = at(notebook, "cells") ?? listOf(at(notebook, "worksheets")).flatMap((sheet) => at(sheet, "cells"));
  const cells = listOf(listed)
    .map(cellOf)
    .filter(({ lines }) => lines.join("").trim() !== "");
  const remarks: string[] = [];
  const turns = cells.flatMap(({ turn }) => turn ?? []);
  if (turns.some((turn, index) => turn < (turns[index - 1] ?? 0))) {
    remarks.push("Its cells were last run in another order. Here they run from the top.");
  }
  const inFile = placesInFile(cells, text.split("\n"));
  if (!inFile)
    remarks.push("The file gives the code no lines of its own, so lines are counted through the code cells.");
  const version =
    at(notebook, "metadata", "language_info", "version") ?? at(notebook, "metadata", "kernelspec", "name");
  return { entries: inFile ?? oneAfterAnother(cells), release: /\d+\.\d+/.exec(String(version))?.[0], remarks };
}

function at(value: unknown, ...keys: string[]): unknown {
  return keys.reduce((inner, key) => (isMapping(inner) ? inner[key] : undefined), value);
}

function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

function cellOf(cell: unknown): Cell {
  const parts = [at(cell, "source") ?? at(cell, "input")].flat();
  const text = parts.filter((part) => typeof part === "string").join("");
  const turn = at(cell, "execution_count");
  return {
    // IJulia answers a cell that starts with % by advice on Python's "magics".
    isCode: at(cell, "cell_type") === "code" && !OTHER_MODE.test(text) && !text.startsWith("%"),
    lines: text.replace(/\r?\n$/, "").split(/\r?\n/),
    turn: typeof turn === "number" ? turn : undefined,
  };
}

function placesInFile(cells: readonly Cell[], file: readonly string[]): Stretch[] | undefined {
  const placed: Stretch[] = [];
  let key = 0;
  for (const { isCode, lines } of cells) {
    const holdsCell = (): boolean =>
      SOURCE_KEY.test(file[key]!) && lines.every((line, index) => stringOn(file[key + 1 + index]) === line);
    while (key < file.length && !holdsCell()) key++;
    if (key++ >= file.length) return undefined;
    if (isCode) placed.push({ line: key + 1, lines });
  }
  return placed;
}

function stringOn(line = ""): string | undefined {
  try {
    return String(JSON.parse(line.replace(/,$/, ""))).replace(/\r?\n$/, "");
  } catch {
    return undefined;
  }
}

function oneAfterAnother(cells: readonly Cell[]): Stretch[] {
  let next = 1;
  return cells
    .filter(({ isCode }) => isCode)
    .map(({ lines }) => {
      const line = next;
      next += lines.length;
      return { line, lines };
    });
}
