import { SYM } from "../../../kernel/index.js";
import { BETA_RULE, GSYM, ONCE_REWRITE_RULE, PURE_REWRITE_RULE, REWRITE_RULE } from "../../../rules/conv/index.js";
import { MATCH_MP } from "../../../rules/logic/matching.js";
import { GEN_ALL, GENL, ISPECL, SPEC, SPEC_ALL } from "../../../rules/logic/quantifiers.js";
import {
  ALL_TAC,
  ASM_REWRITE_TAC,
  ASSUME_TAC,
  CHOOSE_TAC,
  DISCH_TAC,
  DISCH_THEN,
  EQ_TAC,
  EXISTS_TAC,
  GEN_TAC,
  IMP_RES_TAC,
  MAP_EVERY,
  MP_TAC,
  POP_ASSUM,
  REPEAT,
  RES_THEN,
  REWRITE_TAC,
  STRIP_ASSUME_TAC,
  STRIP_TAC,
  STRUCT_CASES_TAC,
  SUBST_ALL_TAC,
  THEN,
  THENL,
  X_CHOOSE_TAC,
} from "../../../rules/tactics/index.js";
import { Script } from "../../define/script.js";
import { REC_EXISTS_TAC } from "../../define/structural/recursive-function.js";
import { bijectionsOf } from "../../define/subtype.js";
import { UNFOLD_TAC } from "../../define/unfold.js";
import { ADD_SYM } from "../arithmetic/addition.js";
import { ADD_SUB } from "../arithmetic/subtraction.js";
import { LESS_EQ_ADD } from "../arithmetic/sums.js";
import { o_DEF, o_THM } from "../combin.js";
import { LENGTH_APPEND, LENGTH_NIL, LENGTH_REPLICATE } from "../list/basics.js";
import { BY_LIST_RECURSION, CONS_11, LIST_INDUCT_TAC } from "../list/construction.js";
import { ALL_EL_MAP } from "../list/elements.js";
import { LENGTH, MAP, SUM } from "../list/functions.js";
import { backwards } from "../list/proofs.js";
import { APPEND_FIRSTN_BUTFIRSTN, LENGTH_BUTFIRSTN, LENGTH_FIRSTN } from "../list/segments.js";
import { proveRepOneOne, typeDefinitionOf } from "../logic/new-type.js";
import { NOT_SUC } from "../num/peano.js";
import { INV_SUC_EQ, num_Axiom } from "../num/recursion.js";
import { mkPair } from "../pair/syntax.js";
import { FST, PAIR, PAIR_EQ, SND } from "../pair/theorems.js";
import { allByImages, by, chosenSolution, FINISH, INDUCT_BY, on, recursionOnParts, UNIQUE_BY } from "./forests.js";
import { node_11, plainScript, subtreesAreLess, tree_Axiom, tree_Induct } from "./plain.js";

// HOL88's theory `ltree`. A labelled tree is a plain tree, its shape, with a list of its labels in preorder.

export const labelledScript = new Script("ltree", [plainScript]);
const { term, theorem, lemma, definition, specification, stated } = labelledScript;

export const Size = definition("Size")`Size = (@fn. !tl. fn(node tl) = SUC(SUM(MAP fn tl)))`;

const sizeOfNode = lemma`!tl. Size(node tl) = SUC(SUM(MAP Size tl))`(() =>
  PURE_REWRITE_RULE([SYM(Size())], chosenSolution(tree_Axiom(), term`\sizes (tl:(tree)list). SUC(SUM sizes)`)),
);

export const Is_ltree = specification("Is_ltree")`!t (l:(*)list). Is_ltree(t,l) = (Size t = LENGTH l)`(() => [
  EXISTS_TAC(term`\p:tree # (*)list. Size(FST p) = LENGTH(SND p)`),
  FINISH(),
]);

const uniform = lemma`Is_ltree(t,REPLICATE(Size t)(v:*))`(by(Is_ltree, LENGTH_REPLICATE));

const ltreeType = labelledScript.subtype({ type: "ltree", abs: "ABS_ltree", rep: "REP_ltree" }, uniform);

export const ltree_TY_DEF = stated("definition")`
  ?rep:(*)ltree -> tree # (*)list. TYPE_DEFINITION Is_ltree rep`(() => typeDefinitionOf(ltreeType()));

export const ltree_ISO_DEF = stated("definition")`
  (!a:(*)ltree. ABS_ltree(REP_ltree a) = a) /\
  (!r:tree # (*)list. Is_ltree r = (REP_ltree(ABS_ltree r) = r))`(() => bijectionsOf(ltreeType()));

export const Node = definition("Node")`
  !(v:*) tl. Node v tl = ABS_ltree(node(MAP(FST o REP_ltree)tl),CONS v(FLAT(MAP(SND o REP_ltree)tl)))`;

export const AP = specification("AP")`
  (!l. AP[]l = []) /\ (!(h:*->**) t l. AP(CONS h t)l = CONS(h(HD l))(AP t(TL l)))`(BY_LIST_RECURSION);

export const SPLIT = specification("SPLIT")`
  (!l:(*)list. SPLIT 0 l = [],l) /\
  (!n l. SPLIT(SUC n)l = CONS(HD l)(FST(SPLIT n(TL l))),SND(SPLIT n(TL l)))`(() => REC_EXISTS_TAC(num_Axiom()));

export const PART = specification("PART")`
  (!l:(*)list. PART[]l = []) /\
  (!n t l. PART(CONS n t)l = CONS(FST(SPLIT n l))(PART t(SND(SPLIT n l))))`(BY_LIST_RECURSION);

const represents = lemma`
  !s (l:(*)list). (Size s = LENGTH l) ==> (REP_ltree(ABS_ltree(s,l)) = s,l)`(() =>
  REWRITE_TAC([GSYM(Is_ltree()), ltree_ISO_DEF()]),
);

const sizeOfShape = lemma`!t:(*)ltree. Size(FST(REP_ltree t)) = LENGTH(SND(REP_ltree t))`(() =>
  REWRITE_TAC([GSYM(Is_ltree()), PAIR(), ltree_ISO_DEF()]),
);

const labelCount = backwards(sizeOfShape);

const forestCount = lemma`
  !tl:((*)ltree)list. LENGTH(FLAT(MAP(SND o REP_ltree)tl)) = SUM(MAP Size(MAP(FST o REP_ltree)tl))`(
  on("tl", LENGTH_APPEND, labelCount),
);

const partsOfNode = lemma`
  !(v:*) tl. REP_ltree(Node v tl) = node(MAP(FST o REP_ltree)tl),CONS v(FLAT(MAP(SND o REP_ltree)tl))`(
  by(Node, represents, sizeOfNode, forestCount),
);

const sameParts = lemma`
  !s t:(*)ltree. (s = t) = (FST(REP_ltree s) = FST(REP_ltree t)) /\ (SND(REP_ltree s) = SND(REP_ltree t))`(() =>
  REWRITE_TAC([GSYM(PAIR_EQ()), PAIR(), proveRepOneOne(ltree_ISO_DEF())]),
);

const samePrefixes = lemma`
  !(a:(*)list) b c d. (LENGTH a = LENGTH b) ==> ((APPEND a c = APPEND b d) = (a = b) /\ (c = d))`(on("a b"));

const sameForests = lemma`
  !l m:((*)ltree)list.
    (MAP(FST o REP_ltree)l = MAP(FST o REP_ltree)m) ==>
    ((FLAT(MAP(SND o REP_ltree)l) = FLAT(MAP(SND o REP_ltree)m)) = (l = m))`(
  on("l m", samePrefixes, labelCount, sameParts),
);

export const Node_11 = theorem`
  !(v1:*) v2 trl1 trl2. (Node v1 trl1 = Node v2 trl2) = (v1 = v2) /\ (trl1 = trl2)`(() => [
  REPEAT(GEN_TAC),
  THENL(EQ_TAC, [REWRITE_TAC([sameParts(), partsOfNode(), FST(), SND(), node_11(), CONS_11()]), ALL_TAC]),
  STRIP_TAC,
  IMP_RES_TAC(sameForests()),
  ASM_REWRITE_TAC(),
]);

const cutAtLength = lemma`
  !m n (l:(*)list). (m + n = LENGTH l) ==> (?a b. (m = LENGTH a) /\ (n = LENGTH b) /\ (l = APPEND a b))`(() => [
  REPEAT(GEN_TAC),
  DISCH_THEN((th) => ASSUME_TAC(SYM(th))),
  MAP_EVERY(EXISTS_TAC, [term`FIRSTN m (l:(*)list)`, term`BUTFIRSTN m (l:(*)list)`]),
  FINISH(
    LENGTH_FIRSTN(),
    LENGTH_BUTFIRSTN(),
    APPEND_FIRSTN_BUTFIRSTN(),
    LESS_EQ_ADD(),
    ONCE_REWRITE_RULE([ADD_SYM()], ADD_SUB()),
  ),
]);

/** Shapes and the right number of labels make a forest. */
const forestExists = lemma`
  !ss (l:(*)list).
    (SUM(MAP Size ss) = LENGTH l) ==>
    (?tl. (MAP(FST o REP_ltree)tl = ss) /\ (FLAT(MAP(SND o REP_ltree)tl) = l))`(() => [
  THENL(THEN(LIST_INDUCT_TAC, REWRITE_TAC([MAP(), SUM()]), REPEAT(GEN_TAC)), [
    THEN(
      DISCH_THEN((th) => ASSUME_TAC(REWRITE_RULE([LENGTH_NIL()], SYM(th)))),
      EXISTS_TAC(term`[]:((*)ltree)list`),
    ),
    THEN(
      DISCH_THEN((th) => STRIP_ASSUME_TAC(MATCH_MP(cutAtLength(), th))),
      RES_THEN(STRIP_ASSUME_TAC),
      EXISTS_TAC(term`CONS (ABS_ltree(h,a:(*)list)) tl`),
    ),
  ]),
  FINISH(represents()),
]);

const nodeExists = lemma`
  !s (l:(*)list). (Size s = LENGTH l) ==> (?v trl. REP_ltree(Node v trl) = s,l)`(() => [
  INDUCT_BY(tree_Induct()),
  GEN_TAC,
  DISCH_THEN(() => LIST_INDUCT_TAC),
  REWRITE_TAC([sizeOfNode(), LENGTH(), NOT_SUC(), INV_SUC_EQ()]),
  GEN_TAC,
  DISCH_THEN((th) => X_CHOOSE_TAC(term`trl:((*)ltree)list`)(MATCH_MP(forestExists(), th))),
  MAP_EVERY(EXISTS_TAC, [term`h:*`, term`trl:((*)ltree)list`]),
  ASM_REWRITE_TAC([partsOfNode()]),
]);

export const Node_onto = theorem`!l:(*)ltree. ?v trl. l = Node v trl`(() => {
  const hasItsParts = MATCH_MP(nodeExists(), SPEC_ALL(sizeOfShape()));
  return GEN_ALL(GSYM(REWRITE_RULE([PAIR(), proveRepOneOne(ltree_ISO_DEF())], hasItsParts)));
});

const inductionOnShapes = lemma`
  !P. (!t. ALL_EL P t ==> (!h:*. P(Node h t))) ==> (!s l. ((FST o REP_ltree) l = s) ==> P l)`(() => [
  GEN_TAC,
  DISCH_TAC,
  INDUCT_BY(tree_Induct()),
  GEN_TAC,
  DISCH_TAC,
  GEN_TAC,
  STRUCT_CASES_TAC(SPEC_ALL(Node_onto())),
  REWRITE_TAC([o_THM(), partsOfNode(), FST(), node_11()]),
  DISCH_THEN((shapes) => SUBST_ALL_TAC(SYM(shapes))),
  POP_ASSUM((th) => ASSUME_TAC(MATCH_MP(allByImages(), th))),
  FINISH(),
]);

export const ltree_Induct = theorem`!P. (!t. ALL_EL P t ==> (!h:*. P(Node h t))) ==> (!l. P l)`(() => [
  GEN_TAC,
  DISCH_THEN((step) => FINISH(MATCH_MP(inductionOnShapes(), step))),
]);

const subtreesHaveLesserShapes = lemma`
  !(v:*) tl. ALL_EL (\s. (REP_tree(FST(REP_ltree s))) < (REP_tree(FST(REP_ltree(Node v tl))))) tl`(() => [
  REPEAT(GEN_TAC),
  MP_TAC(SPEC(term`MAP (FST o REP_ltree) (tl:((*)ltree)list)`, subtreesAreLess())),
  UNFOLD_TAC(partsOfNode(), FST(), ALL_EL_MAP(), o_DEF()),
]);

export const ltree_Axiom = theorem`
  !f. ?! fn:(*)ltree -> **. !v tl. fn(Node v tl) = f(MAP fn tl)v tl`(() => {
  const [v, tl, p] = [term`v:*`, term`tl:((*)ltree)list`, term`p:* # ((*)ltree)list`];
  const [make, parts] = [term`\ ${p}. Node (FST ${p}) (SND ${p})`, term`\ ${p}. SND ${p}`];
  const size = term`\t:(*)ltree. REP_tree(FST(REP_ltree t))`;
  const recursion = REWRITE_RULE(
    [Node_11(), GSYM(PAIR_EQ()), PAIR(), subtreesHaveLesserShapes()],
    BETA_RULE(ISPECL([make, parts, size], recursionOnParts())),
  );
  const step = term`\(results:(**)list) ${p}. f results (FST ${p}) (SND ${p}) :**`;
  return [
    GEN_TAC,
    UNIQUE_BY(ltree_Induct()),
    CHOOSE_TAC(BETA_RULE(SPEC(step, recursion))),
    POP_ASSUM((equation) => ASSUME_TAC(GENL([v, tl], REWRITE_RULE([FST(), SND()], SPEC(mkPair(v, tl), equation))))),
    EXISTS_TAC(term`fn:(*)ltree -> **`),
    ASM_REWRITE_TAC(),
  ];
});
