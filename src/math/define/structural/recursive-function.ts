import { genvar, isVar, listMkAbs, listMkComb, rand, rhs, stripComb } from "../../../base/terms/terms.js";
import {
  ASSUME,
  concl,
  mkComb,
  mkEq,
  PROVE_HYP,
  SYM,
  type Term,
  type Thm,
  TRANS,
  typeOf,
  varFreeIn,
} from "../../../kernel/index.js";
import { PURE_REWRITE_CONV } from "../../../rules/conv/index.js";
import { destExists, listMkForall, mkExists } from "../../../rules/logic/connectives.js";
import { AP_THM, INST } from "../../../rules/logic/equality.js";
import { CONJUNCTS, LIST_CONJ } from "../../../rules/logic/propositional.js";
import { CHOOSE, EXISTENCE, EXISTS, GENL, SPEC, SPECL } from "../../../rules/logic/quantifiers.js";
import { ACCEPT_TAC, type Tactic } from "../../../rules/tactics/index.js";
import { type Equation, readEquations, unsolvable } from "./equations.js";
import {
  applied,
  atTypes,
  type Clause,
  constructorOf,
  curriedType,
  destRecursionTheorem,
  domainOf,
  type RecursionTheorem,
  rangeOf,
  reduced,
  withHandlers,
} from "./recursion-theorem.js";

// The recursion theorem gives a function `fn` whose first argument is the one taken apart. The function
// wanted is `fn` with that argument moved: `f a1 ... an x = fn x a1 ... an`. This is called the link.

/** How one equation is solved: the handler for its constructor, and why that is right. */
interface Case {
  readonly handler: Term;
  /** From the link and the constructor's clause for `fn`, proves the equation. */
  readonly prove: (link: Thm, clause: Thm) => Thm;
}

/** Fresh variables for the arguments that come before the one taken apart. */
const leadingVariables = ({ before }: Equation): Term[] => before.map((v) => genvar(typeOf(v)));

/** The handler is the right side, with a variable for the result of each recursive call. */
function solveCase(f: Term, fn: Term, clause: Clause, equation: Equation): Case {
  const { variables, before, pattern, after, right } = equation;
  const fields = stripComb(pattern)[1];
  const ownName = (field: Term): Term => fields[clause.fields.indexOf(field)];
  const parts = clause.recursive.map(ownName);
  const results = parts.map(() => genvar(rangeOf(fn)));
  const leading = leadingVariables(equation);
  const calls = parts.map((part, i) =>
    ASSUME(listMkForall(leading, mkEq(listMkComb(f, [...leading, part]), listMkComb(results[i], leading)))),
  );
  const abstracted = PURE_REWRITE_CONV(calls)(right);
  if (varFreeIn(f, rhs(concl(abstracted)))) {
    const blame = unsolvable("Can't instantiate existence theorem");
    throw blame`in ${right}, ${f} is used on something other than a direct part of ${pattern}`;
  }
  const inputs = clause.inputs.map((v) => (isVar(v) ? ownName(v) : results[clause.recursive.indexOf(rand(v))]));
  const parameters = [...inputs, ...before, ...after];
  const handler = listMkAbs(parameters, rhs(concl(abstracted)));

  function prove(link: Thm, general: Thm): Thm {
    const instance = SPECL(clause.variables.map(ownName), general);
    const called = after.reduce(AP_THM, TRANS(SPECL([pattern, ...before], link), before.reduce(AP_THM, instance)));
    const evaluated = reduced(rhs(concl(called)), parameters.length);
    const restored = parts.reduce(
      (th, part) => PROVE_HYP(SPEC(part, link), th),
      INST(
        results.map((result, i) => [result, mkComb(fn, parts[i])]),
        SYM(abstracted),
      ),
    );
    return GENL(variables, TRANS(TRANS(called, evaluated), restored));
  }
  return { handler, prove };
}

/** The recursion theorem at the types of `fn`. */
function suitedTo(theorem: Thm, f: Term, { before, pattern }: Equation): RecursionTheorem {
  const range = curriedType(before.map(typeOf), typeOf(listMkComb(f, [...before, pattern])));
  const token = "Can't solve recursion equation: Can't derive existence theorem";
  const axiom = atTypes(destRecursionTheorem(theorem, "recursive definition", token), typeOf(pattern), range);
  if (axiom) return axiom;
  throw unsolvable()`${pattern} has the type ${typeOf(pattern)}, which is not the subject of ${theorem}`;
}

/** For each equation, the position of its constructor's clause. */
function positionsIn({ clauses }: RecursionTheorem, equations: readonly Equation[]): number[] {
  const remaining = new Map(clauses.map(({ pattern }, i) => [constructorOf(pattern), i]));
  const known = new Set(remaining.keys());
  return equations.map(({ pattern }) => {
    const head = constructorOf(pattern);
    const position = remaining.get(head);
    remaining.delete(head);
    if (position !== undefined) return position;
    if (known.has(head)) throw unsolvable()`there are two equations for ${head}`;
    throw unsolvable()`${pattern} is not made by a constructor of the type ${typeOf(pattern)}`;
  });
}

/**
 * Proves that primitive recursive equations have a solution. `axiom` is the recursion theorem of a type,
 * as from `defineType`. There is at most one equation for each constructor, in any order.
 * ```
 *  |- ?f. (!x y. f x (C1 y) = ...) /\ (!x l r. f x (C2 l r) = ... f (...) l ... f (...) r ...)
 * ```
 */
export function proveRecFnExists(axiom: Thm, definition: Term): Thm {
  const { f, statement, equations } = readEquations(definition);
  const suited = suitedTo(axiom, f, equations[0]);
  const positions = positionsIn(suited, equations);
  const fn = genvar(typeOf(suited.fn));
  const cases = equations.map((equation, i) => solveCase(f, fn, suited.clauses[positions[i]], equation));
  const existence = EXISTENCE(
    withHandlers(suited, ({ handler }, i) => cases[positions.indexOf(i)]?.handler ?? genvar(typeOf(handler))),
  );
  const clauses = CONJUNCTS(ASSUME(rhs(concl(applied(rand(concl(existence)), [fn])))));

  const [x, leading] = [genvar(domainOf(fn)), leadingVariables(equations[0])];
  const moved = listMkComb(fn, [x, ...leading]);
  const link = ASSUME(listMkForall([x, ...leading], mkEq(listMkComb(f, [...leading, x]), moved)));
  const solved = LIST_CONJ(cases.map(({ prove }, i) => prove(link, clauses[positions[i]])));
  const witness = listMkAbs([...leading, x], moved);
  const linked = GENL([x, ...leading], applied(witness, [...leading, x]));
  return CHOOSE(fn, existence, PROVE_HYP(linked, INST([[f, witness]], EXISTS(mkExists(f, statement), f, solved))));
}

/** Solves a goal `?f. equations`, where the equations are primitive recursive by `axiom`. */
export const REC_EXISTS_TAC =
  (axiom: Thm): Tactic =>
  (goal) =>
    ACCEPT_TAC(proveRecFnExists(axiom, destExists(goal.conclusion, "REC_EXISTS_TAC")[1]))(goal);
