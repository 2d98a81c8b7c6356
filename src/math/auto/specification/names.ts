// Which names a statement uses and makes, by its tokens alone: so they are known even if it cannot be read.
import type { Span } from "../../../base/syntax/read/parse-error.js";

export interface Token extends Span {
  readonly text: string;
  /** What a word, or a name in backquotes, names. */
  readonly name: string | undefined;
}

/** Names as they are spelled. Types have names of their own. */
export interface Names {
  readonly terms: ReadonlySet<string>;
  readonly types: ReadonlySet<string>;
}

const namesOf = (tokens: readonly (Token | undefined)[]): Set<string> =>
  new Set(tokens.flatMap((token) => token?.name ?? []));

/** How many brackets are open at each token. */
function depthsOf(tokens: readonly Token[]): number[] {
  let depth = 0;
  return tokens.map(({ text }) => {
    depth += ["(", "["].includes(text) ? 1 : [")", "]"].includes(text) ? -1 : 0;
    return depth;
  });
}

/** The symbols that a type can have in it. */
const IN_TYPES = ["(", ")", "->", "#", "'", ","];

export function namesUsed(keyword: string, tokens: readonly Token[]): Names {
  if (keyword === "datatype") return { terms: new Set(), types: namesOf(tokens) };
  const depths = depthsOf(tokens);
  const [terms, types]: Token[][] = [[], []];
  let [annotated, inLemmas] = [Infinity, false];
  for (const [i, token] of tokens.entries()) {
    const { text, name } = token;
    const endsType =
      depths[i] < annotated || (text === "," ? depths[i] === annotated : !name && !IN_TYPES.includes(text));
    if (endsType || ["then", "else", "in", "and"].includes(text)) annotated = text === ":" ? depths[i] : Infinity;
    inLemmas = inLemmas ? text !== ";" : text === "using" && ["{", ";"].includes(tokens[i - 1]?.text);
    if (!inLemmas) (annotated === Infinity ? terms : types).push(token);
  }
  return { terms: namesOf(terms), types: namesOf(types) };
}

/** The first name of each clause, or the first after its last `leader` outside brackets. */
function headsOf(tokens: readonly Token[], leaders: readonly string[]): Token[] {
  const depths = depthsOf(tokens);
  const heads: Token[][] = [[]];
  for (const [i, token] of tokens.entries()) {
    const found = heads[heads.length - 1];
    if (token.text === "|") heads.push([]);
    else if (depths[i] === 0 && leaders.includes(token.text)) found.pop();
    else if (token.name && found.length === 0) found.push(token);
  }
  return heads.flat();
}

export function namesMade(keyword: string, tokens: readonly Token[]): Names {
  if (keyword === "datatype") {
    const constructors = tokens.filter((_, i) => ["=", "|"].includes(tokens[i - 1]?.text));
    return { terms: namesOf(constructors), types: namesOf(tokens.filter((_, i) => tokens[i + 1]?.text === "=")) };
  }
  if (keyword === "theorem" || keyword === "eval") return { terms: new Set(), types: new Set() };
  // What begins with no keyword may be a `define` that is misspelled.
  return { terms: namesOf(headsOf(tokens, keyword === "inductive" ? ["==>", "."] : [])), types: new Set() };
}
