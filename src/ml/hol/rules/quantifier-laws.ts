// The laws by which a quantifier passes a connective, as schemas. Each has the quantifier outermost on the right.
import { lemma } from "../../../base/control/lemma.js";
import { ASSUME, boolType, concl, DEDUCT_ANTISYM_RULE, frees, SYM, type Thm, typeOf } from "../../../kernel/index.js";
import { CCONTR } from "../../../rules/logic/classical.js";
import { x } from "../../../rules/logic/connectives.js";
import {
  CONJ,
  CONJUNCT1,
  CONJUNCT2,
  DISCH,
  DISJ_CASES,
  DISJ1,
  DISJ2,
  MP,
  NOT_INTRO,
} from "../../../rules/logic/propositional.js";
import { CHOOSE, EXISTS, GEN, SPEC } from "../../../rules/logic/quantifiers.js";
import { term } from "../../../rules/logic/scope.js";
import { BOOL_CASES_TAC, MAP_EVERY, PROVE, REWRITE_TAC } from "../../../rules/tactics/index.js";
import type { Law } from "./laws.js";

export const reversed = (law: Law): Law => lemma(() => SYM(law()));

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

/** A template tag for a law that is plain once its propositional variables are `T` or `F`. */
const byCases = (text: TemplateStringsArray): Law =>
  lemma(() => {
    const statement = term(text);
    const propositions = frees(statement).filter((v) => typeOf(v) === boolType);
    return PROVE(statement, MAP_EVERY(BOOL_CASES_TAC, propositions), REWRITE_TAC([notExists(), notForall()]));
  });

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
