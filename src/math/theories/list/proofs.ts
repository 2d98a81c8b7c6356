// The shapes of proof that nearly all theorems about lists have.
import { frees, nameOf, type Term, type Thm, typeOf } from "../../../kernel/index.js";
import { GSYM } from "../../../rules/conv/index.js";
import { destForall, isImp } from "../../../rules/logic/connectives.js";
import {
  ACCEPT_TAC,
  ALL_TAC,
  ASSUME_TAC,
  GEN_TAC,
  MAP_EVERY,
  MP_TAC,
  NO_TAC,
  ORELSE,
  POP_ASSUM_LIST,
  REPEAT,
  RES_TAC,
  SPEC_TAC,
  STRIP_TAC,
  type Tactic,
  THEN,
  THENL,
  type ThmTactic,
  TRY,
  UNDISCH_TAC,
} from "../../../rules/tactics/index.js";
import { logicRules } from "../../../tools/simp/logic/rules.js";
import { byName, type RuleSet, type RuleTable } from "../../../tools/simp/rule-set.js";
import { simplifyAssuming } from "../../../tools/simp/simplify.js";
import { TAUT_PROVE } from "../../../tools/taut/prove.js";
import type { Proof } from "../../define/script.js";
import { INDUCT_THEN } from "../../define/structural/induct-then.js";
import { ADD_CLAUSES, SUC_NOT } from "../arithmetic/addition.js";
import { one } from "../arithmetic/numerals.js";
import { LESS_EQ_0, LESS_EQ_MONO, LESS_EQ_REFL, LESS_MONO_EQ, ZERO_LESS_EQ } from "../arithmetic/order.js";
import { SUB_0, SUB_EQUAL_0, SUB_MONO_EQ } from "../arithmetic/subtraction.js";
import { I_THM, o_THM } from "../combin.js";
import { LESS_0, NOT_LESS_0, PRE } from "../num/less.js";
import { INDUCTION, NOT_SUC } from "../num/peano.js";
import { INV_SUC_EQ } from "../num/recursion.js";
import { numType } from "../num/syntax.js";
import { FST, PAIR, PAIR_EQ, SND, UNCURRY_DEF } from "../pair/theorems.js";
import { CONS_11, NOT_CONS_NIL, NOT_NIL_CONS } from "./construction.js";

import * as functions from "./functions.js";

/** A theorem to simplify with. */
export type Hint = () => Thm;

/** The equation of a hint, from right to left. */
export const backwards =
  (hint: Hint): Hint =>
  () =>
    GSYM(hint());

/** Evaluates the functions on `[]`, `CONS`, `0` and `SUC`. */
const EVALUATION: RuleTable = {
  "1": [one],
  SUC: [NOT_SUC, SUC_NOT, INV_SUC_EQ],
  PRE: [PRE],
  "+": [ADD_CLAUSES],
  "-": [SUB_0, SUB_MONO_EQ, SUB_EQUAL_0],
  "<": [NOT_LESS_0, LESS_0, LESS_MONO_EQ],
  "<=": [ZERO_LESS_EQ, LESS_EQ_0, LESS_EQ_MONO, LESS_EQ_REFL],
  ",": [PAIR_EQ, PAIR, FST, SND],
  UNCURRY: [UNCURRY_DEF],
  o: [o_THM],
  I: [I_THM],
  CONS: [CONS_11, NOT_NIL_CONS, NOT_CONS_NIL],
  NULL: [functions.NULL_DEF],
  ...Object.fromEntries(
    Object.entries(functions)
      .filter(([name]) => functions.functionScript.constants.has(name))
      .map(([name, equations]) => [name, [equations as Hint]]),
  ),
};

/** The rules of logic, and those of evaluation. */
export const evaluation: RuleSet = logicRules.withSource(byName(EVALUATION));

/** Moves the quantifiers and premises of the goal out of the way. */
const OPEN_TAC = REPEAT(ORELSE(GEN_TAC, (goal) => (isImp(goal.conclusion) ? STRIP_TAC : NO_TAC)(goal)));

/** Quantifies the named variables, and then the others, but for those that unrelated assumptions fix. */
const GENERALIZE_TAC =
  (names: readonly string[]): Tactic =>
  (goal) => {
    const isNamed = (v: Term): boolean => names.includes(nameOf(v));
    const premises = goal.assumptions.filter((t) => frees(t).some(isNamed));
    const fixed = goal.assumptions.filter((t) => !premises.includes(t)).flatMap(frees);
    const open = [...new Set([goal.conclusion, ...premises].flatMap(frees))];
    const named = names.flatMap((name) => open.filter((v) => nameOf(v) === name));
    const variables = [...named, ...open.filter((v) => !isNamed(v) && !fixed.includes(v))];
    return THEN(
      MAP_EVERY(UNDISCH_TAC, premises),
      MAP_EVERY((v) => SPEC_TAC(v, v), variables.toReversed()),
    )(goal);
  };

/** Induction on the first named variable, and cases on the others. Lists go by `listInduction`. */
export function SPLIT_TAC(names: string, listInduction: Thm): Tactic {
  const ON_NEXT =
    (useHypothesis: ThmTactic): Tactic =>
    (goal) => {
      const isNumber = typeOf(destForall(goal.conclusion)[0]) === numType();
      const PAST_ELEMENT: Tactic = isNumber ? ALL_TAC : GEN_TAC;
      return THENL(INDUCT_THEN(isNumber ? INDUCTION() : listInduction, useHypothesis), [ALL_TAC, PAST_ELEMENT])(goal);
    };
  const variables = names.split(" ");
  const splits = variables.map((_, i) => ON_NEXT(i === 0 ? ASSUME_TAC : () => ALL_TAC));
  return THEN(OPEN_TAC, GENERALIZE_TAC(variables), ...splits);
}

/** Solves a goal that follows from its assumptions by propositional logic. */
const TAUTOLOGY_TAC: Tactic = THEN(
  POP_ASSUM_LIST((ths) => MAP_EVERY(MP_TAC, ths)),
  (goal) => ACCEPT_TAC(TAUT_PROVE(goal.conclusion))(goal),
);

/** Simplifies, takes the goal apart, and simplifies again. */
export function FINISH_TAC(rules: RuleSet, hints: readonly Thm[]): Tactic {
  const SIMPLIFY = simplifyAssuming(rules, hints, { split: true });
  return THEN(
    simplifyAssuming(rules, []),
    OPEN_TAC,
    SIMPLIFY,
    ORELSE(TAUTOLOGY_TAC, THEN(REPEAT(STRIP_TAC), SIMPLIFY, RES_TAC, TRY(TAUTOLOGY_TAC))),
  );
}

/** Proofs that simplify by evaluation and by `tables`, and take lists apart by `listInduction`. */
export function proofsWith(listInduction: Hint, ...tables: RuleTable[]) {
  const rules = tables.reduce((set, table) => set.withSource(byName(table)), evaluation);
  const FINISH = (...hints: Thm[]): Tactic => FINISH_TAC(rules, hints);
  const proved = (hints: readonly Hint[]): Thm[] => hints.map((hint) => hint());
  return {
    FINISH,
    by:
      (...hints: Hint[]): Proof =>
      () =>
        FINISH(...proved(hints)),
    /** Induction on the first of the named variables, and cases on the others. */
    on:
      (names: string, ...hints: Hint[]): Proof =>
      () => [SPLIT_TAC(names, listInduction()), FINISH(...proved(hints))],
  };
}
