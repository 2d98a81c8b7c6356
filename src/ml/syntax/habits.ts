// Hints for what other languages and provers write in another way, and for what an editor may have replaced.
import { Problem } from "../problem.js";
import type { Token } from "./lexer.js";
import { textOf } from "./source.js";

/** The two kinds of quotation mark. */
export const HOW_TO_QUOTE =
  'a term is written between straight double quotes, as in "p ==> q", and a string between backquotes';

const isForeignQuote = (text: string): boolean => /^['‘’‚“”„«»]$/.test(text);

/** HOL4 opens a term with two backquotes, which here are an empty string. */
const opensAsInHol4 = ({ kind, text, end }: Token, next: Token | undefined): boolean =>
  kind === "string" && text === "" && next?.start === end && !/^[)\],;]/.test(textOf(next));

/** The likely cause of the problem of a phrase that could not be read or typed, if it is a habit of that kind. */
export function foreignNotation(tokens: readonly Token[], isBound: (name: string) => boolean): Problem | undefined {
  const quote = tokens.find(({ kind, text }) => kind === "symbol" && isForeignQuote(text) && !isBound(text));
  if (quote) return new Problem("parse", `${quote.text} is not a quotation mark in ML`, quote, HOW_TO_QUOTE);
  const doubled = tokens.find((token, i) => opensAsInHol4(token, tokens[i + 1]));
  if (doubled && tokens.some((token) => token !== doubled && textOf(token) === "``")) {
    return new Problem("parse", "two backquotes are an empty string", doubled, HOW_TO_QUOTE);
  }
  if (!tokens[0].source.has("(*", tokens[0].start)) return undefined;
  return new Problem("parse", "(* does not start a comment", tokens[0], "a comment is written % like this %");
}
