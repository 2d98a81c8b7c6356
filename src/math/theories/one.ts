import { lhs, rand, rator } from "../../base/terms/terms.js";
import { concl, EQ_MP, SYM } from "../../kernel/index.js";
import { BETA_RULE, GSYM, REWRITE_RULE } from "../../rules/conv/index.js";
import { AP_TERM } from "../../rules/logic/equality.js";
import { CONJ_PAIR } from "../../rules/logic/propositional.js";
import { GEN_ALL, SPEC, SPEC_ALL } from "../../rules/logic/quantifiers.js";
import {
  ASM_REWRITE_TAC,
  EXISTS_TAC,
  GEN_TAC,
  MATCH_ACCEPT_TAC,
  MATCH_MP_TAC,
  REFL_TAC,
  REPEAT,
  STRIP_TAC,
  SUBST_TAC,
  SUBST1_TAC,
} from "../../rules/tactics/index.js";
import { Script } from "../define/script.js";
import { withUniqueness } from "../define/structural/uniqueness.js";
import { bijectionsOf } from "../define/subtype.js";
import { UNFOLD_TAC } from "../define/unfold.js";
import { basicScript } from "./logic/bijections.js";
import { EQ_EXT } from "./logic/equality.js";
import { typeDefinitionOf } from "./logic/new-type.js";

// The type with one value is represented by the truth value T.

export const oneScript = new Script("one", [basicScript]);
const { term, theorem, lemma, definition, stated } = oneScript;

const oneType = oneScript.subtype(
  { type: "one" },
  lemma`(\b. b) T`(() => UNFOLD_TAC()),
);

export const one_TY_DEF = stated("definition")`?rep:one->bool. TYPE_DEFINITION(\b. b)rep`(() =>
  typeDefinitionOf(oneType()),
);

export const one_DEF = definition("one")`one = (@x:one. T)`;

const allEqual = lemma`!a b:one. a = b`(() => {
  const [absRep, repAbs] = CONJ_PAIR(BETA_RULE(bijectionsOf(oneType())));
  const represented = rand(lhs(concl(SPEC_ALL(absRep))));
  const isTrue = EQ_MP(SYM(SPEC(represented, repAbs)), AP_TERM(rator(represented), SPEC_ALL(absRep)));
  const isOnly = REWRITE_RULE([isTrue], GSYM(absRep));
  return [REPEAT(GEN_TAC), SUBST_TAC([term`a:one`, term`b:one`].map((v) => SPEC(v, isOnly))), REFL_TAC];
});

export const one_axiom = theorem`!f g:*->one. f = g`(() => [
  REPEAT(GEN_TAC),
  MATCH_MP_TAC(EQ_EXT()),
  GEN_TAC,
  MATCH_ACCEPT_TAC(allEqual()),
]);

export const one = theorem`!v. v = one`(() => [GEN_TAC, MATCH_ACCEPT_TAC(allEqual())]);

/** Not one of HOL88's theorems, so no theory lists it. */
export const oneInduction = lemma`!P. P one ==> (!v. P v)`(() => [
  REPEAT(STRIP_TAC),
  SUBST1_TAC(SPEC_ALL(one())),
  ASM_REWRITE_TAC(),
]);

const existence = lemma`?fn. fn one = (e:*)`(() => [EXISTS_TAC(term`\v:one. e:*`), UNFOLD_TAC()]);

export const one_Axiom = theorem`!e:*. ?! fn. fn one = e`(() => GEN_ALL(withUniqueness(oneInduction(), existence())));
