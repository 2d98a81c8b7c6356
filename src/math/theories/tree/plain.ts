import { GSYM, REWRITE_RULE } from "../../../rules/conv/index.js";
import { MATCH_MP } from "../../../rules/logic/matching.js";
import { CONJUNCT2, UNDISCH } from "../../../rules/logic/propositional.js";
import { ISPECL, SPEC, SPEC_ALL } from "../../../rules/logic/quantifiers.js";
import {
  ASSUME_TAC,
  DISCH_TAC,
  DISCH_THEN,
  EXISTS_TAC,
  GEN_TAC,
  IMP_RES_TAC,
  MATCH_ACCEPT_TAC,
  MATCH_MP_TAC,
  MP_TAC,
  ONCE_REWRITE_TAC,
  REPEAT,
  RES_TAC,
  REWRITE_TAC,
  STRIP_ASSUME_TAC,
  STRIP_TAC,
  THEN,
} from "../../../rules/tactics/index.js";
import { Script } from "../../define/script.js";
import { aboutProperty } from "../../define/structural/induct-then.js";
import { bijectionsOf } from "../../define/subtype.js";
import { UNFOLD_TAC } from "../../define/unfold.js";
import { LESS_EQ_REFL } from "../arithmetic/order.js";
import { I_THM, o_DEF } from "../combin.js";
import { ALL_EL_MAP } from "../list/elements.js";
import { backwards } from "../list/proofs.js";
import { proveRepOneOne, typeDefinitionOf } from "../logic/new-type.js";
import { codeIsGreater, codeScript, codesDiffer } from "./codes.js";
import { allImages, allWeakened, by, FINISH, listOfImages, mapOneOne, recursionOnParts, UNIQUE_BY } from "./forests.js";

// HOL88's theory `tree`: finite trees without labels.

export const plainScript = new Script("tree", [codeScript]);
const { term, theorem, lemma, definition, stated } = plainScript;

export const Is_tree_REP = definition("Is_tree_REP")`
  Is_tree_REP = (\t. !P. (!tl. ALL_EL P tl ==> P(node_REP tl)) ==> P t)`;

const codeInduction = lemma`!P. (!tl. ALL_EL P tl ==> P(node_REP tl)) ==> (!r. Is_tree_REP r ==> P r)`(() => [
  UNFOLD_TAC(Is_tree_REP()),
  REPEAT(STRIP_TAC),
  RES_TAC,
]);

const codesAreClosed = lemma`!tl. ALL_EL Is_tree_REP tl ==> Is_tree_REP(node_REP tl)`(() => [
  REPEAT(STRIP_TAC),
  UNFOLD_TAC(Is_tree_REP()),
  GEN_TAC,
  DISCH_THEN((closed) => THEN(MATCH_MP_TAC(closed), ASSUME_TAC(MATCH_MP(codeInduction(), closed)))),
  IMP_RES_TAC(allWeakened()),
]);

const leaf = lemma`Is_tree_REP(node_REP[])`(by(codesAreClosed));

const treeType = plainScript.subtype({ type: "tree", abs: "ABS_tree", rep: "REP_tree" }, leaf);

export const tree_TY_DEF = stated("definition")`?rep:tree -> num. TYPE_DEFINITION Is_tree_REP rep`(() =>
  typeDefinitionOf(treeType()),
);

export const tree_ISO_DEF = stated("definition")`
  (!a. ABS_tree(REP_tree a) = a) /\ (!r. Is_tree_REP r = (REP_tree(ABS_tree r) = r))`(() => bijectionsOf(treeType()));

export const node = definition("node")`!tl. node tl = ABS_tree(node_REP(MAP REP_tree tl))`;

export const dest_node = definition("dest_node")`!t. dest_node t = (@p. t = node p)`;

export const bht = definition("bht")`
  bht = PRIM_REC (\tr. tr = node[]) (\res n tr. ?trl. (tr = node trl) /\ ALL_EL res trl)`;

export const HT = definition("HT")`!t. HT t = (@n. bht n t /\ (!m. m < n ==> ~bht m t))`;

export const trf = definition("trf")`
  !n f. trf n f = (@fn:tree -> **. !trl. (HT(node trl)) <= n ==> (fn(node trl) = f(MAP fn trl)))`;

const isCode = lemma`!t. Is_tree_REP(REP_tree t)`(() => REWRITE_TAC([tree_ISO_DEF()]));

const codeOfNode = lemma`!tl. REP_tree(node tl) = node_REP(MAP REP_tree tl)`(
  by(
    node,
    backwards(() => CONJUNCT2(tree_ISO_DEF())),
    codesAreClosed,
    allImages,
    isCode,
  ),
);

export const node_11 = theorem`!tl1 tl2. (node tl1 = node tl2) = (tl1 = tl2)`(() => {
  const oneOne = proveRepOneOne(tree_ISO_DEF());
  return [ONCE_REWRITE_TAC([GSYM(oneOne)]), REWRITE_TAC([codeOfNode(), codesDiffer(), MATCH_MP(mapOneOne(), oneOne)])];
});

const codesOfTrees = lemma`
  (!tl. ALL_EL P tl ==> P(node tl)) ==> (!r. Is_tree_REP r ==> (?t. (r = REP_tree t) /\ P t))`(() => [
  DISCH_TAC,
  MATCH_MP_TAC(aboutProperty(codeInduction(), term`\r. ?t. (r = REP_tree t) /\ P t`)),
  GEN_TAC,
  DISCH_THEN((th) => STRIP_ASSUME_TAC(MATCH_MP(listOfImages(), th))),
  EXISTS_TAC(term`node xs`),
  FINISH(codeOfNode()),
]);

export const tree_Induct = theorem`!P. (!tl. ALL_EL P tl ==> P(node tl)) ==> (!t. P t)`(() => [
  REPEAT(STRIP_TAC),
  MP_TAC(MATCH_MP(UNDISCH(codesOfTrees()), SPEC_ALL(isCode()))),
  FINISH(proveRepOneOne(tree_ISO_DEF())),
]);

export const subtreesAreLess = lemma`!tl. ALL_EL (\s. (REP_tree s) < (REP_tree(node tl))) tl`(() => [
  GEN_TAC,
  MP_TAC(MATCH_MP(codeIsGreater(), SPEC(term`node_REP(MAP REP_tree tl)`, LESS_EQ_REFL()))),
  UNFOLD_TAC(codeOfNode(), ALL_EL_MAP(), o_DEF()),
]);

export const tree_Axiom = theorem`!f. ?! fn:tree -> **. !tl. fn(node tl) = f(MAP fn tl)tl`(() => {
  const recursion = ISPECL([term`node`, term`I:(tree)list -> (tree)list`, term`REP_tree`], recursionOnParts());
  return [
    GEN_TAC,
    UNIQUE_BY(tree_Induct()),
    MATCH_ACCEPT_TAC(REWRITE_RULE([I_THM(), node_11(), subtreesAreLess()], recursion)),
  ];
});
