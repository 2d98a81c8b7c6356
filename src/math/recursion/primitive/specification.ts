import { firstRepeat } from "../../../base/support/lists.js";
import { canonical, endOf, endOfBlanks, endOfIdentifier, isIdentifier } from "../../../base/syntax/names/characters.js";
import { ParseError } from "../../../base/syntax/read/parse-error.js";
import { namespaceOf, type Scope } from "../../../base/syntax/scope.js";
import type { Type } from "../../../kernel/index.js";
import { refusal } from "../../define/definition.js";

// Reads `name = C1 type ... type | ... | Cn type ... type`. Nothing is defined here.

/** A constructor, with the type of each argument: `undefined` for the type that is being defined. */
export interface ConstructorSpecification {
  readonly name: string;
  readonly fields: readonly (Type | undefined)[];
}

export interface TypeSpecification {
  readonly name: string;
  readonly constructors: readonly ConstructorSpecification[];
}

const SYMBOL = /\*[\w'*]*|->|./suy;
const INFIXES = ["->", "#", "+"];
const PUNCTUATION = [...INFIXES, "(", ")", ",", "|", "="];

const isName = (token = ""): boolean => isIdentifier(token);
const malformed = (token: string): ReturnType<typeof refusal> => refusal("defineType", token);

/** Names are spelled as they are in terms. */
function tokensOf(text: string): string[] {
  const tokens: string[] = [];
  for (let start = endOfBlanks(text, 0); start < text.length; ) {
    const end = Math.max(endOfIdentifier(text, start), endOf(SYMBOL, text, start));
    tokens.push(canonical(text.slice(start, end)));
    start = endOfBlanks(text, end);
  }
  return tokens;
}

/** The type that `tokens` spell, or the reason why they spell none. */
function typeOrReason(tokens: readonly string[], scope: Scope): Type | string {
  try {
    return scope.parseType(tokens.join(" "));
  } catch (error) {
    if (error instanceof ParseError) return error.hint ? `${error.reason}: ${error.hint}` : error.reason;
    throw error;
  }
}

/** Cuts a run of types into one list of tokens for each. A name that is no type by itself is an operator. */
function splitFields(tokens: readonly string[], standsAlone: (name: string) => boolean): string[][] {
  const fields: string[][] = [];
  let depth = 0;
  for (const [i, token] of tokens.entries()) {
    const canStart = isName(token) ? standsAlone(token) : token === "(" || token.startsWith("*");
    if (i === 0 || (depth === 0 && canStart && !INFIXES.includes(tokens[i - 1]))) fields.push([]);
    fields[fields.length - 1].push(token);
    depth += Number(token === "(") - Number(token === ")");
  }
  return fields;
}

function readField(tokens: readonly string[], own: string, scope: Scope): Type | undefined {
  if (tokens.length === 1 && tokens[0] === own) return undefined;
  const illFormed = malformed("ill-formed type expression(s)");
  // An unknown name was taken for an operator, and has drawn its neighbours into this field: they are not to blame.
  const unknown = tokens.find((token) => isName(token) && token !== own && !namespaceOf(scope).isType(token));
  if (unknown) {
    const blame = tokens.length === 1 ? malformed(`"${unknown}" is not a type constant or operator`) : illFormed;
    throw blame`${typeOrReason([unknown], scope)}`;
  }
  const text = tokens.join(" ");
  if (tokens.includes(own)) {
    throw illFormed`${own} can be an argument, but not part of one, as in ${text}: defineDatatype has nested types`;
  }
  const type = typeOrReason(tokens, scope);
  if (typeof type !== "string") return type;
  throw illFormed`in ${text}: ${type}`;
}

function readConstructor(
  tokens: readonly string[],
  after: string,
  own: string,
  scope: Scope,
): ConstructorSpecification {
  const [name, ...rest] = tokens;
  if (!isName(name)) {
    throw malformed(`missing constructor name after "${after}"`)`expected the name of a constructor after ${after}`;
  }
  const standsAlone = (word: string): boolean => word === own || typeof typeOrReason([word], scope) !== "string";
  return { name, fields: splitFields(rest, standsAlone).map((field) => readField(field, own, scope)) };
}

/** The tokens between the bars. A bar at the very end is allowed. */
function alternatives(tokens: readonly string[]): string[][] {
  const found: string[][] = [[]];
  for (const token of tokens.at(-1) === "|" ? tokens.slice(0, -1) : tokens) {
    if (token === "|") found.push([]);
    else found[found.length - 1].push(token);
  }
  return found;
}

/** Reads the specification of a type. The types of arguments are those of `scope`. */
export function readSpecification(text: string, scope: Scope): TypeSpecification {
  const tokens = tokensOf(text);
  const stray = tokens.find((token) => !isName(token) && !token.startsWith("*") && !PUNCTUATION.includes(token));
  if (stray) throw malformed(`illegal character: "${stray}"`)`${stray} has no meaning in the specification of a type`;
  const [name, equals, ...rest] = tokens;
  if (!isName(name)) {
    const token = tokens.length === 0 ? "empty input string" : "ill-formed name for new type";
    throw malformed(token)`a specification starts with the name of the type, as in: tree = LEAF | NODE tree tree`;
  }
  if (equals !== "=") throw malformed(`missing "=" after "${name}"`)`expected = after ${name}`;
  const constructors = alternatives(rest).map((part, i) => readConstructor(part, i === 0 ? "=" : "|", name, scope));
  const repeated = firstRepeat(constructors.map((c) => c.name));
  if (repeated) throw malformed(`duplicate constructor: "${repeated}"`)`there are two constructors named ${repeated}`;
  if (constructors.every(({ fields }) => fields.includes(undefined))) {
    throw malformed("no non-recursive constructor")`every constructor needs a ${name}, so there could be no first one`;
  }
  return { name, constructors };
}
