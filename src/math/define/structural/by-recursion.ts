import { genvar, isComb, lhs, listMkAbs, rand, rhs, stripComb } from "../../../base/terms/terms.js";
import {
  concl,
  defineConst,
  type Pairs,
  type Term,
  type Thm,
  TRANS,
  type Type,
  typeOf,
} from "../../../kernel/index.js";
import { conjuncts, destExists, mkSelect, stripExists, stripForall } from "../../../rules/logic/connectives.js";
import { INST, INST_TYPE, unfold } from "../../../rules/logic/equality.js";
import { CONJUNCTS } from "../../../rules/logic/propositional.js";
import { EXISTENCE, SPEC_ALL, SPECL } from "../../../rules/logic/quantifiers.js";
import { satisfied } from "../choice.js";
import { domainOf, rangeOf, reduced } from "./recursion-theorem.js";

/** One equation `fn pattern = ...` of a function that is being defined. */
export interface Occasion {
  /** Its place among all the equations. */
  readonly position: number;
  /** The arguments of the pattern's constructor. */
  readonly fields: readonly Term[];
  /** For each field that the recursion reaches, a variable that stands for the result. */
  readonly results: ReadonlyMap<Term, Term>;
}

/** What is wanted of a family's recursion theorem. */
export interface Wanted {
  /** The name of the function on each type. */
  readonly name: (domain: Type) => string;
  readonly range: Type;
  readonly right: (occasion: Occasion) => Term;
  /** Types for the family's parameters. */
  readonly instance?: Pairs<Type>;
  /** The other variables of the right sides, which each function takes first. */
  readonly parameters?: readonly Term[];
}

/** Functions, applied to their parameters, and all their equations in order, with the fields free. */
export interface Recursive {
  readonly functions: readonly Term[];
  readonly equations: readonly Thm[];
}

/** The type of the results in a recursion theorem. */
export const resultTypeOf = (recursion: Thm): Type => rangeOf(destExists(concl(recursion))[0]);

/** The handler of a clause, and the function that is to take its place. */
function handlerFor(clause: Term, position: number, { right }: Wanted): [handler: Term, value: Term] {
  const [, equation] = stripForall(clause);
  const [pattern, [handler, inputs]] = [rand(lhs(equation)), stripComb(rhs(equation))];
  const results = new Map(inputs.filter(isComb).map((call) => [rand(call), genvar(typeOf(call))]));
  const variables = inputs.map((input) => (isComb(input) ? (results.get(rand(input)) as Term) : input));
  return [handler, listMkAbs(variables, right({ position, fields: stripComb(pattern)[1], results }))];
}

/** Defines functions by primitive recursion, from a theorem such as a `Family` has. */
export function defineByRecursion(recursion: Thm, wanted: Wanted): Recursive {
  const { name, range, instance = [], parameters = [] } = wanted;
  const suited = INST_TYPE([...instance, [resultTypeOf(recursion), range]], recursion);
  const [fns, statement] = stripExists(concl(suited));
  const clauses = conjuncts(statement);
  let solved = INST(
    clauses.map((clause, i) => handlerFor(clause, i, wanted)),
    suited,
  );
  const functions = fns.map((fn) => {
    const definition = defineConst(name(domainOf(fn)), listMkAbs(parameters, mkSelect(...destExists(concl(solved)))));
    const theorem = unfold(definition, ...parameters);
    solved = satisfied([{ theorem }], solved);
    return lhs(concl(theorem));
  });
  const equations = CONJUNCTS(solved).map((th, i) => {
    const [fields, equation] = stripForall(clauses[i]);
    const general = SPECL(fields, th);
    return TRANS(general, reduced(rhs(concl(general)), stripComb(rhs(equation))[1].length));
  });
  return { functions, equations };
}

/** `|- ?fn. clauses`, from HOL88's form of a recursion theorem, `|- !handlers. ?! fn. clauses`. */
export const existenceIn = (axiom: Thm): Thm => EXISTENCE(SPEC_ALL(axiom));
