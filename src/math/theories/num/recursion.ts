import { lemma } from "../../../base/control/lemma.js";
import { listMkAbs, listMkComb, rand, rator } from "../../../base/terms/terms.js";
import {
  ASSUME,
  BETA_CONV,
  boolType,
  concl,
  DEDUCT_ANTISYM_RULE,
  defineConst,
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
import { BETA_RULE, GSYM } from "../../../rules/conv/index.js";
import { SELECT_INTRO } from "../../../rules/logic/classical.js";
import {
  alpha,
  destExists,
  listMkForall,
  mkConj,
  mkExists,
  mkForall,
  mkImp,
  select,
} from "../../../rules/logic/connectives.js";
import { AP_THM, INST, unfold } from "../../../rules/logic/equality.js";
import { CONJ, CONJ_PAIR, CONJUNCT1, CONJUNCT2, CONTR, DISCH, MP } from "../../../rules/logic/propositional.js";
import { CHOOSE, EXISTS, GEN, GENL, SPEC } from "../../../rules/logic/quantifiers.js";
import {
  ASM_REWRITE_TAC,
  BETA_TAC,
  EXISTS_TAC,
  MATCH_MP_TAC,
  REPEAT,
  REWRITE_TAC,
  STRIP_ASSUME_TAC,
  STRIP_TAC,
  type Tactic,
  THEN,
} from "../../../rules/tactics/index.js";
import { given, type Law, leftSide, operation, rightSide, trans } from "../../define/equational.js";
import { afterStep, atStart, byLeast, type InductiveStep, reduced } from "../../define/least.js";
import { Script } from "../../define/script.js";
import { UNFOLD_TAC } from "../../define/unfold.js";
import { EXISTS_UNIQUE_DEF } from "../logic/connectives.js";
import { EQ_EXT } from "../logic/equality.js";
import { INDUCT_TAC } from "./induction.js";
import { induct, NOT_SUC, numLaw, numScript, numType, suc, sucCancels, sucIsNotZero, zero } from "./peano.js";

// The recursion theorem.

export const recursionScript = new Script("prim_rec", [numScript]);
const { theorem } = recursionScript;

/** `(SUC m = SUC n) = (m = n)` */
export const sucEqualsSuc = numLaw((m, n) => DEDUCT_ANTISYM_RULE(suc(ASSUME(mkEq(m, n))), sucCancels(m, n)));

export const INV_SUC_EQ = theorem`!m n. (SUC m = SUC n) = (m = n)`(sucEqualsSuc.closed);

/** The rewrites that decide an equation between zero and successors. */
export const successorRules = (): Thm[] => [NOT_SUC(), GSYM(NOT_SUC()), INV_SUC_EQ()];

// The recursion starts at `e`, and goes on by `f`.
const e = operation(() => mkVar("e", alpha));
const f = operation(() => mkVar("f", stepType(alpha)));

const stepType = (type: Type): Type => mkFunType(type, mkFunType(numType(), type));
const number = (name: string): Term => mkVar(name, numType());
const value = (name: string): Term => mkVar(name, alpha);

/** `GRAPH e f` is the least relation that is closed under the equations of the recursion. */
const graphDefinition = lemma(() => {
  const [k, n, y, z] = [number("k"), number("n"), value("y"), value("z")];
  const Q = operation(() => mkVar("Q", mkFunType(numType(), mkFunType(alpha, boolType))));
  const closure = mkConj(Q(zero(), e()), listMkForall([k, z], mkImp(Q(k, z), Q(suc(k), f(z, k)))));
  return defineConst("GRAPH", listMkAbs([e(), f(), n, y], mkForall(Q(), mkImp(closure, Q(n, y)))));
});

const graph = operation(() => listMkComb(mkConst(graphDefinition().constant), [e(), f()]));

const graphLaw = (prove: (n: Term, y: Term) => Thm): Law => numLaw(prove, numType, () => alpha);

const graphAt = graphLaw((n, y) => unfold(graphDefinition(), e(), f(), n, y));

/** `|- GRAPH e f 0 e` */
const graphStart = lemma(() => atStart(graphAt(zero(), e())));

/** `GRAPH e f n y |- GRAPH e f (SUC n) (f y n)` */
const graphStep = graphLaw((n, y) => afterStep(graphAt(n, y), graphAt(suc(n), f(y, n)), n, y));

/** `$@(GRAPH e f n)`, which is the value of the recursion at `n`. */
const chosen = (n: Term): Term => mkComb(mkConst(select), graph(n));

/** Says that the graph has the chosen value at `n`, and no other. */
const isSingleAt = (n: Term, y = value("y")): Term =>
  mkConj(graph(n, chosen(n)), mkForall(y, mkImp(graph(n, y), mkEq(y, chosen(n)))));

/** From `|- GRAPH e f n x` and `GRAPH e f n y |- y = x`, proves that `x` is chosen, and that it is single. */
function settled(holds: Thm, only: Thm): Thm {
  const [y, holdsOfChosen] = [leftSide(only), SELECT_INTRO(holds)];
  const isChosen = given(INST([[y, rand(concl(holdsOfChosen))]], only), holdsOfChosen);
  const noOther = GEN(y, DISCH(mkComb(rator(concl(holds)), y), trans(only, SYM(isChosen))));
  return CONJ(isChosen, CONJ(holdsOfChosen, noOther));
}

/** Proves `property` of `n` and `y`, assuming `GRAPH e f n y`. */
const alongGraph = (n: Term, y: Term, property: (k: Term, z: Term) => Term, base: Thm, step: InductiveStep): Thm => {
  const variables = [number("k"), value("z")] as const;
  return byLeast(EQ_MP(graphAt(n, y), ASSUME(graph(n, y))), listMkAbs(variables, property(...variables)), base, step);
};

const settledAtZero = lemma(() => {
  const only = alongGraph(
    zero(),
    value("y"),
    (k, z) => mkImp(mkEq(k, zero()), mkEq(z, e())),
    DISCH(mkEq(zero(), zero()), REFL(e())),
    (_, k, z) => DISCH(mkEq(suc(k), zero()), CONTR(mkEq(f(z, k), e()), sucIsNotZero(k))),
  );
  return settled(graphStart(), MP(only, REFL(zero())));
});

/** This assumes that the graph is single at `n`. */
const settledAtSuccessor = numLaw((n) => {
  const [holds, noOther] = CONJ_PAIR(ASSUME(isSingleAt(n)));
  const next = f(chosen(n), n);
  const absurd = mkEq(zero(), suc(n));
  const only = alongGraph(
    suc(n),
    value("y"),
    (k, z) => mkConj(graph(k, z), mkImp(mkEq(k, suc(n)), mkEq(z, next))),
    CONJ(graphStart(), DISCH(absurd, CONTR(mkEq(e(), next), given(sucIsNotZero(n), SYM(ASSUME(absurd)))))),
    (hypothesis, k, z) => {
      const [inGraph, isN] = [CONJUNCT1(hypothesis), sucCancels(k, n)];
      const isChosen = MP(SPEC(z, noOther), EQ_MP(graph(isN, z), inGraph));
      return CONJ(given(graphStep(k, z), inGraph), DISCH(mkEq(suc(k), suc(n)), f(isChosen, isN)));
    },
  );
  return settled(given(graphStep(n, chosen(n)), holds), MP(CONJUNCT2(only), REFL(suc(n))));
});

/** `|- ?fn. (fn 0 = e) /\ (!n. fn(SUC n) = f(fn n)n)` */
const recursion = lemma(() => {
  const n = number("n");
  const [first, singleAtZero] = CONJ_PAIR(settledAtZero());
  const single = induct(n, isSingleAt(n), singleAtZero, (hypothesis, k) =>
    given(CONJUNCT2(settledAtSuccessor(k)), hypothesis),
  );
  const solution = mkAbs(n, chosen(n));
  const at = (k: Term): Thm => BETA_CONV(mkComb(solution, k));
  const next = trans(at(suc(n)), given(CONJUNCT1(settledAtSuccessor(n)), single), f(SYM(at(n)), n));
  const fn = operation(() => mkVar("fn", typeOf(solution)));
  const equations = mkConj(mkEq(fn(zero()), e()), mkForall(n, mkEq(fn(suc(n)), f(fn(n), n))));
  return EXISTS(mkExists(fn(), equations), solution, CONJ(trans(at(zero()), first), GEN(n, next)));
});

/** `|- ?fn. (fn 0 = start) /\ (!n. fn(SUC n) = step(fn n)n)` */
export function recursionFrom(start: Term, step: Term): Thm {
  const type = typeOf(start);
  // biome-ignore format: one line reads better
  return INST_TY_TERM([[alpha, type]], [[mkVar("e", type), start], [mkVar("f", stepType(type)), step]], recursion());
}

/** `|- ?op. (!n. op 0 n = start n) /\ (!m n. op (SUC m) n = step (op m n) m n)`, for an operation on numbers. */
export function recursiveOperation(start: (n: Term) => Term, step: (before: Term, m: Term, n: Term) => Term): Thm {
  const [m, n] = [number("m"), number("n")];
  const row = mkVar("row", mkFunType(numType(), numType()));
  const solvable = recursionFrom(mkAbs(n, start(n)), listMkAbs([row, m, n], step(mkComb(row, n), m, n)));
  const [op, equations] = destExists(concl(solvable));
  const [first, next] = CONJ_PAIR(ASSUME(equations));
  const applied = (th: Thm): Thm => trans(AP_THM(th, n), reduced(mkComb(rightSide(th), n)));
  const solved = CONJ(GEN(n, applied(first)), GENL([m, n], applied(SPEC(m, next))));
  return CHOOSE(op, solvable, EXISTS(mkExists(op, concl(solved)), op, solved));
}

/** Assumes the equations of `fn`, the function that starts at `start` and goes on by `step`. */
export const RECURSIVE_FN_TAC = (start: Term, step: Term): Tactic =>
  STRIP_ASSUME_TAC(BETA_RULE(recursionFrom(start, step)));

/** Proves that recursion equations have a solution: that `fn`, or `solution` in terms of it. */
export function RECURSION_TAC(start: Term, step: Term, solution?: Term): Tactic {
  const fn = mkVar("fn", mkFunType(numType(), typeOf(start)));
  return THEN(RECURSIVE_FN_TAC(start, step), EXISTS_TAC(solution ?? fn), BETA_TAC, ASM_REWRITE_TAC(), UNFOLD_TAC());
}

export const num_Axiom = theorem`!(e:*) f. ?! fn. (fn 0 = e) /\ (!n. fn(SUC n) = f(fn n)n)`(() => [
  UNFOLD_TAC(EXISTS_UNIQUE_DEF()),
  REWRITE_TAC([recursion()]),
  BETA_TAC,
  REPEAT(STRIP_TAC),
  MATCH_MP_TAC(EQ_EXT()),
  INDUCT_TAC,
  ASM_REWRITE_TAC(),
]);
