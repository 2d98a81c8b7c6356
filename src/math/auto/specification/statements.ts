import { canonical, unquote } from "../../../base/syntax/names/characters.js";
import { Lexer } from "../../../base/syntax/read/lexer.js";
import { ParseError, type Span } from "../../../base/syntax/read/parse-error.js";
import { namespaceOf } from "../../../base/syntax/scope.js";
import { standard } from "../../standard/scope.js";
import { isKeyword, type Keyword, keywordLike, mistakenKeywords } from "./keywords.js";
import { type Names, namesMade, namesUsed, type Token } from "./names.js";

export interface Statement {
  /** Text before the first keyword has none, and nor has a statement whose keyword is mistaken. */
  readonly keyword: Keyword | undefined;
  /** The whole specification, of which `span` is this statement. */
  readonly source: string;
  readonly span: Span;
  /** Counted from 1. */
  readonly line: number;
  /** A theorem's name. */
  readonly name: string | undefined;
  /** The names that it mentions, variables too. A theorem or a definition may also use any theorem before it. */
  readonly uses: Names;
  /** The names that it is meant to define, as far as its tokens show. */
  readonly makes: Names;
}

/** The version of the format that this reader knows. A file that names none has version 1. */
export const VERSION = 1;

/** Every token of a text. What the lexer refuses is one too: the statement's own reader will say what is wrong. */
function tokensOf(source: string): Token[] {
  const names = namespaceOf(standard);
  const tokens: Token[] = [];
  for (let start = 0; ; ) {
    try {
      const lexer = new Lexer(source, [], names, { start, end: source.length });
      for (; lexer.kind !== "end"; lexer.advance()) {
        const { kind, text, spelling, span } = lexer;
        const name = kind === "quoted" ? unquote(text) : kind === "word" ? canonical(spelling) : undefined;
        tokens.push({ ...span, text, name });
      }
      return tokens;
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      tokens.push({ start: error.start, end: error.end, text: "", name: undefined });
      start = error.end;
    }
  }
}

/** A keyword that is wrongly defined, as in `define eval ...`, begins a statement only where it begins a line. */
function grouped(tokens: readonly Token[], source: string): Token[][] {
  const misused = new Set<string>();
  const mistaken = mistakenKeywords(tokens, source);
  const groups: Token[][] = [];
  for (const [i, token] of tokens.entries()) {
    const isInLine = (): boolean => i > 0 && !/[\r\n]/.test(source.slice(tokens[i - 1].end, token.start));
    if (isKeyword(token.text) && isKeyword(tokens[i - 1]?.text) && isInLine()) misused.add(token.text);
    const begins = isKeyword(token.text) ? !(misused.has(token.text) && isInLine()) : mistaken.has(token);
    if (i === 0 || begins) groups.push([]);
    groups[groups.length - 1].push(token);
  }
  return groups;
}

/** The tokens after `{ version 1 }`, if the text begins with that. */
function afterVersion(tokens: readonly Token[], source: string): readonly Token[] {
  const [open, word, number, close] = tokens;
  if (open?.text !== "{" || word?.text !== "version") return tokens;
  if (number?.text === String(VERSION) && close?.text === "}") return tokens.slice(4);
  const isLater = close?.text === "}" && Number(number.text) > VERSION;
  throw new ParseError(source, {
    start: open.start,
    end: (isLater ? close : word).end,
    reason: isLater
      ? `this Holt reads specifications of version ${VERSION}, and this one is later`
      : "this is no version of the format",
    hint: isLater ? "install a later Holt" : `write \`{ version ${VERSION} }\``,
  });
}

/** The statements of a text. It throws a `ParseError` only for a version of the format that it cannot read. */
export function statementsOf(source: string): Statement[] {
  let [line, counted] = [1, 0];
  return grouped(afterVersion(tokensOf(source), source), source).map((tokens) => {
    const [{ text, start }, ...rest] = tokens;
    line += source.slice(counted, start).split(/\r\n?|\n/).length - 1;
    counted = start;
    const keyword = isKeyword(text) ? text : undefined;
    const meant = keyword ?? keywordLike(text) ?? text;
    const name = meant === "theorem" && rest[1]?.text === ":" ? rest[0].name : undefined;
    const span = { start, end: tokens[tokens.length - 1].end };
    const body = name === undefined ? rest : rest.slice(2);
    return { keyword, source, span, line, name, uses: namesUsed(meant, body), makes: namesMade(meant, body) };
  });
}
