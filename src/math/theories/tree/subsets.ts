import type { Thm } from "../../../kernel/index.js";
import { BETA_RULE, GSYM, PURE_REWRITE_RULE } from "../../../rules/conv/index.js";
import { MATCH_MP } from "../../../rules/logic/matching.js";
import { CONJUNCT1, CONJUNCT2, MP, UNDISCH, UNDISCH_ALL } from "../../../rules/logic/propositional.js";
import { EXISTENCE, GEN_ALL, ISPEC, ISPECL, SPEC, SPEC_ALL } from "../../../rules/logic/quantifiers.js";
import {
  ASM_REWRITE_TAC,
  ASSUME_TAC,
  CHOOSE_TAC,
  DISCH_TAC,
  DISCH_THEN,
  EXISTS_TAC,
  FIRST_ASSUM,
  GEN_TAC,
  MP_TAC,
  REPEAT,
  RES_TAC,
  REWRITE_TAC,
  STRIP_ASSUME_TAC,
  STRIP_TAC,
  type Tactic,
  THEN,
  UNDISCH_TAC,
} from "../../../rules/tactics/index.js";
import { Script } from "../../define/script.js";
import { I_o_ID } from "../combin.js";
import { MAP_MAP_o } from "../list/basics.js";
import { ALL_EL_MAP } from "../list/elements.js";
import { proveRepOneOne } from "../logic/new-type.js";
import {
  allByImplication,
  allImages,
  by,
  chosenSolution,
  FINISH,
  INDUCT_BY,
  listOfImages,
  mapInverse,
  UNIQUE_BY,
} from "./forests.js";
import { labelledScript, ltree_Axiom, ltree_Induct } from "./labelled.js";

// HOL88's theory `tydefs`: the labelled trees whose nodes all satisfy a predicate, and recursion on them.

export const subsetScript = new Script("tydefs", [labelledScript]);
const { term, theorem, lemma, definition } = subsetScript;

export const TRP_DEF = definition("TRP")`!P. TRP P = (@trp. !(v:*) tl. trp(Node v tl) = P v tl /\ ALL_EL trp tl)`;

export const TRP = theorem`!P (v:*) tl. TRP P(Node v tl) = P v tl /\ ALL_EL(TRP P)tl`(() => {
  const step = term`\results (v:*) (tl:((*)ltree)list). P v tl /\ ALL_EL I results`;
  const solution = chosenSolution(ltree_Axiom(), step);
  return GEN_ALL(PURE_REWRITE_RULE([ALL_EL_MAP(), I_o_ID(), GSYM(TRP_DEF())], solution));
});

/** `ABS` and `REP` are the bijections between a type and the trees that satisfy `TRP P`. */
const BIJECTIONS = String.raw`(!a:**. ABS(REP a) = a) /\ (!r:(*)ltree. TRP P r = (REP(ABS r) = r))`;

const isRepresented = lemma`${BIJECTIONS} ==> (!a. TRP P(REP a))`(by());

const partsOfNode = lemma`
  ${BIJECTIONS} ==> (!v tl. P v(MAP REP tl) ==> (REP(ABS(Node v(MAP REP tl))) = Node v(MAP REP tl)))`(() =>
  DISCH_THEN((bijections) =>
    FINISH(GSYM(CONJUNCT2(bijections)), TRP(), MATCH_MP(allImages(), MP(isRepresented(), bijections))),
  ),
);

const CLOSED = String.raw`!v tl. P v(MAP REP tl) /\ ALL_EL Q tl ==> Q(ABS(Node v(MAP REP tl)))`;

const inductionOnTrees = lemma`
  ${BIJECTIONS} ==> (${CLOSED}) ==> (!t. TRP P t ==> (?a. (t = REP a) /\ Q a))`(() => {
  const images = BETA_RULE(
    ISPECL([term`TRP P :(*)ltree -> bool`, term`\t:(*)ltree. ?a:**. (t = REP a) /\ Q a`], allByImplication()),
  );
  return [
    DISCH_THEN((bijections) => ASSUME_TAC(MP(partsOfNode(), bijections))),
    DISCH_TAC,
    INDUCT_BY(ltree_Induct()),
    REWRITE_TAC([TRP()]),
    REPEAT(STRIP_TAC),
    STRIP_ASSUME_TAC(MATCH_MP(listOfImages(), UNDISCH_ALL(SPEC(term`t:((*)ltree)list`, images)))),
    UNDISCH_TAC(term`P (h:*) (t:((*)ltree)list) :bool`),
    ASM_REWRITE_TAC(),
    DISCH_TAC,
    EXISTS_TAC(term`ABS(Node (h:*) (MAP REP (xs:(**)list))) :**`),
    RES_TAC,
    ASM_REWRITE_TAC(),
  ];
});

const induction = lemma`${BIJECTIONS} ==> (!Q. (${CLOSED}) ==> (!a. Q a))`(() => {
  const image = MATCH_MP(UNDISCH_ALL(inductionOnTrees()), SPEC_ALL(UNDISCH(isRepresented())));
  return [
    DISCH_TAC,
    GEN_TAC,
    DISCH_TAC,
    GEN_TAC,
    MP_TAC(image),
    FIRST_ASSUM((bijections) => FINISH(proveRepOneOne(bijections))),
  ];
});

export const TY_DEF_THM = theorem`
  !REP ABS P. ${BIJECTIONS} ==>
    (!f. ?! fn:** -> ***. !v tl. P v(MAP REP tl) ==> (fn(ABS(Node v(MAP REP tl))) = f(MAP fn tl)v tl))`(() => {
  const step = term`\(results:(***)list) (v:*) tl. f results v (MAP (ABS:(*)ltree -> **) tl) :***`;
  const solve = (bijections: Thm): Tactic =>
    THEN(
      GEN_TAC,
      UNIQUE_BY(MP(induction(), bijections)),
      CHOOSE_TAC(BETA_RULE(EXISTENCE(ISPEC(step, ltree_Axiom())))),
      EXISTS_TAC(term`(fn:(*)ltree -> ***) o (REP:** -> (*)ltree)`),
      FINISH(MP(partsOfNode(), bijections), MATCH_MP(mapInverse(), CONJUNCT1(bijections)), GSYM(MAP_MAP_o())),
    );
  return [REPEAT(GEN_TAC), DISCH_THEN(solve)];
});

export const exists_TRP = theorem`!P. (?v:*. P v[]) ==> (?t. TRP P t)`(() => [
  REPEAT(STRIP_TAC),
  EXISTS_TAC(term`Node (v:*) []`),
  FINISH(TRP()),
]);
