import { firstRepeat } from "../../../base/support/lists.js";
import { unquote } from "../../../base/syntax/names/characters.js";
import type { Namespace } from "../../../base/syntax/names/namespace.js";
import { VOCABULARY } from "../../../base/syntax/names/vocabulary.js";
import { readTypeArgument, readTypeVariable } from "../../../base/syntax/passages.js";
import { printToString } from "../../../base/syntax/print/printer.js";
import type { Lexer } from "../../../base/syntax/read/lexer.js";
import { cited, type Span } from "../../../base/syntax/read/parse-error.js";
import { declareTypeOp, mkType, type Type, TypeOp } from "../../../kernel/index.js";
import { sumType } from "../../theories/sum.js";
import type { DatatypeSpecification, Placed } from "./plan.js";

// Reads `'a t = C1 type ... type | C2 ... and 'a u = ...`. Nothing is defined here.

/** Whether a word ends the statement. */
type Ends = (word: string) => boolean;

interface Named {
  readonly name: string;
  readonly span: Span;
}

/** An argument of a constructor, whose names are looked up once all the new types are known. */
interface Argument {
  readonly span: Span;
  readonly resolve: (names: Namespace) => Type;
}

interface Declaration extends Named {
  readonly parameters: readonly Type[];
  readonly constructors: readonly (Named & { readonly fields: readonly Argument[] })[];
}

const EXAMPLE = "write `datatype 'a tree = Leaf | Node ('a tree) 'a ('a tree)`";

const atName = ({ kind, text, names }: Lexer, ends: Ends): boolean =>
  kind === "quoted" ||
  (kind === "word" && text !== "_" && text !== "and" && !ends(text) && !names.grammar.keywords.has(text));

function readName(lexer: Lexer, what: string, ends: Ends): Named {
  if (!atName(lexer, ends)) throw lexer.expected(what, EXAMPLE);
  const named = { name: lexer.kind === "quoted" ? unquote(lexer.text) : lexer.text, span: lexer.span };
  lexer.advance();
  return named;
}

function readParameters(lexer: Lexer): Type[] {
  if (!lexer.accept("(")) return [readTypeVariable(lexer) ?? []].flat();
  const parameters: Type[] = [];
  do {
    const { start } = lexer;
    const parameter = readTypeVariable(lexer);
    if (!parameter) throw lexer.expected("a type variable", "write `('a, 'b) t`");
    if (parameters.includes(parameter))
      throw lexer.error("this parameter is given twice", "rename one", { start, end: lexer.previousEnd });
    parameters.push(parameter);
  } while (lexer.accept(","));
  if (!lexer.accept(")")) throw lexer.expected("`,` or `)`");
  return parameters;
}

function readArgument(lexer: Lexer): Argument {
  const { start, text, kind } = lexer;
  const read = readTypeArgument(lexer);
  const span = { start, end: lexer.previousEnd };
  function resolve(names: Namespace): Type {
    const op = kind === "word" ? names.type(text) : undefined;
    if (text === "of" && !op)
      throw lexer.error("arguments follow a constructor directly", "leave out `of`: `Pair num bool`", span);
    if (!(op instanceof TypeOp) || op.arity === 0) return read(names);
    const example = op.arity === 1 ? "'a" : `(${Array.from({ length: op.arity }, () => "'a").join(", ")})`;
    throw lexer.error(
      `${cited(text)} is not a type by itself`,
      `put brackets round it and its arguments: \`(${example} ${text})\``,
      span,
    );
  }
  return { span, resolve };
}

function readDeclaration(lexer: Lexer, ends: Ends): Declaration {
  const parameters = readParameters(lexer);
  const named = readName(lexer, "the name of the type", ends);
  if (!lexer.accept("=")) throw lexer.expected("`=`", EXAMPLE);
  const atArgument = (): boolean => atName(lexer, ends) || lexer.text === "(" || /^['*]/.test(lexer.spelling);
  const constructors: Declaration["constructors"][number][] = [];
  lexer.accept("|");
  do {
    const [head, fields] = [readName(lexer, "the name of a constructor", ends), [] as Argument[]];
    while (atArgument()) fields.push(readArgument(lexer));
    constructors.push({ ...head, fields });
  } while (lexer.accept("|"));
  return { ...named, parameters, constructors };
}

function checkDistinct(lexer: Lexer, things: readonly Named[], what: string): void {
  const name = firstRepeat(things.map((thing) => thing.name));
  const repeated = things.findLast((thing) => thing.name === name);
  if (repeated) throw lexer.error(`there are two ${what} named ${cited(repeated.name)}`, "rename one", repeated.span);
}

function checkSameParameters(lexer: Lexer, [first, ...others]: readonly Declaration[]): void {
  const agrees = ({ parameters }: Declaration): boolean =>
    parameters.length === first.parameters.length && parameters.every((type) => first.parameters.includes(type));
  const odd = others.find((other) => !agrees(other));
  if (!odd) return;
  const reason = `${cited(odd.name)} and ${cited(first.name)} are defined together, but their parameters differ`;
  throw lexer.error(reason, "give both the same ones, or define one type first, by itself", odd.span);
}

/** Reads the types of a `datatype` statement, after its keyword, up to the end or a word that `ends` it. */
export function readDatatypes(lexer: Lexer, names: Namespace, ends: Ends = () => false): DatatypeSpecification[] {
  // The standard scope has no sums, but a constructor may take one all the same.
  const extended = names.isType("sum")
    ? names.copy()
    : names.copy().add({ [VOCABULARY]: { types: { sum: () => sumType().op } } });
  lexer.restart(lexer.start, extended);
  const declarations: Declaration[] = [];
  do declarations.push(readDeclaration(lexer, ends));
  while (lexer.accept("and"));
  if (lexer.kind !== "end" && !ends(lexer.text)) {
    const isInfix = ["->", "→", "#", "+"].includes(lexer.spelling);
    throw lexer.expected("an argument, `|` or `and`", isInfix ? "put brackets round this argument's type" : EXAMPLE);
  }
  checkDistinct(lexer, declarations, "types");
  checkDistinct(
    lexer,
    declarations.flatMap(({ constructors }) => constructors),
    "constructors",
  );
  checkSameParameters(lexer, declarations);

  const standIns = declarations.map(({ name, parameters }) => declareTypeOp(name, parameters.length));
  extended.add(...standIns);
  const at = (span: Span): Placed => ({
    refuse: (reason, hint) => lexer.error(reason, hint, span),
    cite: (type) => cited(printToString(type, extended).replace(/^:/, "")),
  });
  return declarations.map(({ parameters, constructors, span }, i) => ({
    ...at(span),
    type: mkType(standIns[i], parameters),
    constructors: constructors.map(({ name, fields }) => ({
      name,
      fields: fields.map((field) => ({ ...at(field.span), type: field.resolve(extended) })),
    })),
  }));
}
