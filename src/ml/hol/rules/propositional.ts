// Rules for hypotheses and the connectives.

import { ASSUME, concl, PROVE_HYP, type Thm } from "../../../kernel/index.js";
import { CCONTR } from "../../../rules/logic/classical.js";
import { ADD_ASSUM } from "../../../rules/logic/equality.js";
import * as rules from "../../../rules/logic/propositional.js";
import {
  CONJ_DISCH,
  CONJ_LIST,
  DISJ_CASES_UNION,
  DISJ_IMP,
  IMP_CONJ,
  IMP_ELIM,
  NEG_DISCH,
} from "../../../rules/logic/regrouping.js";
import { bind } from "../../bindings/bind.js";
import type { Binding } from "../../bindings/binding.js";
import { isImpOrNeg } from "./formulas.js";
import { demand, otherwise } from "./tokens.js";

const { CONJ, CONJ_PAIR, DISCH, DISJ_CASES, DISJ1, DISJ2, NOT_INTRO } = rules;

/** `~p` counts as `p ==> F`, as it did until HOL88's last release. Its own libraries rely on that. */
function MP(implication: Thm, th: Thm): Thm {
  demand(isImpOrNeg(concl(implication)), "MP: not an implication");
  return rules.MP(implication, th);
}

const antecedentDiffers = otherwise("MP: theorem does not alpha-convert to antecedent");

export const PROPOSITIONAL: readonly Binding[] = [
  bind("ASSUME", "conv", "Proves p from the hypothesis p.", ASSUME),
  bind("ADD_ASSUM", "term -> thm -> thm", "Adds a hypothesis to a theorem.", ADD_ASSUM),
  bind("PROVE_HYP", "thm -> thm -> thm", "Uses the first theorem to remove a hypothesis of the second.", PROVE_HYP),

  bind("EQT_INTRO", "thm -> thm", "From p infers p = T.", rules.EQT_INTRO),
  bind("EQT_ELIM", "thm -> thm", "From p = T infers p.", rules.EQT_ELIM),
  bind("EQF_INTRO", "thm -> thm", "From ~p infers p = F.", rules.EQF_INTRO, {
    fails: "EQF_INTRO: argument theorem not a negation",
  }),
  bind("EQF_ELIM", "thm -> thm", "From p = F infers ~p.", rules.EQF_ELIM, {
    fails: "EQF_ELIM: argument theorem not of the form |- tm = F",
  }),

  bind("CONJ", "thm -> thm -> thm", "From p and q infers p /\\ q.", CONJ),
  bind("CONJUNCT1", "thm -> thm", "From p /\\ q infers p.", rules.CONJUNCT1),
  bind("CONJUNCT2", "thm -> thm", "From p /\\ q infers q.", rules.CONJUNCT2),
  bind("CONJ_PAIR", "thm -> thm # thm", "From p /\\ q infers both p and q.", CONJ_PAIR, {
    fails: "CONJ_PAIR: input thm not a conjunction",
  }),
  bind("CONJUNCTS", "thm -> thm list", "A theorem for each conjunct, however they are grouped.", rules.CONJUNCTS),
  bind("LIST_CONJ", "thm list -> thm", "Conjoins theorems, grouping to the right.", rules.LIST_CONJ),
  bind("CONJ_LIST", "int -> thm -> thm list", "Undoes LIST_CONJ of so many theorems.", CONJ_LIST),
  bind("CONJ_DISCH", "term -> thm -> thm", "From q = r, assuming p, infers p /\\ q = p /\\ r.", CONJ_DISCH),
  bind(
    "CONJ_DISCHL",
    "term list -> thm -> thm",
    "CONJ_DISCH with each term, the first one outermost.",
    (terms, th) => terms.reduceRight((result, p) => CONJ_DISCH(p, result), th),
    { fails: "CONJ_DISCH" },
  ),

  bind("DISCH", "term -> thm -> thm", "From q, assuming p, infers p ==> q.", DISCH),
  bind("DISCH_ALL", "thm -> thm", "Makes every hypothesis an antecedent.", rules.DISCH_ALL),
  bind("NEG_DISCH", "term -> thm -> thm", "As DISCH, but gives ~p for p ==> F.", NEG_DISCH),
  bind("UNDISCH", "thm -> thm", "From p ==> q infers q, assuming p. ~p counts as p ==> F.", rules.UNDISCH),
  bind("UNDISCH_ALL", "thm -> thm", "Makes every antecedent a hypothesis.", rules.UNDISCH_ALL),
  bind("MP", "thm -> thm -> thm", "From p ==> q and p infers q. ~p counts as p ==> F.", MP, antecedentDiffers),
  bind("NOT_MP", "thm -> thm -> thm", "Another name for MP.", rules.MP),
  bind(
    "LIST_MP",
    "thm list -> thm -> thm",
    "MP with each theorem of the list in turn.",
    (theorems, implication) => theorems.reduce((result, th) => MP(result, th), implication),
    antecedentDiffers,
  ),
  bind("IMP_TRANS", "thm -> thm -> thm", "From p ==> q and q ==> r infers p ==> r.", rules.IMP_TRANS),
  bind("IMP_CONJ", "thm -> thm -> thm", "From p ==> r and q ==> s infers p /\\ q ==> r /\\ s.", IMP_CONJ),
  bind("IMP_ELIM", "thm -> thm", "From p ==> q infers ~p \\/ q.", IMP_ELIM),
  bind("IMP_ANTISYM_RULE", "thm -> thm -> thm", "From p ==> q and q ==> p infers p = q.", rules.IMP_ANTISYM_RULE),
  bind("EQ_IMP_RULE", "thm -> thm # thm", "From p = q infers both p ==> q and q ==> p.", rules.EQ_IMP_RULE),

  bind("DISJ1", "thm -> conv", "From p infers p \\/ q.", (th) => (q) => DISJ1(th, q)),
  bind("DISJ2", "term -> thm -> thm", "From q infers p \\/ q.", DISJ2),
  bind("DISJ_CASES", "thm -> thm -> thm -> thm", "From p \\/ q, and r in each case, infers r.", DISJ_CASES),
  bind(
    "DISJ_CASES_UNION",
    "thm -> thm -> thm -> thm",
    "From p \\/ q, r assuming p, and s assuming q, infers r \\/ s.",
    DISJ_CASES_UNION,
    { fails: "DISJ_CASES" },
  ),
  bind("DISJ_IMP", "thm -> thm", "From p \\/ q infers ~p ==> q.", DISJ_IMP),

  bind("NOT_INTRO", "thm -> thm", "From p ==> F infers ~p.", NOT_INTRO),
  bind("NOT_ELIM", "thm -> thm", "From ~p infers p ==> F.", rules.NOT_ELIM),
  bind("CONTR", "term -> thm -> thm", "From F infers any term.", rules.CONTR),
  bind("CCONTR", "term -> thm -> thm", "From F, assuming ~p, infers p.", CCONTR),
  bind("CONTRAPOS", "thm -> thm", "From p ==> q infers ~q ==> ~p.", rules.CONTRAPOS),
];
