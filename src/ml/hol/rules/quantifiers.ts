// Rules for the quantifiers and for choice.

import type { Namespace } from "../../../base/syntax/names/namespace.js";
import { isVar } from "../../../base/terms/terms.js";
import { freesOfAll, namedApart } from "../../../base/terms/variables.js";
import { concl, hyp, type Term, type Thm } from "../../../kernel/index.js";
import {
  EXISTS_EQ,
  EXISTS_IMP,
  FORALL_EQ,
  GSPEC,
  MK_EXISTS,
  SELECT_ELIM,
  SELECT_EQ,
} from "../../../rules/logic/binders.js";
import { SELECT_INTRO, SELECT_RULE } from "../../../rules/logic/classical.js";
import { stripForall } from "../../../rules/logic/connectives.js";
import * as rules from "../../../rules/logic/quantifiers.js";
import { bind, bindLazy } from "../../bindings/bind.js";
import type { Binding } from "../../bindings/binding.js";
import { demand, otherwise } from "./tokens.js";
import { constantsIn } from "./variables.js";

const { CHOOSE, EXISTS, SPEC, SPECL } = rules;

/** Chooses the variables as HOL88 does: from the innermost, each named apart from all the rest. */
function specializeToOwn(names: Namespace, th: Thm): Thm {
  const [variables] = stripForall(concl(th));
  if (variables.length === 0) return th;
  const avoid = freesOfAll([...hyp(th), concl(th)]);
  return SPECL(namedApart(avoid, variables.toReversed(), constantsIn(names)).reverse(), th);
}

function generalize(variables: readonly Term[], th: Thm): Thm {
  demand(variables.every(isVar), "GEN: not a variable");
  return rules.GENL(variables, th);
}

const freeInHypothesis = otherwise("GEN: variable not free in assumption");

export const QUANTIFIERS: readonly Binding[] = [
  bind("GEN", "term -> thm -> thm", "From p infers !x. p.", (x, th) => generalize([x], th), freeInHypothesis),
  bind("GENL", "term list -> thm -> thm", "From p infers !x1 ... xn. p.", generalize, freeInHypothesis),
  bind("GEN_ALL", "thm -> thm", "Quantifies each variable that is free in no hypothesis.", rules.GEN_ALL),
  bind("SPEC", "term -> thm -> thm", "From !x. p infers p[t/x].", SPEC),
  bind("SPECL", "term list -> thm -> thm", "Specializes outer quantifiers to the terms in turn.", SPECL),
  bind("SPEC_VAR", "thm -> term # thm", "Removes one outer !, and gives the variable too.", rules.SPEC_VAR),
  bindLazy(
    "SPEC_ALL",
    "thm -> thm",
    "Removes every outer !, priming variables as needed.",
    (session) => (th) => specializeToOwn(session.names, th),
  ),
  bind("GSPEC", "thm -> thm", "Specializes every outer ! to a new variable.", GSPEC),
  bind("FORALL_EQ", "term -> thm -> thm", "From p = q infers (!x. p) = (!x. q).", FORALL_EQ),

  bind("EXISTS", "term # term -> thm -> thm", "Given ?x. p and t, from p[t/x] infers ?x. p.", EXISTS),
  bind("CHOOSE", "term # thm -> thm -> thm", "From ?x. p, and q assuming p[v/x], infers q.", CHOOSE),
  bind("EXISTENCE", "thm -> thm", "From ?!x. p infers ?x. p.", rules.EXISTENCE, {
    fails: "EXISTENCE: input thm have the form |- ?!x. tm",
  }),
  bind("EXISTS_EQ", "term -> thm -> thm", "From p = q infers (?x. p) = (?x. q).", EXISTS_EQ),
  bind("LIST_MK_EXISTS", "term list -> thm -> thm", "EXISTS_EQ with each variable.", (variables, th) =>
    variables.reduceRight((result, x) => EXISTS_EQ(x, result), th),
  ),
  bind("MK_EXISTS", "thm -> thm", "From !x. p = q infers (?x. p) = (?x. q).", MK_EXISTS),
  bind("EXISTS_IMP", "term -> thm -> thm", "From p ==> q infers (?x. p) ==> (?x. q).", EXISTS_IMP),

  bind("SELECT_INTRO", "thm -> thm", "From P x infers P ($@ P).", SELECT_INTRO),
  bind("SELECT_RULE", "thm -> thm", "From ?x. p infers p[(@x. p)/x].", SELECT_RULE),
  bind("SELECT_ELIM", "thm -> term # thm -> thm", "From P ($@ P), and q assuming P v, infers q.", SELECT_ELIM),
  bind("SELECT_EQ", "term -> thm -> thm", "From p = q infers (@x. p) = (@x. q).", SELECT_EQ),
];
