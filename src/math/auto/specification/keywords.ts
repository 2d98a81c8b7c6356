// The words that begin statements, and those that were plainly meant to.
import type { Token } from "./names.js";

/** Each keyword, with what other languages say for it. */
const SYNONYMS = {
  datatype: "data type enum typedef",
  define: "def definition fun function fn func primrec fixpoint val",
  inductive: "relation predicate",
  theorem: "lemma corollary proposition claim conjecture example goal prove thm",
  eval: "evaluate compute value",
};

export type Keyword = keyof typeof SYNONYMS;

export const isKeyword = (word: string): word is Keyword => Object.hasOwn(SYNONYMS, word);

/** Whether at most this many slips make one word of the other: a letter added, lost or changed, or two exchanged. */
function isWithin(slips: number, a: string, b: string): boolean {
  if (a === b || slips === 0) return a === b;
  if (a[0] === b[0]) return isWithin(slips, a.slice(1), b.slice(1));
  const mends = [[1, 0], [0, 1], [1, 1], ...(a[0] === b[1] && a[1] === b[0] ? [[2, 2]] : [])];
  return mends.some(([i, j]) => isWithin(slips - 1, a.slice(i), b.slice(j)));
}

/** The keyword that a word is a misspelling of, or another language's word for. */
export function keywordLike(word: string): Keyword | undefined {
  const lower = word.toLowerCase();
  const isLike = (keyword: Keyword): boolean =>
    SYNONYMS[keyword].split(" ").includes(lower) || isWithin(keyword.length > 4 ? 2 : 1, lower, keyword);
  return Object.keys(SYNONYMS).filter(isKeyword).find(isLike);
}

/** The words after which a term must go on. */
const LEADING = ["if", "then", "else", "let", "in", "and"];

const mayEnd = ({ text, name }: Token): boolean =>
  name ? !isKeyword(text) && !LEADING.includes(text) : /^[\d)\]}]/.test(text);

/**
 * The words that stand for keywords, and would else be read as arguments of the term before them. Layout means
 * nothing, so the signs must be strong: wherever the text has such a word, it begins a line that goes on, is indented
 * no further than the statement before it, and follows what could be the end of that.
 */
export function mistakenKeywords(tokens: readonly Token[], source: string): Set<Token> {
  const indentAt = (i: number): number | undefined =>
    source.slice(tokens[i - 1]?.end ?? 0, tokens[i]?.start).match(i ? /[\r\n]([^\r\n]*)$/ : /([^\r\n]*)$/)?.[1].length;
  const suspects: Token[] = [];
  const names = new Set<string>();
  let margin = 0;
  for (const [i, token] of tokens.entries()) {
    const indent = indentAt(i);
    if (i === 0 || isKeyword(token.text)) margin = indent ?? margin;
    const isPlaced = indent !== undefined && indent <= margin && (i === 0 || mayEnd(tokens[i - 1]));
    if (isPlaced && i + 1 < tokens.length && indentAt(i + 1) === undefined) suspects.push(token);
    else names.add(token.text);
  }
  return new Set(suspects.filter(({ text, name }) => name && !names.has(text) && keywordLike(text)));
}
