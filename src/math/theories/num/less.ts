import { rator } from "../../../base/terms/terms.js";
import {
  ASSUME,
  concl,
  DEDUCT_ANTISYM_RULE,
  EQ_MP,
  mkAbs,
  mkComb,
  mkEq,
  mkVar,
  REFL,
  SYM,
  type Term,
  type Thm,
} from "../../../kernel/index.js";
import { SELECT_RULE } from "../../../rules/logic/classical.js";
import { mkForall, mkImp } from "../../../rules/logic/connectives.js";
import { INST } from "../../../rules/logic/equality.js";
import {
  CONJ,
  CONJUNCTS,
  CONTR,
  DISCH,
  DISCH_ALL,
  EQT_INTRO,
  LIST_CONJ,
  MP,
  NOT_INTRO,
} from "../../../rules/logic/propositional.js";
import { EXISTS, GEN, SPEC } from "../../../rules/logic/quantifiers.js";
import { MATCH_ACCEPT_TAC, REWRITE_TAC } from "../../../rules/tactics/index.js";
import { chosenAs } from "../../define/choice.js";
import {
  abstracting,
  applying,
  branch,
  byLaw,
  defined,
  given,
  leftSide,
  type Operation,
  operation,
  refuted,
  rightSide,
  trans,
} from "../../define/equational.js";
import { Script } from "../../define/script.js";
import { countingDown } from "./induction.js";
import { induct, numLaw, numType, suc, sucCancels, sucIsNotZero, zero } from "./peano.js";
import { recursionScript, successorRules } from "./recursion.js";

// The predecessor, and the order of the numbers.

export const lessScript = new Script("prim_rec", [recursionScript]);
const { theorem, definition } = lessScript;

export const PRE_DEF = definition("PRE")`!m. PRE m = ((m = 0) => 0 | (@n. m = SUC n))`;

/** The operation `PRE`. */
export const pre = defined(() => lessScript.constant("PRE"));

/** `PRE(SUC m) = m` */
export const preOfSuc = numLaw((m) => {
  const chosen = branch(pre.unfold(suc(m)), refuted(mkEq(suc(m), zero()), sucIsNotZero(m)));
  const k = rightSide(chosen);
  return trans(chosen, SYM(given(sucCancels(m, k), chosenAs(k, m, REFL(suc(m))))));
});

export const PRE = theorem`(PRE 0 = 0) /\ (!m. PRE(SUC m) = m)`(() =>
  CONJ(branch(pre.unfold(zero()), EQT_INTRO(REFL(zero()))), preOfSuc.closed()),
);

export const LESS = definition("<", "infix")`!m n. m < n = (?P. (!n'. P(SUC n') ==> P n') /\ P m /\ ~P n)`;

/** The operation `<`. */
export const less = defined(() => lessScript.constant("<"));

/** What tells a number from a greater one: a property that holds of the first, descends, and fails for the second. */
interface Separation {
  readonly property: (k: Term) => Term;
  readonly holds: Thm;
  /** Proves the property of `k`, from that of `SUC k`. */
  readonly descends: (above: Thm, k: Term) => Thm;
  /** Proves `F`, from the property of the greater number. */
  readonly fails: (th: Thm) => Thm;
}

/** `|- m < n` */
export function lessBy(m: Term, n: Term, { property, holds, descends, fails }: Separation): Thm {
  const k = mkVar("k", numType());
  const P = mkAbs(k, property(k));
  const [above, atEnd] = [mkComb(P, suc(k)), mkComb(P, n)];
  const closed = GEN(k, DISCH(above, abstracting(P, k, descends(applying(ASSUME(above)), k))));
  const parts = [closed, abstracting(P, m, holds), NOT_INTRO(DISCH(atEnd, fails(applying(ASSUME(atEnd)))))];
  const folded = SYM(less.unfold(m, n));
  return EQ_MP(folded, EXISTS(leftSide(folded), P, LIST_CONJ(parts)));
}

/** The separation that there is, assuming `m < n`. */
export function separationOf(m: Term, n: Term): Separation & { readonly property: Operation } {
  const [closed, holds, fails] = CONJUNCTS(SELECT_RULE(EQ_MP(less.unfold(m, n), ASSUME(less(m, n)))));
  const property = operation(() => rator(concl(holds)));
  return { property, holds, descends: (above, k) => MP(SPEC(k, closed), above), fails: (th) => MP(fails, th) };
}

/** `n < 0 |- F` */
export const notLessZero = numLaw((n) => {
  const [{ property: P, holds, descends, fails }, j] = [separationOf(n, zero()), mkVar("j", numType())];
  const reaches = induct(j, mkImp(P(j), P(zero())), DISCH(P(zero()), ASSUME(P(zero()))), (hypothesis, k) =>
    DISCH(P(suc(k)), MP(hypothesis, descends(ASSUME(P(suc(k))), k))),
  );
  return fails(MP(INST([[j, n]], reaches), holds));
});

/** `0 < SUC n` */
export const zeroIsLess = numLaw((n) =>
  lessBy(zero(), suc(n), {
    property: (k) => mkEq(k, zero()),
    holds: REFL(zero()),
    descends: (above, k) => CONTR(mkEq(k, zero()), given(sucIsNotZero(k), above)),
    fails: (th) => given(sucIsNotZero(n), th),
  }),
);

/** `(SUC m < SUC n) = (m < n)` */
export const lessSuccessors = numLaw((m, n) => {
  const [low, high] = [separationOf(m, n), separationOf(suc(m), suc(n))];
  const j = mkVar("j", numType());
  const before = (k: Term, prove: (isSuc: Thm) => Thm): Thm =>
    GEN(j, DISCH(mkEq(k, suc(j)), prove(ASSUME(mkEq(k, suc(j))))));
  const upwards = lessBy(suc(m), suc(n), {
    property: (k) => mkForall(j, mkImp(mkEq(k, suc(j)), low.property(j))),
    holds: before(suc(m), () => EQ_MP(low.property(sucCancels(m, j)), low.holds)),
    descends: (above, k) => before(k, (isSuc) => low.descends(MP(SPEC(suc(j), above), suc(isSuc)), j)),
    fails: (th) => low.fails(MP(SPEC(n, th), REFL(suc(n)))),
  });
  const downwards = lessBy(m, n, {
    ...high,
    property: (k) => high.property(suc(k)),
    descends: (above, k) => high.descends(above, suc(k)),
  });
  return DEDUCT_ANTISYM_RULE(upwards, downwards);
});

/** `n < SUC n` */
export const lessThanSuc = numLaw((n) =>
  induct(n, less(n, suc(n)), zeroIsLess(zero()), (hypothesis, k) => EQ_MP(SYM(lessSuccessors(k, suc(k))), hypothesis)),
);

export const NOT_LESS_0 = theorem`!n. ~n < 0`(byLaw((n) => NOT_INTRO(DISCH_ALL(notLessZero(n)))));

export const LESS_0 = theorem`!n. 0 < (SUC n)`(zeroIsLess.closed);

/** The rewrites that decide `=` and `<` between zero and successors. */
export const lessRules = (): Thm[] => [...successorRules(), NOT_LESS_0(), LESS_0(), lessSuccessors.closed()];

const COUNT_DOWN = countingDown(lessRules);

export const SUC_ID = theorem`!n. ~(SUC n = n)`(() => COUNT_DOWN("n"));

export const LESS_REFL = theorem`!n. ~n < n`(() => COUNT_DOWN("n"));

export const LESS_0_0 = theorem`0 < (SUC 0)`(() => MATCH_ACCEPT_TAC(LESS_0()));

export const LESS_MONO = theorem`!m n. m < n ==> (SUC m) < (SUC n)`(() => REWRITE_TAC([lessSuccessors.closed()]));

export const LESS_SUC_REFL = theorem`!n. n < (SUC n)`(lessThanSuc.closed);

export const LESS_SUC_SUC = theorem`!m. m < (SUC m) /\ m < (SUC(SUC m))`(() => COUNT_DOWN("m"));

export const LESS_THM = theorem`!m n. m < (SUC n) = (m = n) \/ m < n`(() => COUNT_DOWN("m", "n"));

export const LESS_LEMMA1 = theorem`!m n. m < (SUC n) ==> (m = n) \/ m < n`(() => REWRITE_TAC([LESS_THM()]));

export const LESS_LEMMA2 = theorem`!m n. (m = n) \/ m < n ==> m < (SUC n)`(() => REWRITE_TAC([LESS_THM()]));

export const LESS_SUC = theorem`!m n. m < n ==> m < (SUC n)`(() => COUNT_DOWN("m", "n"));

export const LESS_SUC_IMP = theorem`!m n. m < (SUC n) ==> ~(m = n) ==> m < n`(() => COUNT_DOWN("m", "n"));

export const SUC_LESS = theorem`!m n. (SUC m) < n ==> m < n`(() => COUNT_DOWN("m", "n"));

export const EQ_LESS = theorem`!n. (SUC m = n) ==> m < n`(() => COUNT_DOWN("m", "n"));

export const NOT_LESS_EQ = theorem`!m n. (m = n) ==> ~m < n`(() => COUNT_DOWN("m", "n"));

export const LESS_NOT_EQ = theorem`!m n. m < n ==> ~(m = n)`(() => COUNT_DOWN("m", "n"));
