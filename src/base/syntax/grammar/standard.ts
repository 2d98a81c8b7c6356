// The notation that users of HOL4 and HOL Light know.
import { nthTypeVariable } from "../names/characters.js";
import { LOGICAL, type Shape } from "./brackets.js";
import type { Grammar, TypeVariables } from "./grammar.js";
import { ARITHMETIC, at, CONNECTIVES, Level, type Precedences } from "./precedence.js";

const LETTERS = "abcdefghijklmnopqrstuvwxyz";

/** `'a` is `*` and `'b` is `**`, so that a theorem reads well in either notation. */
const TYPE_VARIABLES: TypeVariables = {
  mark: "'",
  pattern: /'(?:[A-Za-z]\w*)?/y,
  read: (text) => (/^'[a-z]$/.test(text) ? nthTypeVariable(LETTERS.indexOf(text[1]) + 1) : `*${text.slice(1)}`),
  write: (name) => `'${[...LETTERS].find((_, i) => nthTypeVariable(i + 1) === name) ?? name.slice(1)}`,
};

const PRECEDENCES: Precedences = {
  infixes: new Map([
    [",", Level.component],
    ["<=>", Level.iff],
    ...CONNECTIVES,
    ...at(Level.relation, "= <>"),
    ...at(Level.list, ":: ++"),
    ...ARITHMETIC,
  ]),
  groupsLeft: new Set(["+", "-", "*", "DIV", "MOD"]),
  secondBranch: Level.branch,
  letBody: Level.binder,
};

/** A tuple always has brackets, and so does a term with a type, unless it is the whole. */
const ALWAYS: Shape[] = [",", "typed"];
/** What runs on as far as it can. */
const OPEN: Shape[] = [...ALWAYS, "binder", "let", "conditional"];
const FORMULAS: Shape[] = [...OPEN, ...LOGICAL];

export const STANDARD: Grammar = {
  name: "standard",
  symbols: [
    ...["<==>", "==>", "<=>", "<->", "===", "/\\", "\\/", "=>", "?!", "->", "::", "<=", ">=", "==", "<>"],
    ...["++", "**", "&&", "||", "!=", "|-", ";;"],
  ],
  synonyms: new Map(
    Object.entries({
      ...{ "&&": "/\\", "||": "\\/", "!=": "<>", "==": "=", forall: "!", exists: "?" },
      ...{ "≠": "<>", "⊤": "true", "⊥": "false", "×": "*", "−": "-", "∷": "::", "⧺": "++" },
    }),
  ),
  keywords: new Set(["let", "if", "then", "else"]),
  comment: /\/\/[^\r\n]*/y,
  wildcard: "_",
  typeVariables: TYPE_VARIABLES,
  prefixes: [
    { symbol: "~", constant: "~", level: Level.negation },
    { symbol: "-", constant: "int_neg", level: Level.sign },
    { symbol: "&", constant: "int_of_num", level: Level.cast },
  ],
  equations: new Map([
    ["<=>", "boolean"],
    ["<>", "negated"],
  ]),
  precedences: PRECEDENCES,
  otherReadings: () => [{ ...PRECEDENCES, applyRight: true }],
  wary: true,
  brackets: {
    top: [","],
    "~": [...FORMULAS, "infix"],
    "/\\": FORMULAS,
    "\\/": [...OPEN, "=", "==>", "\\/"],
    "==>": [...OPEN, "=", "==>"],
    "=": [...OPEN, "="],
    ",": OPEN,
    infix: [...FORMULAS, "~"],
    application: [...FORMULAS, "~", "sign", "infix", "application"],
    test: OPEN,
    branch: OPEN,
    binder: ALWAYS,
    "let value": ALWAYS,
    "let body": ALWAYS,
    member: OPEN,
  },
  spaced: true,
};
