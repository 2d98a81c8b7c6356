import { unquote } from "../names/characters.js";
import type { Namespace } from "../names/namespace.js";
import { Lexer } from "./lexer.js";
import { ParseError } from "./parse-error.js";

/** Whether some token of a text is a name that passes a test. It reads no further than the parser could. */
export function mentions(text: string, names: Namespace, test: (name: string) => boolean): boolean {
  try {
    for (const lexer = new Lexer(text, [], names); lexer.kind !== "end"; lexer.advance()) {
      if (test(lexer.kind === "quoted" ? unquote(lexer.text) : lexer.text)) return true;
    }
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
  }
  return false;
}
