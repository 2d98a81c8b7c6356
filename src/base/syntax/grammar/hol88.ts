// HOL88's notation: exactly, for ML sessions, and with the precedences of school arithmetic.
import { LOGICAL, type Shape } from "./brackets.js";
import type { Grammar } from "./grammar.js";
import { ARITHMETIC, CONNECTIVES, Level, type Precedences } from "./precedence.js";

const COMPOUND: Shape[] = [...LOGICAL, ",", "let", "infix", "typed"];

export const HOL88: Grammar = {
  name: "hol88",
  symbols: [
    ...["<==>", "==>", "<=>", "<->", "-->", "<--", "<==", "===", "---"],
    ...["/\\", "\\/", "=>", "?!", "->", "::", "<=", ">=", "==", "<>", "><", "<<", ">>", "<-", ":="],
    ...["++", "--", "**", "//", "!!", "??", "!?", "&&", "||", "!=", "|-", ";;"],
  ],
  keywords: new Set(["let"]),
  comment: /%[^%]*%/y,
  typeVariables: { mark: "*", pattern: /\*+[\w']*/y, read: (text) => text, write: (name) => name },
  prefixes: [{ symbol: "~", constant: "~", level: Level.negation }],
  equations: new Map([["<=>", "boolean"]]),
  precedences: {
    infixes: new Map([["=", Level.equation], ...CONNECTIVES, [",", Level.pair]]),
    groupsLeft: new Set(["-", "DIV", "MOD"]),
    conditional: Level.conditional,
    secondBranch: Level.tail,
    letBody: Level.tail,
  },
  otherReadings: () => [],
  wary: false,
  brackets: {
    top: [],
    "~": [...LOGICAL, ","],
    "/\\": [...LOGICAL, ","],
    "\\/": ["binder", "=", "==>", "\\/", ","],
    "==>": ["binder", "=", "==>", ","],
    "=": ["binder", "=", "let"],
    ",": [...LOGICAL, ",", "let"],
    infix: [...COMPOUND, "application", "~"],
    application: [...COMPOUND, "application"],
    test: [...LOGICAL, "~"],
    branch: [...LOGICAL, ","],
    binder: [",", "typed"],
    "let value": ["=", ",", "typed"],
    "let body": [...LOGICAL, "~"],
    member: ["binder", ",", "let"],
  },
  spaced: false,
};

export const USUAL: Grammar = {
  ...HOL88,
  name: "usual",
  comment: undefined,
  precedences: { ...HOL88.precedences, infixes: new Map([...HOL88.precedences.infixes, ...ARITHMETIC]) },
  otherReadings(): Precedences[] {
    const { precedences } = USUAL;
    const tightEquation = { infixes: new Map(precedences.infixes).set("=", Level.relation - 1) };
    const tail = Level.equation + 1;
    const looseConditional = { conditional: tail + 1, secondBranch: tail, letBody: tail };
    const changes = [tightEquation, looseConditional, { ...tightEquation, ...looseConditional }];
    return [...changes, { applyRight: true }].map((change) => ({ ...precedences, ...change }));
  },
  wary: true,
  // Whether one infix needs brackets in another is left to their precedences.
  brackets: {
    ...HOL88.brackets,
    "~": [...HOL88.brackets["~"], "infix"],
    infix: [...LOGICAL, ",", "let", "typed", "~"],
    application: [...HOL88.brackets.application, "~"],
  },
};
