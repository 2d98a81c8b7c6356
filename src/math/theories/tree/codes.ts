import { MATCH_MP } from "../../../rules/logic/matching.js";
import { CONJ, CONJUNCT2 } from "../../../rules/logic/propositional.js";
import { SPECL } from "../../../rules/logic/quantifiers.js";
import {
  DISCH_THEN,
  GEN_TAC,
  MATCH_ACCEPT_TAC,
  ONCE_REWRITE_TAC,
  REWRITE_TAC,
  STRIP_ASSUME_TAC,
} from "../../../rules/tactics/index.js";
import { Script } from "../../define/script.js";
import { UNFOLD_TAC } from "../../define/unfold.js";
import { ADD, ADD_SYM, NOT_ODD_EQ_EVEN } from "../arithmetic/addition.js";
import { arithmeticScript } from "../arithmetic/index.js";
import { LEFT_ADD_DISTRIB, MULT_CLAUSES, MULT_EQ_0, TIMES2 } from "../arithmetic/multiplication.js";
import { LESS_EQ_IMP_LESS_SUC, LESS_IMP_LESS_OR_EQ, LESS_LESS_EQ_TRANS, LESS_MONO_EQ } from "../arithmetic/order.js";
import { EXP, NOT_EXP_0 } from "../arithmetic/powers.js";
import { LESS_EQ_ADD, LESS_IMP_LESS_ADD, two } from "../arithmetic/sums.js";
import { BY_LIST_RECURSION, LIST_INDUCT_TAC } from "../list/construction.js";
import { ALL_EL, functionScript } from "../list/functions.js";
import { backwards } from "../list/proofs.js";
import { INDUCT_TAC } from "../num/induction.js";
import { NOT_LESS_0 } from "../num/less.js";
import { NOT_SUC } from "../num/peano.js";
import { summandsAreSmaller } from "./encoding.js";
import { FINISH, on } from "./forests.js";

// A list of numbers has a code, which is greater than each of them. A tree is the code of its subtrees.

export const codeScript = new Script("tree", [functionScript, arithmeticScript]);
const { term, lemma, specification } = codeScript;

export const node_REP = specification("node_REP")`
  (node_REP[] = 0) /\ (!h t. node_REP(CONS h t) = (SUC(h + h)) * (2 EXP (node_REP t)))`(BY_LIST_RECURSION);

const doubling = lemma`
  (!a. a * (2 EXP 0) = a) /\ (!a n. a * (2 EXP (SUC n)) = (a * (2 EXP n)) + (a * (2 EXP n)))`(() =>
  REWRITE_TAC([EXP(), TIMES2(), LEFT_ADD_DISTRIB(), MULT_CLAUSES()]),
);

const halving = lemma`!a b. (a + a = b + b) = (a = b)`(on("a b"));

const factorsAreUnique = lemma`
  !m n a b. ((SUC(a + a)) * (2 EXP m) = (SUC(b + b)) * (2 EXP n)) = (a = b) /\ (m = n)`(
  on("m n", doubling, halving, NOT_ODD_EQ_EVEN, backwards(NOT_ODD_EQ_EVEN)),
);

const isPositive = lemma`!a n. ~((SUC a) * (2 EXP n) = 0)`(() =>
  REWRITE_TAC([MULT_EQ_0(), NOT_SUC(), two(), NOT_EXP_0()]),
);

export const codesDiffer = lemma`!l m. (node_REP l = node_REP m) = (l = m)`(
  on("l m", node_REP, factorsAreUnique, isPositive, backwards(isPositive)),
);

const lessThanDouble = lemma`!a b. a < b ==> (SUC a) < (b + b)`(() => [
  GEN_TAC,
  INDUCT_TAC,
  REWRITE_TAC([NOT_LESS_0(), CONJUNCT2(ADD()), LESS_MONO_EQ()]),
  ONCE_REWRITE_TAC([ADD_SYM()]),
  DISCH_THEN((th) => MATCH_ACCEPT_TAC(MATCH_MP(LESS_IMP_LESS_ADD(), th))),
]);

const exceedsSum = lemma`!h n. (h + n) < ((SUC(h + h)) * (2 EXP n))`(() => [
  GEN_TAC,
  INDUCT_TAC,
  FINISH(doubling(), lessThanDouble(), LESS_EQ_IMP_LESS_SUC(), LESS_EQ_ADD()),
]);

export const codeIsGreater = lemma`!l n. (node_REP l) <= n ==> ALL_EL (\h. h < n) l`(() => [
  LIST_INDUCT_TAC,
  UNFOLD_TAC(node_REP(), ALL_EL()),
  GEN_TAC,
  GEN_TAC,
  DISCH_THEN((bound) => {
    const exceeds = SPECL([term`h:num`, term`node_REP l`], exceedsSum());
    return STRIP_ASSUME_TAC(MATCH_MP(summandsAreSmaller(), MATCH_MP(LESS_LESS_EQ_TRANS(), CONJ(exceeds, bound))));
  }),
  FINISH(LESS_IMP_LESS_OR_EQ()),
]);
