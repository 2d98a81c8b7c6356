// Rules for the quantifiers and for choice.

import type { Namespace } from "../../../base/syntax/names/namespace.js";
import { destComb, destEq, genvar, isVar, rator } from "../../../base/terms/terms.js";
import { ABS, ASSUME, concl, hyp, mkComb, type Term, type Thm, typeOf } from "../../../kernel/index.js";
import { SELECT_INTRO, SELECT_RULE } from "../../../rules/logic/classical.js";
import { destForall, destImp, mkExists, mkForall, mkSelect, stripForall } from "../../../rules/logic/connectives.js";
import { AP_TERM } from "../../../rules/logic/equality.js";
import { DISCH, MP, UNDISCH } from "../../../rules/logic/implication.js";
import * as rules from "../../../rules/logic/quantifiers.js";
import { bind, bindLazy } from "../../bindings/bind.js";
import type { Binding } from "../../bindings/binding.js";
import { abstractBothSides } from "./equality.js";
import { demand, otherwise } from "./tokens.js";
import { freesOfAll, namedApart } from "./variables.js";

const { CHOOSE, EXISTS, GEN, SPEC, SPECL } = rules;

type MakeBinder = (v: Term, body: Term) => Term;

/** The constant that `mk` puts in front when it binds `x` in a side of `equation`. */
const binderFor = (mk: MakeBinder, x: Term, equation: Term): Term => rator(mk(x, destEq(equation)[0]));

/**
 * ```
 *         A |- p = q
 * ---------------------------  x is not free in A
 *  A |- (B x. p) = (B x. q)
 * ```
 */
const bindBothSides =
  (mk: MakeBinder) =>
  (x: Term, th: Thm): Thm =>
    AP_TERM(binderFor(mk, x, concl(th)), ABS(x, th));

const EXISTS_EQ = bindBothSides(mkExists);

function MK_EXISTS(th: Thm): Thm {
  const [x, equation] = destForall(concl(th), "MK_EXISTS");
  return AP_TERM(binderFor(mkExists, x, equation), abstractBothSides(th));
}

/**
 * ```
 *        A |- p ==> q
 * --------------------------  x is not free in A
 *  A |- (?x. p) ==> (?x. q)
 * ```
 */
function EXISTS_IMP(x: Term, th: Thm): Thm {
  const [someP, someQ] = destImp(concl(th), "EXISTS_IMP").map((side) => mkExists(x, side));
  const general = GEN(x, th);
  const witnessed = EXISTS(someQ, x, UNDISCH(SPEC(x, ASSUME(concl(general)))));
  return MP(DISCH(concl(general), DISCH(someP, CHOOSE(x, ASSUME(someP), witnessed))), general);
}

/**
 * ```
 *  A |- P ($@ P)    B u {P v} |- q
 * ---------------------------------  v is not free in B
 *       A u B |- q[$@ P/v]
 * ```
 */
function SELECT_ELIM(chosen: Thm, v: Term, th: Thm): Thm {
  const [predicate, choice] = destComb(concl(chosen), "SELECT_ELIM");
  return MP(SPEC(choice, GEN(v, DISCH(mkComb(predicate, v), th))), chosen);
}

/** Chooses the variables as HOL88 does: from the innermost, each named apart from all the rest. */
function specializeToOwn(names: Namespace, th: Thm): Thm {
  const [variables] = stripForall(concl(th));
  if (variables.length === 0) return th;
  const avoid = freesOfAll([...hyp(th), concl(th)]);
  for (const v of variables.toReversed()) avoid.push(namedApart(avoid, v, names));
  return SPECL(avoid.slice(-variables.length).reverse(), th);
}

function GSPEC(th: Thm): Thm {
  const [variables] = stripForall(concl(th));
  return SPECL(variables.map(typeOf).map(genvar), th);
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
  bind("FORALL_EQ", "term -> thm -> thm", "From p = q infers (!x. p) = (!x. q).", bindBothSides(mkForall)),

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
  bind("SELECT_EQ", "term -> thm -> thm", "From p = q infers (@x. p) = (@x. q).", bindBothSides(mkSelect)),
];
