import { genvar, listMkComb } from "../../../base/terms/terms.js";
import {
  ASSUME,
  boolType,
  concl,
  DEDUCT_ANTISYM_RULE,
  EQ_MP,
  MK_COMB,
  mkComb,
  mkEq,
  mkFunType,
  REFL,
  SYM,
  type Term,
  type Thm,
  TRANS,
  typeOf,
} from "../../../kernel/index.js";
import { destExists, F, listMkConj, T } from "../../../rules/logic/connectives.js";
import { AP_TERM } from "../../../rules/logic/equality.js";
import { CONJUNCTS, DISCH, EQT_ELIM, LIST_CONJ, NOT_INTRO } from "../../../rules/logic/propositional.js";
import { CHOOSE, GENL, SPECL } from "../../../rules/logic/quantifiers.js";
import { refusal } from "../definition.js";
import { namedApart } from "./names.js";
import { type Clause, constructorOf, destRecursionTheorem } from "./recursion-theorem.js";
import { proveRecFnExists } from "./recursive-function.js";

// Constructors are distinct and one-to-one because functions can be defined that tell their values apart.

/** The clause's pattern, with variables that are named apart from `others`. */
function renamedApart(others: readonly Term[], { fields, pattern }: Clause): [fields: Term[], pattern: Term] {
  const renamed = namedApart(others, fields);
  return [renamed, listMkComb(constructorOf(pattern), renamed)];
}

/** What `derive` proves from the equations of a predicate that has the given value for each pattern. */
function withTest(
  axiom: Thm,
  values: readonly (readonly [pattern: Term, value: Term])[],
  derive: (test: Term, equations: Thm[]) => Thm,
): Thm {
  const test = genvar(mkFunType(typeOf(values[0][0]), boolType));
  const existence = proveRecFnExists(
    axiom,
    listMkConj(values.map(([pattern, value]) => mkEq(mkComb(test, pattern), value))),
  );
  return CHOOSE(test, existence, derive(test, CONJUNCTS(ASSUME(destExists(concl(existence))[1]))));
}

/** That the first clause's constructor differs from each of the others. */
function differsFromAll(axiom: Thm, first: Clause, others: readonly Clause[]): Thm {
  const values = [first, ...others].map((clause) => [clause.pattern, clause === first ? T : F] as const);
  return withTest(axiom, values, (test, [accepts, ...rejects]) => {
    const accepted = EQT_ELIM(SPECL(first.fields, accepts));
    const differences = others.map((other, i) => {
      const [fields, pattern] = renamedApart(first.fields, other);
      const same = mkEq(first.pattern, pattern);
      const absurd = EQ_MP(TRANS(AP_TERM(test, ASSUME(same)), SPECL(fields, rejects[i])), accepted);
      return GENL([...first.fields, ...fields], NOT_INTRO(DISCH(same, absurd)));
    });
    return LIST_CONJ(differences);
  });
}

/**
 * Different constructors make different values. `axiom` is the recursion theorem of their type.
 * ```
 *  |- !h t. ~([] = CONS h t)
 * ```
 */
export function proveConstructorsDistinct(axiom: Thm): Thm {
  const [rule, token] = ["proveConstructorsDistinct", "prove_constructors_distinct: invalid input"];
  const { clauses } = destRecursionTheorem(axiom, rule, token);
  if (clauses.length < 2) throw refusal(rule, token)`there is only one constructor in ${axiom}`;
  return LIST_CONJ(
    clauses.slice(0, -1).flatMap((clause, i) => CONJUNCTS(differsFromAll(axiom, clause, clauses.slice(i + 1)))),
  );
}

function oneOne(axiom: Thm, clause: Clause): Thm {
  const { fields, pattern } = clause;
  const [primed, other] = renamedApart(fields, clause);
  const [same, agree] = [mkEq(pattern, other), listMkConj(fields.map((v, i) => mkEq(v, primed[i])))];
  const forth = withTest(axiom, [[pattern, agree]], (test, [equation]) => {
    const alike = TRANS(SYM(SPECL(primed, equation)), TRANS(AP_TERM(test, SYM(ASSUME(same))), SPECL(fields, equation)));
    return EQ_MP(alike, LIST_CONJ(primed.map(REFL)));
  });
  const back = CONJUNCTS(ASSUME(agree)).reduce(MK_COMB, REFL(constructorOf(pattern)));
  return GENL([...fields, ...primed], DEDUCT_ANTISYM_RULE(back, forth));
}

/**
 * A constructor makes equal values only from equal arguments. `axiom` is the recursion theorem of its type.
 * ```
 *  |- !h t h' t'. (CONS h t = CONS h' t') = (h = h') /\ (t = t')
 * ```
 */
export function proveConstructorsOneOne(axiom: Thm): Thm {
  const [rule, token] = ["proveConstructorsOneOne", "prove_constructors_one_one: invalid input theorem"];
  const clauses = destRecursionTheorem(axiom, rule, token).clauses.filter(({ fields }) => fields.length > 0);
  if (clauses.length === 0) throw refusal(rule, token)`no constructor takes an argument in ${axiom}`;
  return LIST_CONJ(clauses.map((clause) => oneOne(axiom, clause)));
}
