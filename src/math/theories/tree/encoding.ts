import { hyp, type Term, type Thm, type Type, typeOf } from "../../../kernel/index.js";
import { GSYM, LAND_CONV, ONCE_REWRITE_RULE } from "../../../rules/conv/index.js";
import { listMkConj } from "../../../rules/logic/connectives.js";
import { AP_THM, RIGHT_BETA } from "../../../rules/logic/equality.js";
import { MATCH_MP } from "../../../rules/logic/matching.js";
import { UNDISCH_ALL } from "../../../rules/logic/propositional.js";
import { ISPECL, SPEC } from "../../../rules/logic/quantifiers.js";
import {
  ASM_REWRITE_TAC,
  BETA_TAC,
  COND_CASES_TAC,
  DISCH_TAC,
  DISCH_THEN,
  EXISTS_TAC,
  GEN_REWRITE_TAC,
  GEN_TAC,
  MATCH_MP_TAC,
  ONCE_REWRITE_TAC,
  POP_ASSUM,
  REPEAT,
  RES_TAC,
  REWRITE_TAC,
  STRIP_ASSUME_TAC,
  STRIP_TAC,
  THEN,
  THENL,
  X_GEN_TAC,
} from "../../../rules/tactics/index.js";
import { Script } from "../../define/script.js";
import { applyConstant } from "../../define/structural/apply-constant.js";
import { proveRecFnExists, REC_EXISTS_TAC } from "../../define/structural/recursive-function.js";
import { ADD_SYM } from "../arithmetic/addition.js";
import { LESS_EQ_LESS_TRANS } from "../arithmetic/order.js";
import { LESS_EQ_ADD } from "../arithmetic/sums.js";
import { BUTFIRSTN_LENGTH_APPEND, FIRSTN_LENGTH_APPEND, LENGTH_APPEND } from "../list/basics.js";
import { BY_LIST_RECURSION, CONS_11, LIST_INDUCT_TAC } from "../list/construction.js";
import { FLAT, functionScript, HD, LENGTH, MAP, TL } from "../list/functions.js";
import { mkList, mkListType } from "../list/syntax.js";
import { EQ_EXT } from "../logic/equality.js";
import { INDUCT_TAC } from "../num/induction.js";
import { LESS_SUC_REFL, LESS_THM, NOT_LESS_0 } from "../num/less.js";
import { num_Axiom } from "../num/recursion.js";
import { numType } from "../num/syntax.js";
import { mkProdType } from "../pair/syntax.js";
import { FST, SND } from "../pair/theorems.js";
import { sum_Axiom, sumScript } from "../sum.js";

// Every recursive type is a set of labelled trees. A tree is written out as a list, in which each node
// holds its label and the lengths of its subtrees, so that no new type is needed for them.

export const treeScript = new Script(undefined, [functionScript, sumScript]);
const { term, lemma, definition, specification } = treeScript;

const NODE = definition("NODE")`!(a:*) ts. NODE a ts = CONS (a, MAP LENGTH ts) (FLAT ts)`;

const CHOP = specification("CHOP")`
  (!l:(*)list. CHOP [] l = []) /\
  (!n ns l. CHOP (CONS n ns) l = CONS (FIRSTN n l) (CHOP ns (BUTFIRSTN n l)))`(BY_LIST_RECURSION);

/** The function on a sum that is made of a function for each side. */
export const EITHER = specification("EITHER")`
  (!(f:*->***) (g:**->***) x. EITHER f g (INL x) = f x) /\ (!f g y. EITHER f g (INR y) = g y)`(() =>
  REC_EXISTS_TAC(sum_Axiom()),
);

const chopFlat = lemma`!ts:((*)list)list. CHOP (MAP LENGTH ts) (FLAT ts) = ts`(() => [
  LIST_INDUCT_TAC,
  ASM_REWRITE_TAC([MAP(), FLAT(), CHOP(), FIRSTN_LENGTH_APPEND(), BUTFIRSTN_LENGTH_APPEND()]),
]);

/** `table n` holds the values of a function on all that is smaller than `n`. It grows a size at a time. */
const tableOfValues = lemma`
  (table 0 = (\v:*. ARB:**)) ==>
  (!n. table (SUC n) = (\v. ((size v = n) => h (table n) v | table n v))) ==>
  (!n. table n = (\v. (size v < n => h (table (size v)) v | ARB)))`(() => {
  const step = (grows: Thm) => (smaller: Thm) =>
    THEN(
      ONCE_REWRITE_TAC([grows]),
      MATCH_MP_TAC(EQ_EXT()),
      X_GEN_TAC(term`v:*`),
      BETA_TAC,
      COND_CASES_TAC,
      ASM_REWRITE_TAC([LESS_THM(), RIGHT_BETA(AP_THM(smaller, term`v:*`))]),
    );
  return [
    DISCH_TAC,
    DISCH_THEN((grows) => THENL(INDUCT_TAC, [ASM_REWRITE_TAC([NOT_LESS_0()]), POP_ASSUM(step(grows))])),
  ];
});

/** A function may call itself on anything smaller. */
export const recursionOnSize = lemma`
  !(size:*->num) h. ?g:*->**. !u. g u = h (\v. (size v < size u => g v | ARB)) u`(() => {
  const filled = UNDISCH_ALL(tableOfValues());
  return [
    REPEAT(GEN_TAC),
    STRIP_ASSUME_TAC(proveRecFnExists(num_Axiom(), listMkConj(hyp(filled)))),
    EXISTS_TAC(term`\v. (h:(*->**)->*->**) (table ((size:*->num) v)) v`),
    BETA_TAC,
    REWRITE_TAC([GSYM(filled)]),
  ];
});

export const summandsAreSmaller = lemma`!a b n. (a + b) < n ==> a < n /\ b < n`(() => [
  REPEAT(STRIP_TAC),
  MATCH_MP_TAC(LESS_EQ_LESS_TRANS()),
  EXISTS_TAC(term`a + b`),
  ASM_REWRITE_TAC([LESS_EQ_ADD(), ONCE_REWRITE_RULE([ADD_SYM()], LESS_EQ_ADD())]),
]);

const subtreesAreSmaller = lemma`
  !(g:(*)list->**) n ts.
    LENGTH (FLAT ts) < n ==> (MAP (\v. (LENGTH v < n => g v | ARB)) ts = MAP g ts)`(() => [
  GEN_TAC,
  GEN_TAC,
  LIST_INDUCT_TAC,
  REWRITE_TAC([MAP(), FLAT(), LENGTH_APPEND(), CONS_11()]),
  GEN_TAC,
  DISCH_THEN((th) => STRIP_ASSUME_TAC(MATCH_MP(summandsAreSmaller(), th))),
  RES_TAC,
  BETA_TAC,
  ASM_REWRITE_TAC(),
]);

export const treeRecursion = lemma`!f. ?g. !(a:*) ts. g (NODE a ts) = f a (MAP g ts) ts :**`(() => {
  const u = term`u:(* # (num)list)list`;
  const subtrees = term`CHOP (SND (HD ${u})) (TL ${u})`;
  const step = term`\g ${u}. f (FST (HD ${u})) (MAP g ${subtrees} :(**)list) ${subtrees} :**`;
  const size = term`LENGTH:${typeOf(u)} -> num`;
  const smaller = SPEC(term`${size} (FLAT ts)`, LESS_SUC_REFL());
  return [
    GEN_TAC,
    STRIP_ASSUME_TAC(ISPECL([size, step], recursionOnSize())),
    EXISTS_TAC(term`g:${typeOf(u)} -> **`),
    REPEAT(GEN_TAC),
    POP_ASSUM((th) => GEN_REWRITE_TAC(LAND_CONV, [th])),
    BETA_TAC,
    REWRITE_TAC([NODE(), HD(), TL(), FST(), SND(), LENGTH(), chopFlat()]),
    REWRITE_TAC([MATCH_MP(subtreesAreSmaller(), smaller)]),
  ];
});

/** The type of trees with labels of this type. */
export const mkTreeType = (label: Type): Type => mkListType(mkProdType(label, mkListType(numType())));

/** The tree that has this label and these subtrees. */
export function mkNode(label: Term, subtrees: readonly Term[]): Term {
  return applyConstant(treeScript.constant("NODE"), label, mkList(subtrees, mkTreeType(typeOf(label))));
}
