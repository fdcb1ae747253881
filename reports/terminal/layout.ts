import picocolors from "picocolors";
import type { RenderOptions } from "../options.js";
import type { Table } from "../score-table.js";
import { number, oneLine, withoutLogCommands } from "../text.js";

export type Colours = ReturnType<typeof picocolors.createColors>;

export function coloursFor(options: RenderOptions): Colours {
  return picocolors.createColors(options.colour === true);
}

/** Blocks of lines, with a blank line between those that hold any. */
export function joinBlocks(blocks: string[][]): string {
  const texts = blocks.filter((block) => block.length > 0).map((block) => block.join("\n"));
  return withoutLogCommands(`${texts.join("\n\n")}\n`);
}

const LISTED = 10;

/** A heading over its first few items, or over all of them in a verbose report. Nothing if there are none. */
export function list<Item>(
  heading: string,
  items: readonly Item[],
  show: (item: Item) => string,
  options: RenderOptions,
  most = LISTED,
): string[] {
  if (items.length === 0) return [];
  const shown = options.verbose ? items : items.slice(0, most);
  const rest = items.length - shown.length;
  return [
    heading,
    ...shown.map((item) => `  ${show(item)}`),
    ...(rest > 0 ? [coloursFor(options).dim(`  and ${number(rest)} more; add --verbose to list them all`)] : []),
  ];
}

const WIDEST_COLUMN = 36;

/** A cell that is too wide for its column continues on the lines below, broken at its semicolons. */
export function table({ header, rows, textColumns }: Table, colours: Colours): string[] {
  const lines = [header, ...rows.flatMap((row) => wrapRow(row.map(oneLine)))];
  const widths = header.map((_, column) => lines.reduce((most, line) => Math.max(most, line[column]!.length), 0));
  const pad = (cell: string, column: number): string =>
    column < textColumns ? cell.padEnd(widths[column]!) : cell.padStart(widths[column]!);
  return lines
    .map((line) => line.map(pad).join("  ").trimEnd())
    .map((line, index) => (index === 0 ? colours.dim(line) : line));
}

function wrapRow(row: string[]): string[][] {
  const cells = row.map((cell) => (cell.length > WIDEST_COLUMN ? cell.split(/(?<=;) /) : [cell]));
  const height = Math.max(...cells.map((parts) => parts.length));
  return Array.from({ length: height }, (_, line) => cells.map((parts) => parts[line] ?? ""));
}
