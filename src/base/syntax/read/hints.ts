// What to write in place of the spellings of other notations.

const AND = 'write `/\\` for "and"';
const OR = 'write `\\/` for "or"';
const IMPLIES = 'write `==>` for "implies"';
const IFF = 'write `<=>` for "if and only if"';
const DIFFERS = 'write `~(a = b)` for "is not equal to"';
const XOR = 'write `~(a = b)` for "exclusive or"';
const ROUND = "group with round brackets";
export const NOT = 'write `~` for "not"';
export const CONDITIONAL = "write `c => a | b`";

const table = (rows: [spellings: string, hint: string][]): ReadonlyMap<string, string> =>
  new Map(rows.flatMap(([spellings, hint]) => spellings.split(" ").map((one) => [one, hint] as const)));

/** Symbols that mean nothing here. */
export const SYMBOL_HINTS = table([
  ["& && · ⋀", AND],
  ["| || ⋁", OR],
  ["-> --> ⊃", IMPLIES],
  ["<-> <==> ≡", IFF],
  ["!= <> ≠", DIFFERS],
  ["== ===", "write `=`"],
  ["!! ∼ ˜", NOT],
  ["⊤", "write `T`"],
  ["⊥", "write `F`"],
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
