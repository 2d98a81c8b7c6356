import type { Namespace } from "../../../base/syntax/names/namespace.js";
import { readEquations, readTermAt } from "../../../base/syntax/passages.js";
import { printToString } from "../../../base/syntax/print/printer.js";
import type { Lexer } from "../../../base/syntax/read/lexer.js";
import type { ParseError } from "../../../base/syntax/read/parse-error.js";
import { genvar, isVar, lhs, listMkAbs, stripComb } from "../../../base/terms/terms.js";
import { frees, isEq, mkVar, nameOf, type Pairs, type Term, type Thm, typeOf } from "../../../kernel/index.js";
import { type Remark, type Show, Undefinable } from "./clauses.js";
import { defineFunctions, type FunctionDefinition } from "./definition.js";
import { asParameters } from "./measures.js";

/** Reads `{ word ...; word ... }` if it is there, and then expects the end. Each word's reader takes what follows it. */
export function readHints(lexer: Lexer, readers: Readonly<Record<string, () => void>>): void {
  if (lexer.accept("{")) {
    const words = Object.keys(readers);
    do {
      const word = lexer.text;
      if (word === "}") break;
      if (!words.includes(word)) throw lexer.expected(words.map((known) => `\`${known}\``).join(" or "));
      lexer.advance();
      readers[word]();
    } while (lexer.accept(";"));
    if (!lexer.accept("}")) throw lexer.expected("`;` or `}`");
  }
  if (lexer.kind !== "end") throw lexer.expected("the end of the statement");
}

/** Reads one name or more, with or without commas, and looks each up while it is the lexer's token. */
export function readNames<T>(lexer: Lexer, what: string, find: (name: string) => T): T[] {
  const found: T[] = [];
  do {
    if (lexer.kind !== "word") throw lexer.expected(what);
    found.push(find(lexer.text));
    lexer.advance();
  } while (lexer.accept(",") || lexer.kind === "word");
  return found;
}

const STOPS = [";", "}"];

/** Reads `hi - lo`, about the variables of the first function's equations, or `f lo hi = hi - lo`. */
export function readMeasure(lexer: Lexer, equations: readonly Term[]): [head: Term, measure: Term] {
  const lefts = equations.filter(isEq).map((equation) => stripComb(lhs(equation)));
  const named = lefts.find(([head]) => isVar(head) && nameOf(head) === lexer.text);
  if (!named) {
    const [head] = lefts[0];
    const variables = lefts.flatMap(([other, patterns]) => (other === head ? patterns.flatMap(frees) : []));
    const whole = lefts.flatMap(([other, patterns]) => (other === head ? asParameters(patterns, patterns) : []));
    const byName = new Map([...variables, ...whole.map(([v]) => v).reverse()].map((v) => [nameOf(v), v]));
    return [head, readTermAt(lexer, { stops: STOPS, variables: [...byName.values()] })];
  }
  const [head, patterns] = named;
  lexer.advance();
  const variables = patterns.map((pattern) => {
    if (lexer.kind !== "word") throw lexer.expected(`a name for each argument of \`${nameOf(head)}\``);
    const v = lexer.text === "_" ? genvar(typeOf(pattern)) : mkVar(lexer.text, typeOf(pattern));
    lexer.advance();
    return v;
  });
  if (!lexer.accept("=")) throw lexer.expected("`=`", "name the arguments, and then give the measure");
  return [head, listMkAbs(variables, readTermAt(lexer, { stops: STOPS, variables }))];
}

/** Prints terms in which the functions that are being defined are still variables. */
export function showing(names: Namespace, equations: readonly Term[]): Show {
  return (t) => {
    const hiding = names.copy();
    for (const v of equations.flatMap(frees)) hiding.remove(nameOf(v));
    return printToString(t, hiding, { limit: LONGEST_SHOWN });
  };
}

const LONGEST_SHOWN = 200;

/** What a text is read with. */
export interface Setting {
  /** What takes the place of the lexer's holes. */
  readonly values?: readonly unknown[];
  /** Measures that do not come from the text. */
  readonly measuresFor?: (equations: readonly Term[]) => Pairs<Term>;
  /** The lemmas that may help, beside those that the text names. */
  readonly lemmas: readonly Thm[];
  /** The theorem of a name, which is the lexer's token. */
  readonly theoremNamed: (name: string) => Thm;
}

/** Reads a definition to the lexer's end, and makes it. Its refusal, and each warning, is a `ParseError`. */
export function readDefinition(lexer: Lexer, setting: Setting): [FunctionDefinition, warnings: ParseError[]] {
  const { clauses, placeOf } = readEquations(lexer, { stops: ["{"], values: setting.values ?? [] });
  const equations = clauses.map(({ term }) => term);
  const measures = new Map(setting.measuresFor?.(equations));
  const lemmas = [...setting.lemmas];
  readHints(lexer, {
    measure: () => measures.set(...readMeasure(lexer, equations)),
    using: () => lemmas.push(...readNames(lexer, "the name of a theorem", setting.theoremNamed)),
  });
  const placed = ({ clause, part, reason, hint }: Remark): ParseError =>
    lexer.error(reason, hint, placeOf(clause, part));
  try {
    const [definition, warnings] = defineFunctions(equations, {
      measures,
      lemmas,
      show: showing(lexer.names, equations),
    });
    return [definition, warnings.map(placed)];
  } catch (error) {
    throw error instanceof Undefinable ? placed(error.remark) : error;
  }
}
