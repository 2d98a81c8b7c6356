import { PUNCTUATION as PUNCTUATION_OF_TERMS } from "../../base/syntax/names/characters.js";
import { bindLazy } from "../bindings/bind.js";
import type { Binding, SessionContext } from "../bindings/binding.js";
import { failWith } from "../runtime/failure.js";
import { BINARY } from "../syntax/grammar.js";
import { type Fixity, isDigit, KEYWORDS, type Lexicon } from "../syntax/lexicon.js";
import { exchange } from "./exchange.js";

/** Symbols whose place in the grammar cannot change. */
const PUNCTUATION = new Set(["", "=", "?", "(", ")", "[", "]", ";", ";;", ".", ":", "|", "$", "`", '"', "%", "it"]);

function isOneToken(name: string, lexicon: Lexicon): boolean {
  const [first, ...others] = name;
  if (lexicon.isLetter(first)) return others.every((c) => lexicon.isAlphanumeric(c));
  return others.length === 0 ? !isDigit(first) : lexicon.symbols.has(name);
}

function makeInfix(lexicon: Lexicon, name: string, fixity: Fixity): void {
  if (PUNCTUATION.has(name) || KEYWORDS.has(name) || !isOneToken(name, lexicon)) {
    throw failWith(`ml_${fixity}_infix`, `can't infix \`${name}\``);
  }
  lexicon.infixes.set(name, fixity);
}

function character(text: string, token: string): string {
  if (text.length > 1) throw failWith(token, `\`${text}\` is more than one character`);
  return text;
}

const addCharacter =
  (kind: "letters" | "alphanumerics", token: string) =>
  ({ lexicon, names }: SessionContext) =>
  (text: string): void => {
    if (character(text, token) === "") return;
    lexicon[kind].add(text);
    names.customs[kind].add(text);
  };

function addSymbol({ lexicon, names }: SessionContext, symbol: string): void {
  if (symbol.length < 2) throw failWith("new special symbol must have more than one character");
  if (lexicon.isLetter(symbol[0])) throw failWith("special symbol can't start with a letter");
  if (lexicon.isAlphanumeric(symbol[0])) throw failWith("special symbol can't start with an alphanumeric");
  lexicon.addSymbol(symbol);
  names.addSymbol(symbol);
  if (!PUNCTUATION_OF_TERMS.has(symbol)) names.customs.specialSymbols.add(symbol);
}

/** The functions that change how ML is read. */
export const NOTATION: readonly Binding[] = [
  bindLazy(
    "ml_curried_infix",
    "string -> void",
    "Makes a f b mean f a b.",
    ({ lexicon }) =>
      (name) =>
        makeInfix(lexicon, name, "curried"),
  ),
  bindLazy(
    "ml_paired_infix",
    "string -> void",
    "Makes a f b mean f (a, b).",
    ({ lexicon }) =>
      (name) =>
        makeInfix(lexicon, name, "paired"),
  ),
  bindLazy(
    "is_ml_infix",
    "string -> bool",
    "Whether a name is an infix of ML.",
    ({ lexicon }) =>
      (name) =>
        lexicon.infixes.has(name) || BINARY.has(name) || name === "&" || name === "or",
  ),
  bindLazy(
    "is_ml_curried_infix",
    "string -> bool",
    "Whether a name was made a curried infix.",
    ({ lexicon }) =>
      (name) =>
        lexicon.infixes.get(name) === "curried",
  ),
  bindLazy(
    "is_ml_paired_infix",
    "string -> bool",
    "Whether a name was made a paired infix.",
    ({ lexicon }) =>
      (name) =>
        lexicon.infixes.get(name) === "paired",
  ),
  bindLazy(
    "is_letter",
    "string -> bool",
    "Whether a character can start a name.",
    ({ lexicon }) =>
      (c) =>
        lexicon.isLetter(character(c, "is_letter")),
  ),
  bindLazy(
    "is_alphanum",
    "string -> bool",
    "Whether a character can be in a name.",
    ({ lexicon }) =>
      (c) =>
        lexicon.isAlphanumeric(character(c, "is_alphanum")),
  ),
  bindLazy(
    "new_letter",
    "string -> void",
    "Lets a character start names, in ML and in terms.",
    addCharacter("letters", "new_letter"),
  ),
  bindLazy(
    "new_alphanum",
    "string -> void",
    "Lets a character be in names, in ML and in terms.",
    addCharacter("alphanumerics", "new_alphanum"),
  ),
  bindLazy("special_symbols", "void -> string list", "The symbols of several characters.", ({ lexicon }) => () => [
    ...lexicon.symbols,
  ]),
  bindLazy(
    "new_special_symbol",
    "string -> void",
    "Makes some characters one symbol, in ML and in terms.",
    (session) => (symbol) => addSymbol(session, symbol),
  ),
  bindLazy(
    "set_string_escape",
    "int -> int",
    "Sets the code of the escape character of strings, and gives the old code.",
    ({ lexicon }) =>
      (code) =>
        exchange(lexicon, "escape", code),
  ),
  bindLazy(
    "new_syntax_block",
    "string # string # string -> void",
    "Makes the text between two marks a string, and the argument of a named function.",
    ({ lexicon }) =>
      (opener, closer, handler) =>
        lexicon.blocks.set(opener, { closer, handler }),
  ),
];
