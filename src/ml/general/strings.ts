import { bind } from "../bindings/bind.js";
import type { Binding } from "../bindings/binding.js";
import { failWith } from "../runtime/failure.js";
import { fromBigInt } from "../runtime/integers.js";
import type { Int } from "../runtime/values.js";
import { bindCurried } from "./curried.js";

const WORD_SEPARATORS = [" ", "\n"];

const wordsOf = (text: string): string[] => text.split(/[ \n]/).filter((word) => word !== "");
const isCharacter = (text: string): boolean => text.length <= 2 && [...text].length === 1;
const concat = (a: string, b: string): string => a + b;

function splitAt(separator: string, text: string): string[] {
  return (isCharacter(separator) ? text.split(separator) : [text]).filter((word) => word !== "");
}

function implode(characters: readonly string[]): string {
  const other = characters.find((text) => !isCharacter(text));
  if (other !== undefined) throw failWith("implode", `\`${other}\` is not one character`);
  return characters.join("");
}

function ascii(code: number): string {
  if (code < 0 || code > 127) throw failWith("ascii", "the code must be from 0 to 127");
  return String.fromCharCode(code);
}

function codeOf(text: string): number {
  const code = text.codePointAt(0);
  if (code === undefined) throw failWith("ascii_code", "the string is empty");
  return code;
}

function parseInteger(text: string): Int {
  if (!/^[+-]?\d+$/.test(text)) throw failWith("int_of_string", `\`${text}\` is not a decimal integer`);
  return fromBigInt(BigInt(text));
}

export const STRINGS: readonly Binding[] = [
  bind("concat", "string -> string -> string", "Joins two strings.", concat),
  bind("^", "string -> string -> string", "The infix form of concat.", concat, { infix: "curried" }),
  bind("concatl", "string list -> string", "Joins a list of strings.", (texts) => texts.join("")),
  bind("explode", "string -> string list", "The characters of a string.", (text) => [...text]),
  bind("implode", "string list -> string", "Joins a list of single characters.", implode),
  bind("ascii", "int -> string", "The character with an ASCII code.", ascii),
  bind("ascii_code", "string -> int", "The code of a string's first character.", codeOf),
  bindCurried("int_of_string", "string -> int", "Reads a decimal integer, which may have a sign.", parseInteger),
  bindCurried("string_of_int", "int -> string", "Writes an integer in decimal.", (n: Int) => String(n)),
  bind("word_separators", "string list", "The characters at which words splits.", WORD_SEPARATORS),
  bind("words", "string -> string list", "Splits a string at spaces and line ends.", wordsOf),
  bind("words2", "string -> string -> string list", "Splits the second string at a given character.", splitAt),
  bind("maptok", "(string -> *) -> string -> * list", "Maps a function over the words of a string.", (f, text) =>
    wordsOf(text).map((word) => f(word)),
  ),
];
