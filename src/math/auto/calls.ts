// The functions that a goal speaks of: their equations, and how they recur.
import { match } from "../../base/terms/match.js";
import { TermMap } from "../../base/terms/term-map.js";
import { headOfTerm, isAbs, isConst, isVar, leftOperand, stripComb } from "../../base/terms/terms.js";
import { freesOfAll } from "../../base/terms/variables.js";
import {
  type Constant,
  concl,
  constantOf,
  frees,
  instantiate,
  isEq,
  poll,
  rightOf,
  type Term,
  type Thm,
  typeOf,
} from "../../kernel/index.js";
import { conjuncts, F, isExists, isForall, isNeg, stripForall, T } from "../../rules/logic/connectives.js";
import { functions, relations } from "../define/knowledge.js";
import type { Fact } from "../define/script.js";
import { lawNamed } from "../standard/equations.js";
import { numberTypeOf } from "../theories/integer/syntax.js";

/** `f patterns = right` */
export interface Equation {
  readonly patterns: readonly Term[];
  readonly right: Term;
}

/** The value of a term, if it is a literal of `num` or `int`. */
export const literalValue = (t: Term): bigint | undefined => numberTypeOf(typeOf(t))?.valueOf(t);

/** The subterms that are not applied to anything, outermost first, each once. A literal has no parts. */
export function subtermsOf(terms: readonly Term[]): Term[] {
  const seen = new TermMap<true>();
  const found: Term[] = [];
  const pending = terms.toReversed();
  for (let t = pending.pop(); t; t = pending.pop()) {
    poll();
    if (seen.get(t)) continue;
    seen.set(t, true);
    found.push(t);
    if (isAbs(t)) pending.push(rightOf(t));
    else if (literalValue(t) === undefined) {
      const [head, args] = stripComb(t);
      pending.push(...args.reverse(), ...(isAbs(head) ? [head] : []));
    }
  }
  return found;
}

/** The subterms that have no bound variable. */
export function freeSubtermsOf(terms: readonly Term[]): Term[] {
  const all = subtermsOf(terms);
  if (!all.some(isAbs)) return all;
  const free = freesOfAll(terms);
  return all.filter((t) => frees(t).every((v) => free.includes(v)));
}

const LOGIC = new Set(["~", "/\\", "\\/", "==>", "COND", "!", "?", "?!", "@", "=", "T", "F"]);

/** Whether a constant is a connective, a quantifier or equality. */
export const isLogical = (head: Term): boolean => {
  const constant = constantOf(head);
  return constant !== undefined && LOGIC.has(constant.name) && !functions.has(constant);
};

/** The equations of the library's function of this name, unless it is one of logic. */
export const builtinLaw = ({ name }: Constant): (() => Thm) | undefined =>
  LOGIC.has(name) ? undefined : lawNamed(name);

/** What is stated of a constant. For a built-in function, nothing has to be proved to read it. */
function statementsOf(constant: Constant): Term[] {
  const defined = functions.get(constant)?.equations() ?? relations.get(constant)?.cases();
  if (defined) return [defined].flat().map(concl);
  const law = builtinLaw(constant);
  return law ? conjuncts(stripForall((law as Partial<Fact>).statement?.() ?? concl(law()))[1]) : [];
}

function sidesOf(t: Term): [Term, Term] {
  if (isEq(t)) return [leftOperand(t), rightOf(t)];
  return isNeg(t) ? [rightOf(t), F] : [t, T];
}

const equations = new WeakMap<Term, readonly Equation[]>();

/** The equations of a constant, at its type. An inductive relation has one, which gives its cases. */
export function equationsAt(head: Term): readonly Equation[] {
  const constant = constantOf(head);
  const known = constant ? equations.get(head) : [];
  if (known) return known;
  const found = statementsOf(constant as Constant).flatMap((statement): Equation[] => {
    const [left, right] = sidesOf(stripForall(statement)[1]);
    const [general, patterns] = stripComb(left);
    const types = constantOf(general) === constant ? match(general, head)?.types : undefined;
    if (!types) return [];
    return [{ patterns: patterns.map((p) => instantiate(types, [], p)), right: instantiate(types, [], right) }];
  });
  if (found.length > 0) equations.set(head, found);
  return found;
}

/** Whether a term is `!x. p` or `?x. p`. */
export const isQuantifier = (t: Term): boolean => isForall(t) || isExists(t);

/** Whether a constant is an inductive relation. */
export const isRelation = (head: Term): boolean => isConst(head) && relations.has(constantOf(head) as Constant);

/** Some terms, and the right sides of the functions that they call, directly or not: the nearest first. */
export function codeReachedFrom(terms: readonly Term[]): Term[] {
  const reached = subtermsOf(terms);
  const met = new Set<Term>();
  for (const t of reached) {
    const head = headOfTerm(t);
    if (met.size === met.add(head).size) continue;
    for (const part of subtermsOf(equationsAt(head).map(({ right }) => right))) if (!isVar(part)) reached.push(part);
  }
  return reached;
}

/** The constants that some terms depend on, the nearest first. */
export const constantsReachedFrom = (terms: readonly Term[]): Term[] => [
  ...new Set(
    codeReachedFrom(terms)
      .filter((t) => literalValue(t) === undefined)
      .map(headOfTerm)
      .filter((head) => isConst(head) && !isLogical(head)),
  ),
];
