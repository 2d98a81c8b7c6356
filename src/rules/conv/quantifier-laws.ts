// The laws by which a quantifier passes a connective. Each has the quantifier outermost on the right.
// `P x` stands for a formula in which `x` may occur, and a plain `p` for one in which it may not.

import { lemma } from "../../base/control/lemma.js";
import { ASSUME, concl, DEDUCT_ANTISYM_RULE, type Thm } from "../../kernel/index.js";
import { CCONTR } from "../logic/classical.js";
import { x } from "../logic/connectives.js";
import { CONJ, CONJUNCT1, CONJUNCT2, DISCH, DISJ_CASES, DISJ1, DISJ2, MP, NOT_INTRO } from "../logic/propositional.js";
import { CHOOSE, EXISTS, GEN, SPEC } from "../logic/quantifiers.js";
import { term } from "../logic/scope.js";
import { type Law, lawByCases } from "./laws.js";

/** `|- ~p`, from a proof of `F` that assumes `p`. */
const refute = (assumed: Thm, absurd: Thm): Thm => NOT_INTRO(DISCH(concl(assumed), absurd));

/** `|- ~(?x. P x) = (!x. ~P x)` */
export const notExists: Law = lemma(() => {
  const [holds, some] = [ASSUME(term`P ${x} : bool`), ASSUME(term`?x. P x`)];
  const [none, never] = [ASSUME(term`~(?x. P x)`), ASSUME(term`!x. ~P x`)];
  return DEDUCT_ANTISYM_RULE(
    refute(some, CHOOSE(x, some, MP(SPEC(x, never), holds))),
    GEN(x, refute(holds, MP(none, EXISTS(concl(some), x, holds)))),
  );
});

/** `|- ~(!x. P x) = (?x. ~P x)` */
export const notForall: Law = lemma(() => {
  const [fails, exception] = [ASSUME(term`~P ${x}`), ASSUME(term`?x. ~P x`)];
  const [all, notAll] = [ASSUME(term`!x. P x`), ASSUME(term`~(!x. P x)`)];
  const noException = ASSUME(term`~(?x. ~P x)`);
  const holds = CCONTR(term`P ${x} : bool`, MP(noException, EXISTS(concl(exception), x, fails)));
  return DEDUCT_ANTISYM_RULE(
    refute(all, CHOOSE(x, exception, MP(fails, SPEC(x, all)))),
    CCONTR(concl(exception), MP(notAll, GEN(x, holds))),
  );
});

/** `|- (!x. P x) /\ (!x. Q x) = (!x. P x /\ Q x)` */
export const andForall: Law = lemma(() => {
  const apart = ASSUME(term`(!x:*. P x) /\ (!x:*. Q x)`);
  const both = SPEC(x, ASSUME(term`!x. P x /\ Q x`));
  return DEDUCT_ANTISYM_RULE(
    CONJ(GEN(x, CONJUNCT1(both)), GEN(x, CONJUNCT2(both))),
    GEN(x, CONJ(SPEC(x, CONJUNCT1(apart)), SPEC(x, CONJUNCT2(apart)))),
  );
});

/** `|- (?x. P x) \/ (?x. Q x) = (?x. P x \/ Q x)` */
export const orExists: Law = lemma(() => {
  const [Px, Qx] = [term`P ${x} : bool`, term`Q ${x} : bool`];
  const [someP, someQ, someEither] = [term`?x. P x`, term`?x. Q x`, term`?x. P x \/ Q x`];
  const split = DISJ_CASES(
    ASSUME(term`${Px} \/ ${Qx}`),
    DISJ1(EXISTS(someP, x, ASSUME(Px)), someQ),
    DISJ2(someP, EXISTS(someQ, x, ASSUME(Qx))),
  );
  const joined = DISJ_CASES(
    ASSUME(term`${someP} \/ ${someQ}`),
    CHOOSE(x, ASSUME(someP), EXISTS(someEither, x, DISJ1(ASSUME(Px), Qx))),
    CHOOSE(x, ASSUME(someQ), EXISTS(someEither, x, DISJ2(Px, ASSUME(Qx)))),
  );
  return DEDUCT_ANTISYM_RULE(CHOOSE(x, ASSUME(someEither), split), joined);
});

const byCases = (statement: TemplateStringsArray): Law => lawByCases(statement, notExists, notForall);

export const leftAndForall = byCases`(!x. P x) /\ q = (!x. P x /\ q)`;
export const leftAndExists = byCases`(?x. P x) /\ q = (?x. P x /\ q)`;
export const leftOrForall = byCases`(!x. P x) \/ q = (!x. P x \/ q)`;
export const leftOrExists = byCases`(?x. P x) \/ q = (?x. P x \/ q)`;
export const leftImpForall = byCases`(!x. P x) ==> q = (?x. P x ==> q)`;
export const leftImpExists = byCases`(?x. P x) ==> q = (!x. P x ==> q)`;

export const rightAndForall = byCases`p /\ (!x. Q x) = (!x. p /\ Q x)`;
export const rightAndExists = byCases`p /\ (?x. Q x) = (?x. p /\ Q x)`;
export const rightOrForall = byCases`p \/ (!x. Q x) = (!x. p \/ Q x)`;
export const rightOrExists = byCases`p \/ (?x. Q x) = (?x. p \/ Q x)`;
export const rightImpForall = byCases`p ==> (!x. Q x) = (!x. p ==> Q x)`;
export const rightImpExists = byCases`p ==> (?x. Q x) = (?x. p ==> Q x)`;

export const vacuousAndExists = byCases`(?x:*. p) /\ (?x:*. q) = (?x:*. p /\ q)`;
export const vacuousOrForall = byCases`(!x:*. p) \/ (!x:*. q) = (!x:*. p \/ q)`;
export const vacuousImpForall = byCases`(?x:*. p) ==> (!x:*. q) = (!x:*. p ==> q)`;
export const vacuousImpExists = byCases`(!x:*. p) ==> (?x:*. q) = (?x:*. p ==> q)`;
