// The one principle behind every recursive definition, and the orders that it is used with.

import { lemma } from "../../../base/control/lemma.js";
import { listMkAbs, mkBinary, rand, stripComb } from "../../../base/terms/terms.js";
import {
  ABS,
  ASSUME,
  boolType,
  concl,
  EQ_MP,
  INST_TY_TERM,
  mkAbs,
  mkComb,
  mkConst,
  mkEq,
  mkFunType,
  mkVar,
  REFL,
  SYM,
  type Term,
  type Thm,
  type Type,
  typeOf,
} from "../../../kernel/index.js";
import { BINDER_CONV, CONV_RULE, RAND_CONV } from "../../../rules/conv/index.js";
import { EXCLUDED_MIDDLE, SELECT_INTRO } from "../../../rules/logic/classical.js";
import {
  alpha,
  beta,
  destConj,
  destDisj,
  listMkConj,
  listMkForall,
  mkCond,
  mkConj,
  mkExists,
  mkForall,
  mkImp,
  mkNeg,
  select,
} from "../../../rules/logic/connectives.js";
import { AP_THM, INST, RIGHT_BETA } from "../../../rules/logic/equality.js";
import {
  CONJ,
  CONJ_PAIR,
  CONJUNCT1,
  CONJUNCT2,
  CONTR,
  DISCH,
  DISJ_CASES,
  DISJ1,
  DISJ2,
  EQF_INTRO,
  EQT_INTRO,
  LIST_CONJ,
  MP,
  UNDISCH,
} from "../../../rules/logic/propositional.js";
import { EXISTS, GEN, GENL, SPEC, SPECL } from "../../../rules/logic/quantifiers.js";
import {
  abstracting,
  applying,
  branch,
  defined,
  given,
  leftSide,
  type Operation,
  operation,
  rightSide,
  trans,
} from "../../define/equational.js";
import { byDefinition, reduced } from "../../define/least.js";
import { Script } from "../../define/script.js";
import { notationScript } from "../logic/connectives.js";
import { less, lessSuccessors, lessThanSuc, notLessZero } from "../num/less.js";
import { induct, numType, suc, zero } from "../num/peano.js";
import { atMostThenLess, lessIsSucAtMost, orderScript } from "./gaps.js";

/** The constants of this file, which no scope has. */
const orders = new Script(undefined, [orderScript]);
const { definition } = orders;

/** A relation is well-founded if it allows induction. */
export const WF = definition("WF")`!R. WF R = (!P. (!x:*. (!y. R y x ==> P y) ==> P x) ==> (!x. P x))`;

// The least relation between arguments and results that is closed under steps of `H`.
definition("GRAPH")`
  !R H (x:*) (v:**). GRAPH R H x v = (!Q. (!f x. (!y. R y x ==> Q y (f y)) ==> Q x (H f x)) ==> Q x v)`;

definition("NEVER")`!y x:*. NEVER y x = F`;

// The order that compares a measure first, and leaves ties to `R`.
definition("LEX")`!m R (y:*) x. LEX m R y x = ((m y) < (m x) \/ ((m y) <= (m x) /\ R y x))`;

const [wf, graph, never, lex] = ["WF", "GRAPH", "NEVER", "LEX"].map((name) => defined(() => orders.constant(name)));

const variable = (name: string, types: () => Type[]): Operation =>
  operation(() =>
    mkVar(
      name,
      types().reduceRight((range, domain) => mkFunType(domain, range)),
    ),
  );
const [x, y] = ["x", "y"].map((name) => variable(name, () => [alpha]));
const [f, g] = ["f", "g"].map((name) => variable(name, () => [alpha, beta]));
const v = variable("v", () => [beta]);
const m = variable("m", () => [alpha, numType()]);
const R = variable("R", () => [alpha, alpha, boolType]);
const H = variable("H", () => [typeOf(f()), alpha, beta]);

/** `!y. R y x ==> claim` */
const below = (claim: Term): Term => mkForall(y(), mkImp(R(y(), x()), claim));

/** Proves what `below` says, from a theorem that may assume `R y x`. */
const allBelow = (th: Thm): Thm => GEN(y(), DISCH(R(y(), x()), th));

/** The other way round. */
const oneBelow = (th: Thm): Thm => UNDISCH(SPEC(y(), th));

/** Proves a claim about `x`, assuming `WF R`. The step is given the claim about `y`, assuming `R y x`. */
function alongR(claim: Term, step: (hypothesis: Thm) => Thm): Thm {
  const P = mkAbs(x(), claim);
  const hypothesis = below(mkComb(P, y()));
  const closed = GEN(x(), DISCH(hypothesis, abstracting(P, x(), step(applying(oneBelow(ASSUME(hypothesis)))))));
  return applying(SPEC(x(), MP(SPEC(P, EQ_MP(wf.unfold(R()), ASSUME(wf(R())))), closed)));
}

const related = operation(() => graph(R(), H()));

/** `!Q. closure ==> Q x v`, from `|- GRAPH R H x v`. */
const leastOf = (th: Thm): Thm => EQ_MP(graph.unfold(...stripComb(concl(th))[1]), th);

/** `!y. R y x ==> GRAPH R H y (f y) |- GRAPH R H x (H f x)` */
const graphStep = lemma(() =>
  byDefinition(graph.unfold(R(), H(), x(), H(f(), x())), (closed, Q) => {
    const earlier = leastOf(oneBelow(ASSUME(below(related(y(), f(y()))))));
    return MP(SPECL([f(), x()], closed), allBelow(MP(SPEC(Q, earlier), closed)));
  }),
);

/** That each value of `H f` depends only on the values of `f` at smaller arguments. */
const congruence = (): Term =>
  listMkForall([f(), g(), x()], mkImp(below(mkEq(f(y()), g(y()))), mkEq(H(f(), x()), H(g(), x()))));

/** That the graph has no value at `a` but that of `g`. */
const onlyAt = (a: Term): Term => mkForall(v(), mkImp(related(a, v()), mkEq(v(), g(a))));

/** Assuming the congruence: `!y. R y x ==> onlyAt(y), GRAPH R H x v |- v = H g x` */
const graphValue = lemma(() => {
  const agrees = below(onlyAt(y()));
  const Q = listMkAbs([x(), v()], mkConj(related(x(), v()), mkImp(agrees, mkEq(v(), H(g(), x())))));
  const at = (a: Term, value: Term): Thm => reduced(mkBinary(Q, a, value));
  const hypothesis = below(mkBinary(Q, y(), f(y())));
  const earlier = CONJUNCT1(EQ_MP(at(y(), f(y())), oneBelow(ASSUME(hypothesis))));
  const alike = allBelow(MP(SPEC(f(y()), oneBelow(ASSUME(agrees))), earlier));
  const next = CONJ(
    given(graphStep(), allBelow(earlier)),
    DISCH(agrees, MP(SPECL([f(), g(), x()], ASSUME(congruence())), alike)),
  );
  const closed = GENL([f(), x()], DISCH(hypothesis, EQ_MP(SYM(at(x(), H(f(), x()))), next)));
  return UNDISCH(CONJUNCT2(EQ_MP(at(x(), v()), MP(SPEC(Q, leastOf(ASSUME(related(x(), v())))), closed))));
});

/** `|- !R H. WF R ==> (!f g x. (!y. R y x ==> f y = g y) ==> H f x = H g x) ==> (?g. !x. g x = H g x)` */
export const recursionTheorem = lemma(() => {
  const chosen = mkAbs(x(), mkComb(mkConst(select, mkFunType(typeOf(related(x())), beta)), related(x())));
  const choice = RIGHT_BETA(AP_THM(ASSUME(mkEq(g(), chosen)), x()));
  const claim = listMkConj([mkEq(g(x()), H(g(), x())), related(x(), g(x())), onlyAt(x())]);
  const everywhere = alongR(claim, (hypothesis) => {
    const [holdsBelow, onlyBelow] = CONJ_PAIR(CONJUNCT2(hypothesis)).map(allBelow);
    const some = given(INST([[f(), g()]], graphStep()), holdsBelow);
    const holds = EQ_MP(related(x(), SYM(choice)), SELECT_INTRO(some));
    const only = given(graphValue(), onlyBelow);
    const solves = given(INST([[v(), g(x())]], only), holds);
    return LIST_CONJ([solves, holds, GEN(v(), DISCH(related(x(), v()), trans(only, SYM(solves))))]);
  });
  const solution = GEN(x(), CONJUNCT1(everywhere));
  const exists = given(INST([[g(), chosen]], EXISTS(mkExists(g(), concl(solution)), g(), solution)), REFL(chosen));
  return GENL([R(), H()], DISCH(wf(R()), DISCH(congruence(), exists)));
});

/** `|- WF relation`, given how to prove `P x` from `!x. (!y. relation y x ==> P y) ==> P x`. */
function wellFounded(relation: Term, prove: (use: (step: Thm) => Thm, P: Operation) => Thm): Thm {
  return byDefinition(wf.unfold(relation), (closed, P) => {
    const use = (step: Thm): Thm => MP(SPEC(x(), closed), GEN(y(), DISCH(mkBinary(relation, y(), x()), step)));
    return GEN(
      x(),
      prove(
        use,
        operation(() => P),
      ),
    );
  });
}

/** `|- WF NEVER` */
export const neverIsWellFounded = lemma(() =>
  wellFounded(never(), (use, P) => use(CONTR(P(y()), EQ_MP(never.unfold(y(), x()), ASSUME(never(y(), x())))))),
);

/** `|- (LEX m R y x) = (m y < m x \/ m y <= m x /\ R y x)` */
const lexMeans = lemma(() => lex.unfold(m(), R(), y(), x()));

/** `|- !m R. WF R ==> WF (LEX m R)`, by induction on a bound for the measure, and then along `R`. */
export const lexIsWellFounded = lemma(() => {
  const th = wellFounded(lex(m(), R()), (use, P) => {
    const [n, small, large] = [mkVar("n", numType()), m(y()), m(x())];
    const within = (bound: Term): Term => mkImp(less(large, bound), P(x()));
    const none = GEN(x(), DISCH(less(large, zero()), CONTR(P(x()), notLessZero(large))));
    const bounded = induct(n, mkForall(x(), within(n)), none, (outer, k) => {
      const step = (inner: Thm): Thm => {
        const [isAtMost, isBelow] = CONJ_PAIR(ASSUME(rand(rightSide(lexMeans()))));
        const gap = EQ_MP(lessIsSucAtMost(small, large), ASSUME(less(small, large)));
        const ifLess = MP(
          SPEC(y(), outer),
          EQ_MP(lessSuccessors(small, k), given(atMostThenLess(suc(small), large, suc(k)), gap)),
        );
        const ifTied = MP(given(inner, isBelow), given(atMostThenLess(small, large, suc(k)), isAtMost));
        return DISCH(
          less(large, suc(k)),
          use(DISJ_CASES(EQ_MP(lexMeans(), ASSUME(leftSide(lexMeans()))), ifLess, ifTied)),
        );
      };
      return GEN(x(), alongR(within(suc(k)), step));
    });
    return MP(SPEC(x(), INST([[n, suc(large)]], bounded)), lessThanSuc(large));
  });
  return GENL([m(), R()], DISCH(wf(R()), th));
});

/** `m y < m x |- LEX m R y x`, and `m y <= m x, R y x |- LEX m R y x` */
const lexSteps = lemma(() => {
  const [first, later] = destDisj(rightSide(lexMeans()));
  const ways = [DISJ1(ASSUME(first), later), DISJ2(first, LIST_CONJ(destConj(later).map(ASSUME)))];
  return ways.map((th) => EQ_MP(SYM(lexMeans()), th));
});

/** Proves a step `LEX m R y x`, assuming `m y < m x` if it is strict, or else `m y <= m x` and `R y x`. */
export function lexStep(step: Term, strict: boolean): Thm {
  const [, values] = stripComb(step);
  const pairs = values.map((value, i) => [mkVar("mRyx"[i], typeOf(value)), value] as const);
  return INST_TY_TERM([[alpha, typeOf(values[3])]], pairs, lexSteps()[strict ? 0 : 1]);
}

/** `|- !m H. ?g. !x. g x = H (\y. (m y < m x => g y | ARB)) x`: a function may call itself on anything smaller. */
export const recursionOnSize = lemma(() => {
  const isSmaller = less(m(y()), m(x()));
  const guarded = (h: Operation): Term => mkCond(isSmaller, h(y()), mkConst(notationScript.constant("ARB"), beta));
  const order = lex(m(), never());
  const step = listMkAbs([f(), x()], H(mkAbs(y(), guarded(f)), x()));
  const at = (h: Term): Thm => reduced(mkBinary(step, h, x()));
  const agrees = mkForall(y(), mkImp(mkBinary(order, y(), x()), mkEq(f(y()), g(y()))));
  const under = (test: Thm): Thm[] => [f, g].map((h) => branch(REFL(guarded(h)), test));
  const [[oneValue, otherValue], [one, other]] = [
    EQT_INTRO(ASSUME(isSmaller)),
    EQF_INTRO(ASSUME(mkNeg(isSmaller))),
  ].map(under);
  const sameValue = MP(SPEC(y(), ASSUME(agrees)), lexStep(mkBinary(order, y(), x()), true));
  const same = DISJ_CASES(
    SPEC(isSmaller, EXCLUDED_MIDDLE()),
    trans(oneValue, sameValue, SYM(otherValue)),
    trans(one, SYM(other)),
  );
  const congruent = GENL([f(), g(), x()], DISCH(agrees, trans(at(f()), H(ABS(y(), same), x()), SYM(at(g())))));
  const isWellFounded = MP(SPECL([m(), never()], lexIsWellFounded()), neverIsWellFounded());
  const exists = MP(MP(SPECL([order, step], recursionTheorem()), isWellFounded), congruent);
  return GENL([m(), H()], CONV_RULE(BINDER_CONV(BINDER_CONV(RAND_CONV(reduced))), exists));
});
