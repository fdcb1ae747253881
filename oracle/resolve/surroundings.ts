import type { WarningKind } from "../outcome.js";
import type { Switches } from "../regimes/index.js";
import type { Position } from "../syntax/ast.js";
import type { Hook } from "./hook.js";
import type { FileScope } from "./proposals/file-scope.js";

/** All that the resolution of a statement depends on, apart from its text. */
export interface Surroundings {
  readonly switches: Switches;
  readonly hook?: Hook;
  /** Code typed at the prompt and code in a file follow the regime; a module's body and `eval` are stricter. */
  readonly blockAssignment: Switches["blockAssignment"];
  /** Where a file is one local scope, and the statement is part of the file's own text. */
  readonly fileScope?: FileScope;
  /** Whether the statement's value is needed. */
  readonly valueIsUsed: boolean;
  /** Whether the module has a global of this name, in the sense of the `existingGlobal` switch. */
  hasGlobal(name: string): boolean;
  /** Called as warnings are found, since those before a syntax error are still given. */
  warn(kind: WarningKind, name: string, at: Position): void;
}
