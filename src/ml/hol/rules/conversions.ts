// Conversions for implications, conditionals, and equations between truth values or functions.
import { lemma } from "../../../base/control/lemma.js";
import type { Namespace } from "../../../base/syntax/names/namespace.js";
import { isVar, lhs } from "../../../base/terms/terms.js";
import {
  ASSUME,
  concl,
  DEDUCT_ANTISYM_RULE,
  frees,
  headOf,
  isEq,
  mkVar,
  nameOf,
  type Term,
  type Thm,
  type Type,
  typeArgs,
  typeOf,
  varFreeIn,
} from "../../../kernel/index.js";
import type { Conv } from "../../../rules/conv/index.js";
import { EXT } from "../../../rules/logic/classical.js";
import { COND_CLAUSES } from "../../../rules/logic/clauses.js";
import { isCond, p } from "../../../rules/logic/connectives.js";
import { AP_THM } from "../../../rules/logic/equality.js";
import { CONJUNCT1, CONJUNCT2 } from "../../../rules/logic/propositional.js";
import { GEN, SPEC_ALL } from "../../../rules/logic/quantifiers.js";
import { term } from "../../../rules/logic/scope.js";
import { BOOL_CASES_TAC, PROVE, REWRITE_TAC } from "../../../rules/tactics/index.js";
import { bind, bindLazy } from "../../bindings/bind.js";
import type { Binding } from "../../bindings/binding.js";
import { rewriteBy, tautology } from "./laws.js";
import { demand, otherwise } from "./tokens.js";
import { isFunType } from "./types.js";
import { namedApart } from "./variables.js";

export const ANTE_CONJ_CONV: Conv = rewriteBy(tautology`p /\ q ==> r = p ==> q ==> r`);

const bool_EQ_CONV = rewriteBy(tautology`(p = (p:bool)) = T`, tautology`(T = p) = p`, tautology`(p = T) = p`);

const chooseBranch = rewriteBy(
  lemma(() => CONJUNCT1(SPEC_ALL(COND_CLAUSES()))),
  lemma(() => CONJUNCT2(SPEC_ALL(COND_CLAUSES()))),
  lemma(() => PROVE(term`(p => x | x) = x`, BOOL_CASES_TAC(p), REWRITE_TAC())),
);

function COND_CONV(t: Term): Thm {
  demand(isCond(t), "COND_CONV: not a conditional");
  return chooseBranch(t);
}

/** The type of the arguments of `f`, in `f = g`. */
function domainOf(equation: Term, rule: string): Type {
  demand(isEq(equation), `${rule}: not an equation`);
  demand(isFunType(typeOf(lhs(equation))), `${rule}: lhs and rhs not functions`);
  return typeArgs(typeOf(lhs(equation)))[0];
}

/** `|- (f = g) = (!x. f x = g x)` */
function pointwise(x: Term, equation: Term): Thm {
  demand(isVar(x), "X_FUN_EQ_CONV:  first arg is not a variable");
  demand(domainOf(equation, "X_FUN_EQ_CONV") === typeOf(x), `X_FUN_EQ_CONV: ${nameOf(x)} has the wrong type`);
  demand(!varFreeIn(x, equation), `X_FUN_EQ_CONV: ${nameOf(x)} is a free variable`);
  const everywhere = GEN(x, AP_THM(ASSUME(equation), x));
  return DEDUCT_ANTISYM_RULE(EXT(ASSUME(concl(everywhere))), everywhere);
}

/** The variable is named by the first letter of its type. */
function FUN_EQ_CONV(names: Namespace, equation: Term): Thm {
  const domain = domainOf(equation, "FUN_EQ_CONV");
  const head = headOf(domain);
  const x = mkVar(typeof head === "string" ? "x" : head.name[0], domain);
  return pointwise(namedApart(frees(equation), x, names), equation);
}

export const CONVERSIONS: readonly Binding[] = [
  bind("ANTE_CONJ_CONV", "conv", "Converts p /\\ q ==> r to p ==> q ==> r.", ANTE_CONJ_CONV),
  bind("CONTRAPOS_CONV", "conv", "Converts p ==> q to ~q ==> ~p.", rewriteBy(tautology`p ==> q = ~q ==> ~p`), {
    fails: "CONTRAPOS_CONV: input term not an implication",
  }),
  bind("bool_EQ_CONV", "conv", "Simplifies p = p, T = p and p = T.", bool_EQ_CONV),
  bind(
    "COND_CONV",
    "conv",
    "Simplifies a conditional whose test is T or F, or whose branches are the same.",
    COND_CONV,
    otherwise("COND_CONV: can't simplify conditional"),
  ),
  bindLazy(
    "FUN_EQ_CONV",
    "conv",
    "Converts f = g to !x. f x = g x.",
    (session) => (t) => FUN_EQ_CONV(session.names, t),
  ),
  bind("X_FUN_EQ_CONV", "term -> conv", "As FUN_EQ_CONV, with this variable.", (x) => (t) => pointwise(x, t)),
];
