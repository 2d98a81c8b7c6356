import { rand, rhs } from "../../base/terms/terms.js";
import {
  ASSUME,
  BETA_CONV,
  type ConstDefinition,
  concl,
  defineConst,
  EQ_MP,
  instantiate,
  mkComb,
  mkConst,
  mkVar,
  PROVE_HYP,
  SYM,
  type Term,
  type Thm,
  type Type,
} from "../../kernel/index.js";
import { chosenWitness, SELECT_INTRO } from "../../rules/logic/classical.js";
import { destExists, listMkExists, mkSelect, T } from "../../rules/logic/connectives.js";
import { AP_TERM } from "../../rules/logic/equality.js";
import { CHOOSE, EXISTS, withPredicate } from "../../rules/logic/quantifiers.js";
import { type NewConstant, nameAndFixity } from "./definition.js";
import { abstracting, applying } from "./equational.js";

/** The `p[c/x]` of `?x. p`. */
export function witnessedBy(existence: Term, { constant }: ConstDefinition): Term {
  const [v, body] = destExists(existence);
  return instantiate([], [[v, mkConst(constant)]], body);
}

/** For the term `?x1 ... xn. p`, defines each named constant in turn as a choice of its variable. */
export function chooseAll(names: readonly NewConstant[], existence: Term): ConstDefinition[] {
  let remaining = existence;
  return names.map((c) => {
    const definition = defineConst(nameAndFixity(c)[0], mkSelect(...destExists(remaining)));
    remaining = witnessedBy(remaining, definition);
    return definition;
  });
}

/**
 * ```
 *    |- ?x1 ... xn. p
 * ------------------------  c1 ... cn come from chooseAll
 *  |- p[c1/x1, ..., cn/xn]
 * ```
 */
export function satisfied(definitions: readonly Pick<ConstDefinition, "theorem">[], existence: Thm): Thm {
  return definitions.reduce((th, { theorem }) => {
    // The choice is named before it is put in the body, since it is as large as the body.
    const predicate = rand(concl(th));
    const holds = EQ_MP(AP_TERM(predicate, SYM(theorem)), PROVE_HYP(th, withPredicate(predicate, chosenWitness())));
    return EQ_MP(BETA_CONV(concl(holds)), holds);
  }, existence);
}

/** Some value of a type, for where any will do. */
export const arbitrary = (type: Type): Term => mkSelect(mkVar("x", type), T);

/**
 * ```
 *  A |- p[t1/x1, ..., tn/xn]
 * ---------------------------  witnessed(`?x1 ... xn. p`, [t1, ..., tn])
 *     A |- ?x1 ... xn. p
 * ```
 */
export function witnessed(goal: Term, witnesses: readonly Term[], th: Thm): Thm {
  const goals = [goal];
  for (const [i, t] of witnesses.slice(0, -1).entries()) goals.push(rhs(concl(BETA_CONV(mkComb(rand(goals[i]), t)))));
  return witnesses.reduceRight((result, t, i) => EXISTS(goals[i], t, result), th);
}

/** Replaces the hypothesis `p` by `?variables. p`. */
export const forSome = (variables: readonly Term[], p: Term, th: Thm): Thm =>
  variables.reduceRight((result, v, i) => CHOOSE(v, ASSUME(listMkExists(variables.slice(i), p)), result), th);

/** `|- p[choice/x]`, where `choice` is `@x. p`, from `|- p[witness/x]`. */
export const chosenAs = (choice: Term, witness: Term, th: Thm): Thm =>
  applying(SELECT_INTRO(abstracting(rand(choice), witness, th)));
