import { isConst, isVar, lhs, rhs, stripComb } from "../../../base/terms/terms.js";
import { isEq, nameOf, type Term, typeOf } from "../../../kernel/index.js";
import { conjuncts, listMkConj, listMkForall, stripForall } from "../../../rules/logic/connectives.js";
import { refusal } from "../definition.js";
import { areDistinctVariables } from "./recursion-theorem.js";

// Reads the equations of a primitive recursive function. Nothing is proved here.

/** `!variables. f before (C fields) after = right` */
export interface Equation {
  readonly variables: readonly Term[];
  readonly before: readonly Term[];
  /** `C fields` */
  readonly pattern: Term;
  readonly after: readonly Term[];
  readonly right: Term;
}

export interface Equations {
  /** The function, as a variable. */
  readonly f: Term;
  /** The equations as they were joined, with their arguments quantified. */
  readonly statement: Term;
  readonly equations: readonly Equation[];
}

/** A template tag for a failure to solve equations. */
export const unsolvable = (reason = "Can't derive existence theorem"): ReturnType<typeof refusal> =>
  refusal("recursive definition", `Can't solve recursion equation: ${reason}`);

function readEquation(t: Term): [f: Term, equation: Equation] {
  const [quantified, body] = stripForall(t);
  if (!isEq(body)) throw unsolvable()`expected an equation, and got ${body}`;
  const [f, args] = stripComb(lhs(body));
  if (isConst(f)) throw unsolvable(`${nameOf(f)} previously defined`)`${f} is already a constant`;
  if (!isVar(f) || quantified.includes(f)) {
    throw unsolvable()`${lhs(body)} does not start with a name that can be defined`;
  }
  const position = args.findIndex((arg) => !isVar(arg));
  if (position < 0) throw unsolvable()`no argument of ${lhs(body)} is made by a constructor`;
  const [before, pattern, after] = [args.slice(0, position), args[position], args.slice(position + 1)];
  const parameters = [...before, ...stripComb(pattern)[1], ...after];
  if (!areDistinctVariables([f, ...parameters])) {
    throw unsolvable()`apart from one constructor, the arguments of ${lhs(body)} must be distinct variables`;
  }
  const variables = [...parameters.filter((v) => !quantified.includes(v)), ...quantified];
  return [f, { variables, before, pattern, after, right: rhs(body) }];
}

/** Takes apart a conjunction of equations that all recurse on the same argument of one function. */
export function readEquations(t: Term): Equations {
  const written = conjuncts(t);
  const read = written.map(readEquation);
  const [[f, first]] = read;
  for (const [i, [g, { before }]] of read.entries()) {
    if (g !== f) {
      throw unsolvable()`the equations define both ${f}:${typeOf(f)} and ${g}:${typeOf(g)}`;
    }
    if (before.length !== first.before.length) {
      throw unsolvable()`${written[0]} and ${written[i]} have their constructors in different arguments`;
    }
  }
  const equations = read.map(([, equation]) => equation);
  const closed = equations.map(({ variables }, i) => listMkForall(variables, stripForall(written[i])[1]));
  return { f, statement: listMkConj(closed), equations };
}
