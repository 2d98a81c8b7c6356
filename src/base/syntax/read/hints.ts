// What to write in place of the spellings of other notations.
import type { Namespace } from "../names/namespace.js";

const AND = 'write `/\\` for "and"';
const OR = 'write `\\/` for "or"';
const IMPLIES = 'write `==>` for "implies"';
const IFF = 'write `<=>` for "if and only if"';
const DIFFERS = 'write `~(a = b)` for "is not equal to"';
const XOR = 'write `~(a = b)` for "exclusive or"';
const ROUND = "group with round brackets";
export const NOT = 'write `~` for "not"';
export const CONDITIONAL = "write `c => a | b`";
export const IF = "write `if c then a else b`";
export const SEMICOLONS = "write `[1; 2; 3]` for a list, or `[(1, 2)]` for a list of one pair";

const table = (rows: [spellings: string, hint: string][]): ReadonlyMap<string, string> =>
  new Map(rows.flatMap(([spellings, hint]) => spellings.split(" ").map((one) => [one, hint] as const)));

/** Symbols that mean nothing here. */
export const SYMBOL_HINTS = table([
  ["& && · ⋀", AND],
  ["| || ⋁", OR],
  ["=> -> --> ⊃", IMPLIES],
  ["<-> <==> ≡", IFF],
  ["!= <> ≠", DIFFERS],
  ["== ===", "write `=`"],
  ["!! ∼ ˜", NOT],
  ["⊤", "write `T`"],
  ["⊥", "write `F`"],
  ["**", "write `EXP` for a power"],
  ["×", "write `*`"],
  ["−", "write `-`"],
  ["%", "write `MOD` for a remainder"],
  ["⊕", XOR],
  ["^", `${AND}, and \`EXP\` for a power`],
  ["/", `${AND}, and \`DIV\` for division; was a backslash lost in a string?`],
  ["{ } [ ]", ROUND],
  ["\" “ ” ‘ ’ '", "leave out the quote marks"],
  ["; ;;", "give one term"],
  ["|- ⊢", "give the term alone"],
]);

const STRING = /^["“”‘’']([\p{L}\p{N}_ .@-]*)["“”‘’']/u;

/** The hint for a token. Without its quote marks, the string in `role = "admin"` would be a variable. */
export function hintAt(token: { source: string; start: number; text: string }): string | undefined {
  const { source, start, text } = token;
  const [string] = STRING.exec(source.slice(start, start + 100)) ?? [];
  if (!string || string === source.trim()) return SYMBOL_HINTS.get(text);
  return "there are no strings, and a bare name is a variable: use a number, or a constructor of a datatype";
}

/** The theories that bring the names that notation needs. */
const HOMES = table([
  ["NIL CONS list", "list"],
  [", UNCURRY prod", "pair"],
  ["LET RES_FORALL RES_EXISTS RES_SELECT RES_ABSTRACT", "logic"],
  ["num + - * < <= > >= DIV MOD EXP", "arithmetic"],
  ["sum", "sum"],
]);

/** How a program gives its scope a name that it lacks. The command and ML have no such remedy. */
export function lackingHint(names: Namespace, name: string): string | undefined {
  if (names.openTypes !== "variable") return undefined;
  if (name === "int") return 'use the scope `standard`, from "holt/auto"';
  const home = /^\d/.test(name) ? "arithmetic" : HOMES.get(name);
  if (!home) return "if it is defined, read this in `scope.extend(definition)`";
  return `read this in \`${names.builtins ? "scope.extend" : "createScope"}(${home})\`, with \`${home}\` from "holt/theories"`;
}

const INFIX_WORDS = table([
  ["and And AND", AND],
  ["or Or OR", OR],
  ["implies IMPLIES", IMPLIES],
  ["iff IFF", IFF],
  ["xor XOR", XOR],
  ["then", CONDITIONAL],
]);

const PREFIX_WORDS = table([
  ["not Not NOT", NOT],
  ["forall", 'write `!x. p` for "for all"'],
  ["exists", 'write `?x. p` for "there exists"'],
]);

/** A word that could be a variable, so that `A and B` would apply `A` to two arguments. */
export function englishWord(word: string): { isInfix: boolean; hint: string } | undefined {
  const hint = INFIX_WORDS.get(word) ?? PREFIX_WORDS.get(word);
  return hint ? { isInfix: INFIX_WORDS.has(word), hint } : undefined;
}
