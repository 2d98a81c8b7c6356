import { concl, mkConst, mkFunType, type Term, type Thm, type Type, typeOf } from "../../../kernel/index.js";
import { LAND_CONV, REWR_CONV, THENC } from "../../../rules/conv/index.js";
import { ETA_AX } from "../../../rules/logic/axioms.js";
import { destExists } from "../../../rules/logic/connectives.js";
import { MATCH_MP } from "../../../rules/logic/matching.js";
import { CONJ, CONJ_PAIR, CONJUNCT1, MP } from "../../../rules/logic/propositional.js";
import { ISPECL } from "../../../rules/logic/quantifiers.js";
import {
  BETA_TAC,
  CHOOSE_THEN,
  CONV_TAC,
  DISCH_THEN,
  EXISTS_TAC,
  GEN_TAC,
  POP_ASSUM,
  REPEAT,
  REWRITE_TAC,
  type Tactic,
  THEN,
} from "../../../rules/tactics/index.js";
import { byLaw, given } from "../../define/equational.js";
import { reduced } from "../../define/least.js";
import { Script } from "../../define/script.js";
import { applyConstant } from "../../define/structural/apply-constant.js";
import { REC_EXISTS_TAC } from "../../define/structural/recursive-function.js";
import { plus } from "../arithmetic/addition.js";
import { atMostSum, atMostSumAfter, atMostThenLess } from "../arithmetic/gaps.js";
import { recursionOnSize } from "../arithmetic/well-founded.js";
import { BY_LIST_RECURSION, LIST_INDUCT_TAC, list_ISO_DEF } from "../list/construction.js";
import { functionScript, MAP } from "../list/functions.js";
import { mkList, mkListType } from "../list/syntax.js";
import { lessThanSuc } from "../num/less.js";
import { numType } from "../num/syntax.js";
import { mkProdType } from "../pair/syntax.js";
import { FST, PAIR, SND } from "../pair/theorems.js";
import { sum_Axiom, sumScript } from "../sum.js";

// Every recursive type is a set of labelled trees. A tree is a function from paths to what is known of the node
// there: its label, its number of subtrees, and its size. So no new type is needed for them.

export const treeScript = new Script(undefined, [functionScript, sumScript]);
const { term, lemma, definition, specification } = treeScript;

const TREE = "(num)list -> * # num # num";

const FOLLOW = specification("FOLLOW")`
  (!(root:*) below. FOLLOW root below [] = root) /\
  (!root below (i:num) path. FOLLOW root below (CONS i path) = below i path)`(BY_LIST_RECURSION);

const SIZE = definition("SIZE")`!t:${TREE}. SIZE t = SND (SND (t []))`;

const SIZES = specification("SIZES")`
  (SIZES [] = 0) /\ (!(t:${TREE}) ts. SIZES (CONS t ts) = SIZE t + SIZES ts)`(BY_LIST_RECURSION);

const NODE = definition("NODE")`
  !(a:*) ts. NODE a ts = FOLLOW (a, SND (REP_list ts), SUC (SIZES ts)) (FST (REP_list ts))`;

const SUBTREES = definition("SUBTREES")`
  !t:${TREE}. SUBTREES t = ABS_list ((\i path. t (CONS i path)), FST (SND (t [])))`;

/** The function on a sum that is made of a function for each side. */
export const EITHER = specification("EITHER")`
  (!(f:*->***) (g:**->***) x. EITHER f g (INL x) = f x) /\ (!f g y. EITHER f g (INR y) = g y)`(() =>
  REC_EXISTS_TAC(sum_Axiom()),
);

const partsOfNode = lemma`
  (FST (NODE (a:*) ts []) = a) /\ (SUBTREES (NODE a ts) = ts) /\ (SIZE (NODE a ts) = SUC (SIZES ts))`(() =>
  REWRITE_TAC([SUBTREES(), SIZE(), NODE(), FOLLOW(), FST(), SND(), ETA_AX(), PAIR(), CONJUNCT1(list_ISO_DEF())]),
);

export const summandsAreSmaller = lemma`!a b n. (a + b) < n ==> a < n /\ b < n`(
  byLaw((a, b, n) =>
    CONJ(
      given(atMostThenLess(a, plus(a, b), n), atMostSum(a, b)),
      given(atMostThenLess(b, plus(a, b), n), atMostSumAfter(a, b)),
    ),
  ),
);

const subtreesAreSmaller = lemma`
  !ts. SIZES ts < n ==> (MAP (\t:${TREE}. (SIZE t < n => g t | ARB:**)) ts = MAP g ts)`(() => [
  LIST_INDUCT_TAC,
  REWRITE_TAC([MAP(), SIZES()]),
  GEN_TAC,
  DISCH_THEN((th) => {
    const [first, rest] = CONJ_PAIR(MATCH_MP(summandsAreSmaller(), th));
    return POP_ASSUM((hypothesis) => THEN(BETA_TAC, REWRITE_TAC([first, MP(hypothesis, rest)])));
  }),
]);

export const treeRecursion = lemma`!f. ?g. !(a:*) ts. g (NODE a ts) = f a (MAP g ts) ts :**`(() => {
  const step = term`\g t. f (FST (t []) :*) (MAP g (SUBTREES t) :(**)list) (SUBTREES t) :**`;
  const exists = ISPECL([mkConst(treeScript.constant("SIZE")), step], recursionOnSize());
  const [g] = destExists(concl(exists));
  const smaller = MATCH_MP(subtreesAreSmaller(), lessThanSuc(term`SIZES (ts:((num)list -> * # num # num)list)`));
  const solve = (equation: Thm): Tactic =>
    THEN(
      EXISTS_TAC(g),
      REPEAT(GEN_TAC),
      CONV_TAC(LAND_CONV(THENC(REWR_CONV(equation), reduced))),
      REWRITE_TAC([partsOfNode(), smaller]),
    );
  return [GEN_TAC, CHOOSE_THEN(solve)(exists)];
});

/** The type of trees with labels of this type. */
export const mkTreeType = (label: Type): Type =>
  mkFunType(mkListType(numType()), mkProdType(label, mkProdType(numType(), numType())));

/** The tree that has this label and these subtrees. */
export function mkNode(label: Term, subtrees: readonly Term[]): Term {
  return applyConstant(treeScript.constant("NODE"), label, mkList(subtrees, mkTreeType(typeOf(label))));
}
