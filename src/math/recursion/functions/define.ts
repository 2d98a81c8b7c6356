import { checkedArray, checkOptions, kindOfValue, wrongArgument } from "../../../base/control/arguments.js";
import { Lexer } from "../../../base/syntax/read/lexer.js";
import { namespaceOf, type Scope } from "../../../base/syntax/scope.js";
import { lhs, stripComb } from "../../../base/terms/terms.js";
import { failure, hyp, isEq, type Pairs, Term, type Thm, type Type } from "../../../kernel/index.js";
import { conjuncts, stripForall } from "../../../rules/logic/connectives.js";
import { standard } from "../../standard/scope.js";
import { startReading } from "../source.js";
import { readClauses } from "./clauses.js";
import { defineFunctions, type FunctionDefinition } from "./definition.js";
import { readDefinition, readMeasure, showing } from "./read.js";

/** What `define` may be told. */
export interface DefineOptions {
  /** Reads text, and prints terms in messages. By default it is `standard`. */
  readonly scope?: Scope;
  /**
   * What gets smaller at each call: a number, or a tuple that is compared from the left. It is text, as in `"hi - lo"`
   * or `"f lo hi = hi - lo"`, or a function of the arguments as a term. Functions that call each other take an array.
   */
  readonly measure?: string | Term | readonly (string | Term)[];
  /** Lemmas that help to show that it does. */
  readonly using?: readonly Thm[];
}

function measuresOf({ measure = [], scope = standard }: DefineOptions, equations: readonly Term[]): Pairs<Term> {
  const heads = [...new Set(equations.filter(isEq).map((equation) => stripComb(lhs(equation))[0]))];
  return [measure].flat().map((given, i) => {
    if (given instanceof Term && i < heads.length) return [heads[i], given];
    if (given instanceof Term) throw new RangeError("define: there are more measures than functions");
    if (typeof given !== "string") throw wrongArgument("a measure, as a term or as text", given);
    const lexer = new Lexer(given, [], namespaceOf(scope));
    const read = readMeasure(lexer, equations);
    if (lexer.kind !== "end") throw lexer.expected("the end of the measure");
    return read;
  });
}

function fromText({ lexer, values }: ReturnType<typeof startReading>, options: DefineOptions): FunctionDefinition {
  return readDefinition(lexer, {
    values,
    lemmas: options.using ?? [],
    measuresFor: (equations) => measuresOf(options, equations),
    theoremNamed() {
      throw lexer.error("theorems have names only in a specification", "give them in the option `using`");
    },
  })[0];
}

function fromTerm(t: Term, options: DefineOptions): FunctionDefinition {
  const { scope = standard, using = [] } = options;
  const equations = conjuncts(stripForall(t)[1]).map((equation) => stripForall(equation)[1]);
  const show = showing(namespaceOf(scope), equations);
  readClauses(equations, show); // a measure is read by the equations, so their faults come first
  return defineFunctions(equations, { measures: new Map(measuresOf(options, equations)), lemmas: using, show })[0];
}

/**
 * Defines functions by equations, of which the first that matches wins, and proves that their recursion ends.
 * It takes text such as `gcd a 0 = (a:num) | gcd a b = gcd b (a MOD b)`, also as a template tag, or a conjunction of
 * equations in which the functions are variables. It refuses text with a `ParseError`, and a term with a `ProofFailure`.
 */
export function define(equations: string | Term, options?: DefineOptions | Scope): FunctionDefinition;
export function define(text: TemplateStringsArray, ...values: readonly (Term | Type)[]): FunctionDefinition;
export function define(source: string | Term | TemplateStringsArray, ...rest: readonly unknown[]): FunctionDefinition {
  if (typeof source !== "string" && !(source instanceof Term)) {
    return fromText(startReading("define", "define", source, rest), {});
  }
  const options = checked(...(rest as [(DefineOptions | Scope)?]));
  if (source instanceof Term) return fromTerm(source, options);
  return fromText(startReading("define", "define", source, [options.scope ?? standard]), options);
}

function checked(options: DefineOptions | Scope = {}): DefineOptions {
  if (kindOfValue(options) === "an object" && "parseTerm" in options) return { scope: options };
  checkOptions("define", options, ["scope", "measure", "using"]);
  const { using = [] } = options as DefineOptions;
  const assuming = checkedArray(using, "theorems").find((th) => hyp(th).length > 0);
  if (assuming) throw failure("define")`a lemma must have no hypotheses, and got ${assuming}`;
  return options as DefineOptions;
}
