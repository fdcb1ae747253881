/** Lines that follow each other in the pasted text. */
export interface Stretch {
  /** The number of the first, from 1. */
  line: number;
  lines: string[];
}

/** What a reader found in a text. */
export interface Reading {
  /** The code that was run at once: an entry at a prompt, a block or a cell. */
  entries: Stretch[];
  /** The release that the text says it ran on, such as "1.10". */
  release?: string;
  /** Sentences on what else the user should know. */
  remarks: string[];
  /** Why it cannot be run. */
  problem?: string;
}

/** At a prompt and in a cell, these begin a line for the package manager, for help or for a shell. */
export const OTHER_MODE = /^\s*[\]?;]/;
