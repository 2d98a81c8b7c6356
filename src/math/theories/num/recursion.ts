import { concl, mkFunType, mkVar, type Term, type Thm, typeOf } from "../../../kernel/index.js";
import { BETA_RULE, CONV_RULE, GSYM, REWR_CONV } from "../../../rules/conv/index.js";
import { destImp } from "../../../rules/logic/connectives.js";
import { MATCH_MP } from "../../../rules/logic/matching.js";
import { CONJUNCT1, MP } from "../../../rules/logic/propositional.js";
import { ISPECL, SPEC } from "../../../rules/logic/quantifiers.js";
import {
  ACCEPT_TAC,
  ASM_REWRITE_TAC,
  BETA_TAC,
  CONJ_TAC,
  DISCH_TAC,
  DISCH_THEN,
  EQ_TAC,
  EXISTS_TAC,
  GEN_TAC,
  MATCH_ACCEPT_TAC,
  MATCH_MP_TAC,
  MP_TAC,
  ORELSE,
  POP_ASSUM,
  REFL_TAC,
  REPEAT,
  REWRITE_TAC,
  STRIP_ASSUME_TAC,
  STRIP_TAC,
  SUBGOAL_THEN,
  SUBST1_TAC,
  type Tactic,
  THEN,
  THENL,
  type ThmTactic,
} from "../../../rules/tactics/index.js";
import { Script } from "../../define/script.js";
import { UNFOLD_TAC } from "../../define/unfold.js";
import { EXISTS_UNIQUE_DEF } from "../logic/connectives.js";
import { EQ_EXT, SELECT_UNIQUE } from "../logic/equality.js";
import { INDUCT_TAC } from "./induction.js";
import { CLOSURE_TAC, INV_SUC, NOT_SUC, numScript } from "./peano.js";
import { numType } from "./syntax.js";

// The recursion theorem.

export const recursionScript = new Script("prim_rec", [numScript]);
const { theorem } = recursionScript;

const local = new Script(undefined, [recursionScript]);
const { term, lemma } = local;

export const INV_SUC_EQ = theorem`!m n. (SUC m = SUC n) = (m = n)`(() => [
  REPEAT(GEN_TAC),
  THENL(EQ_TAC, [MATCH_ACCEPT_TAC(INV_SUC()), THEN(DISCH_THEN(SUBST1_TAC), REFL_TAC)]),
]);

/** The rewrites that decide an equation between zero and successors. */
export const successorRules = (): Thm[] => [NOT_SUC(), GSYM(NOT_SUC()), INV_SUC_EQ()];

/** The least relation that is closed under the equations of a recursion. */
const graph = local.definition("GRAPH")`
  !(e:*) f n y. GRAPH e f n y = (!Q. Q 0 e /\ (!k z. Q k z ==> Q (SUC k) (f z k)) ==> Q n y)`;

const graphStart = lemma`GRAPH (e:*) f 0 e`(() => CLOSURE_TAC(graph()));

const graphStep = lemma`GRAPH (e:*) f n y ==> GRAPH e f (SUC n) (f y n)`(() => CLOSURE_TAC(graph()));

/** Reduces `GRAPH e f n y ==> p` to: `relation` is closed, and `relation n y ==> p`. */
const LEAST_TAC = (relation: Term): Tactic =>
  DISCH_THEN((th) => {
    const least = BETA_RULE(SPEC(relation, CONV_RULE(REWR_CONV(graph()), th)));
    return SUBGOAL_THEN(destImp(concl(least))[0], (closed) => MP_TAC(MP(least, closed)));
  });

const onlyAtZero = lemma`!y. GRAPH (e:*) f 0 y = (y = e)`(() => [
  GEN_TAC,
  THENL(EQ_TAC, [LEAST_TAC(term`\k z. (k = 0) ==> (z = (e:*))`), DISCH_THEN(SUBST1_TAC)]),
  REWRITE_TAC([NOT_SUC(), graphStart()]),
]);

const onlyAtSuccessor = lemma`
  (!y. GRAPH (e:*) f n y = (y = x)) ==> (!y. GRAPH e f (SUC n) y = (y = f x n))`(() => {
  const closed = THEN(
    REWRITE_TAC([graphStart(), ...successorRules()]),
    REPEAT(GEN_TAC),
    DISCH_THEN((th) =>
      THENL(CONJ_TAC, [
        ACCEPT_TAC(MATCH_MP(graphStep(), CONJUNCT1(th))),
        THEN(DISCH_TAC, MP_TAC(CONJUNCT1(th)), ASM_REWRITE_TAC(), DISCH_THEN(SUBST1_TAC), REFL_TAC),
      ]),
    ),
  );
  return THENL(THEN(REPEAT(STRIP_TAC), EQ_TAC), [
    THENL(LEAST_TAC(term`\k z. GRAPH (e:*) f k z /\ ((k = SUC n) ==> (z = f x n))`), [
      closed,
      THEN(REWRITE_TAC(), STRIP_TAC),
    ]),
    THEN(DISCH_THEN(SUBST1_TAC), MATCH_MP_TAC(graphStep()), ASM_REWRITE_TAC()),
  ]);
});

/** Proves `!y. P y = (y = $@ P)` from `|- !y. P y = (y = x)`. */
const CHOSEN_TAC: ThmTactic = (th) => THEN(SUBST1_TAC(MATCH_MP(SELECT_UNIQUE(), th)), ACCEPT_TAC(th));

const graphIsFunction = lemma`!n y. GRAPH (e:*) f n y = (y = $@(GRAPH e f n))`(() =>
  THENL(INDUCT_TAC, [CHOSEN_TAC(onlyAtZero()), POP_ASSUM((th) => CHOSEN_TAC(MATCH_MP(onlyAtSuccessor(), th)))]),
);

const recursion = lemma`!(e:*) f. ?fn. (fn 0 = e) /\ (!n. fn(SUC n) = f(fn n)n)`(() => [
  REPEAT(GEN_TAC),
  EXISTS_TAC(term`\n. $@(GRAPH (e:*) f n)`),
  BETA_TAC,
  REPEAT(STRIP_TAC),
  MATCH_MP_TAC(SELECT_UNIQUE()),
  ORELSE(ACCEPT_TAC(onlyAtZero()), THEN(MATCH_MP_TAC(onlyAtSuccessor()), MATCH_ACCEPT_TAC(graphIsFunction()))),
]);

/** Assumes the equations of `fn`, the function that starts at `start` and goes on by `step`. */
export const RECURSIVE_FN_TAC = (start: Term, step: Term): Tactic =>
  STRIP_ASSUME_TAC(BETA_RULE(ISPECL([start, step], recursion())));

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
