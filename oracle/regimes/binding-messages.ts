import type { Regime } from "./index.js";
import { isFrom } from "./releases.js";

/** `home` is the name of the module whose global it is, and `owner` that of the module which lends it. */
interface Subject {
  readonly name: string;
  readonly home: string;
  readonly owner: string;
  /** The name, qualified if the release does that. */
  readonly shown: string;
  readonly from: (release: string) => boolean;
}

const inMethod = ({ from, home }: Subject): string =>
  from("1.10") ? `invalid method definition in ${home}` : "error in method definition";

/** How each release words its complaints about globals. */
const WORDINGS = {
  assignConstant: ({ from, shown }) =>
    from("1.12")
      ? `invalid assignment to constant ${shown}. This redefinition may be permitted using the \`const\` keyword.`
      : `invalid redefinition of constant ${shown}`,
  replaceConstant: ({ name }) => `invalid redefinition of constant ${name}`,
  assignImport: ({ from, owner, name, home }) =>
    `cannot assign ${from("1.9") ? "a value to imported " : from("1.2") ? "a value to " : ""}variable ${owner}.${name} from module ${home}`,
  wrongType: ({ shown }) => `cannot assign an incompatible value to the global ${shown}.`,
  otherModule: () => "cannot assign variables in other modules",
  missingGlobal: ({ from, name, home, shown }) =>
    `Global ${shown} does not exist and cannot be assigned.` +
    (from("1.12")
      ? "\nNote: Julia 1.9 and 1.10 inadvertently omitted this error check (#56933)." +
        `\nHint: Declare it using \`global ${name}\` inside \`${home}\` before attempting assignment.`
      : " Declare it using `global` before attempting assignment."),
  alreadyVariable: ({ from, shown }) =>
    `cannot declare ${shown} constant; it ${from("1.12") ? "was already declared global" : "already has a value"}`,
  alreadyImported: ({ shown }) => `cannot declare ${shown} constant; it was already declared as an import`,
  alreadyTyped: ({ shown }) =>
    `cannot set type for global ${shown}. It already has a value or is already set to a different type.`,
  typeConstant: ({ shown }) => `cannot set type for constant ${shown}.`,
  typeImport: ({ shown }) => `cannot set type for imported binding ${shown}.`,
  alreadyPublic: ({ shown }) => `cannot declare ${shown} exported; it is already declared public`,
  alreadyExported: ({ shown }) => `cannot declare ${shown} public; it is already declared exported`,
  importOverGlobal: ({ name, home }) => `importing ${name} into ${home} conflicts with an existing global`,
  notAFunction: ({ name }) => `cannot define function ${name}; it already has a value`,
  extendImport: (it) => `${inMethod(it)}: function ${it.owner}.${it.name} must be explicitly imported to be extended`,
  extendMissing: (it) =>
    `${it.from("1.10") ? `${inMethod(it)}: exported` : "invalid method definition: imported"} function ${it.owner}.${it.name} does not exist`,
} satisfies Record<string, (subject: Subject) => string>;

export type BindingComplaint = keyof typeof WORDINGS;

/** From 1.10 these name whichever module the name passed through last, which need not be its owner. */
const NAME_A_LENDER: readonly BindingComplaint[] = ["assignImport", "extendImport", "extendMissing"];

export function bindingMessage(
  complaint: BindingComplaint,
  name: string,
  home: string,
  owner: string,
  { release }: Regime,
): { text: string; isExact: boolean } {
  const from = (first: string): boolean => isFrom(first, release);
  const text = WORDINGS[complaint]({ name, home, owner, shown: from("1.10") ? `${home}.${name}` : name, from });
  return { text, isExact: !(from("1.10") && NAME_A_LENDER.includes(complaint)) };
}
