// How names are spelled: what the lexer reads, and so what the printer must write.

/** Other spellings of symbols and constants. */
export const UNICODE: ReadonlyMap<string, string> = new Map(
  Object.entries({
    "/\\": ["∧"],
    "\\/": ["∨"],
    "~": ["¬"],
    "==>": ["⇒", "→", "⟹", "⟶"],
    "<=>": ["⇔", "↔", "⟺", "⟷"],
    "!": ["∀"],
    "?": ["∃"],
    "?!": ["∃!"],
    "\\": ["λ"],
    "<=": ["≤"],
    ">=": ["≥"],
  }).flatMap(([ascii, others]) => others.map((other) => [other, ascii] as const)),
);

/** The symbols that are part of the grammar, and can name nothing. */
export const PUNCTUATION: ReadonlySet<string> = new Set('( ) [ ] { } ; ;; : :: . | => \\ $ ` " ^'.split(" "));

/** Reads a pattern at a position, and gives the position after it. */
type Scanner = (text: string, at: number) => number;

type CharacterClass = (code: number) => boolean;

const isBlank: CharacterClass = (code) => code === 0x20 || (code >= 0x09 && code <= 0x0d);
const isPrintable: CharacterClass = (code) => code >= 0x20 && code <= 0x7e;
const isDigit: CharacterClass = (code) => code >= 0x30 && code <= 0x39;
/** `[A-Za-z_]` */
const startsWord: CharacterClass = (code) => ((code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a) || code === 0x5f;
/** `[\w']` */
const continuesWord: CharacterClass = (code) => startsWord(code) || isDigit(code) || code === 0x27;

/** A token is too short to repay the start of a regular expression. */
function endOfRun(isMember: CharacterClass, text: string, at: number): number {
  while (at < text.length && isMember(text.charCodeAt(at))) at++;
  return at;
}

/** Unicode classes are slow to compile, so they wait for the first character that needs them. */
function scanner(ascii: Scanner, unicode: string): Scanner {
  let general: RegExp | undefined;
  return (text, at) => {
    const end = ascii(text, at);
    if (end === text.length || text.charCodeAt(end) < 0x80) return end;
    general ??= new RegExp(unicode, "uy");
    return endOf(general, text, at);
  };
}

export const endOfDigits: Scanner = (text, at) => endOfRun(isDigit, text, at);

export function endOf(sticky: RegExp, text: string, at: number): number {
  sticky.lastIndex = at;
  return sticky.test(text) ? sticky.lastIndex : at;
}

/** Characters that show nothing, such as zero-width spaces, count as blank. Unicode calls them `DI`. */
export const endOfBlanks = scanner(
  (text, at) => endOfRun(isBlank, text, at),
  String.raw`[\p{White_Space}\p{Cf}\p{DI}]+`,
);

export const endOfIdentifier = scanner(
  (text, at) => (at < text.length && startsWord(text.charCodeAt(at)) ? endOfRun(continuesWord, text, at + 1) : at),
  String.raw`(?![λ\p{DI}])[\p{L}_](?:(?![λ\p{DI}])[\p{L}\p{M}\p{N}_'′])*`,
);

/** An accent can be part of its letter or follow it, and the two look the same. */
export const canonical = (name: string): string =>
  endOfRun(isPrintable, name, 0) === name.length ? name : name.normalize();

export const isIdentifier = (name: string): boolean =>
  name !== "" && endOfIdentifier(name, 0) === name.length && canonical(name) === name;

/** These are keywords only where a `let` waits for them. */
export const isLetKeyword = (word: string): boolean => word === "and" || word === "in";

export const isNumeral = (name: string): boolean => name.charCodeAt(0) <= 0x39 && /^(?:0|[1-9]\d*)$/.test(name);

/** Whether a name is made of operator characters, and is one token wherever it is a constant's. */
export const isSymbolic = (name: string): boolean =>
  !PUNCTUATION.has(name) &&
  !UNICODE.has(name) &&
  (name === "," || /^[!#&*+\-/:<=>?@\\|~×÷\u2190-\u22ff\u27c0-\u27ff\u2a00-\u2aff]+$/.test(name));

/** The names that open types are given in turn: `*`, `**`, `***`, `*4` and so on. */
export const nthTypeVariable = (n: number): string => (n <= 3 ? "*".repeat(n) : `*${n}`);

const endOfVisible = scanner(
  (text, at) => endOfRun(isPrintable, text, at),
  String.raw`(?!\p{DI})[\p{L}\p{N}\p{P}\p{S}]`,
);

/** Any name can be written between backquotes, with `\u{60}` for a character that cannot stand or be seen there. */
export function quote(name: string): string {
  const escaped = (character: string): string =>
    character > "~" && endOfVisible(character, 0) > 0 ? character : `\\u{${character.codePointAt(0)?.toString(16)}}`;
  return `\`${name.replace(/[^ -_a-~]|\\(?=u\{)/gu, escaped)}\``;
}

export function unquote(quoted: string): string {
  return quoted
    .slice(1, -1)
    .replace(/\\u\{((?:10|[\da-f])?[\da-f]{1,4})\}/gi, (_, hex) => String.fromCodePoint(Number.parseInt(hex, 16)));
}
