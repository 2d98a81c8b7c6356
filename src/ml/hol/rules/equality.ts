import type { Namespace } from "../../../base/syntax/names/namespace.js";
import { isAbs, isComb, isConst, rator } from "../../../base/terms/terms.js";
import {
  ABS,
  BETA_CONV,
  EQ_MP,
  failure,
  frees,
  MK_COMB,
  nameOf,
  REFL,
  SYM,
  type Term,
  type Thm,
  TRANS,
} from "../../../kernel/index.js";
import { NOT_EQ_SYM, RIGHT_CONV_RULE } from "../../../rules/conv/connectives.js";
import { LIST_BETA_CONV } from "../../../rules/conv/functions.js";
import { CONV_RULE, SUBS, SUBS_CONV, SUBST, SUBST_CONV, SYM_CONV } from "../../../rules/conv/index.js";
import { abstractBothSides, HALF_MK_ABS } from "../../../rules/logic/binders.js";
import { ETA_CONV, EXT } from "../../../rules/logic/classical.js";
import { ALPHA, ALPHA_CONV, AP_TERM, AP_THM, GEN_ALPHA_CONV, RIGHT_BETA } from "../../../rules/logic/equality.js";
import { bind, bindLazy } from "../../bindings/bind.js";
import type { Binding } from "../../bindings/binding.js";
import { swapped } from "./substitution.js";
import { variantIn } from "./variables.js";

function renameBinder(names: Namespace, v: Term, t: Term): Thm {
  const isBinder = isComb(t) && isConst(rator(t)) && names.fixity(nameOf(rator(t))) === "binder";
  if (isAbs(t) || isBinder) return GEN_ALPHA_CONV(variantIn(names, frees(t), v), t);
  throw failure("GEN_ALPHA_CONV")`expected an abstraction or a binder, and got ${t}`;
}

export const EQUALITY: readonly Binding[] = [
  bind("REFL", "conv", "Proves t = t.", REFL),
  bind("SYM", "thm -> thm", "From s = t infers t = s.", SYM),
  bind("SYM_CONV", "conv", "Proves (s = t) = (t = s).", SYM_CONV),
  bind("NOT_EQ_SYM", "thm -> thm", "From ~(s = t) infers ~(t = s).", NOT_EQ_SYM),
  bind("TRANS", "thm -> thm -> thm", "From s = t and t = u infers s = u.", TRANS, { infix: "curried" }),
  bind("EQ_MP", "thm -> thm -> thm", "From p = q and p infers q.", EQ_MP),

  bind("MK_COMB", "thm # thm -> thm", "From f = g and x = y infers f x = g y.", MK_COMB),
  bind("AP_TERM", "term -> thm -> thm", "Applies a function to both sides of an equation.", AP_TERM),
  bind("AP_THM", "thm -> conv", "Applies both sides of an equation to a term.", (th) => (t) => AP_THM(th, t)),
  bind("ABS", "term -> thm -> thm", "From s = t infers (\\x. s) = (\\x. t).", ABS),
  bind("MK_ABS", "thm -> thm", "From !x. s = t infers (\\x. s) = (\\x. t).", abstractBothSides),
  bind("HALF_MK_ABS", "thm -> thm", "From !x. f x = t infers f = (\\x. t).", HALF_MK_ABS),
  bind("EXT", "thm -> thm", "From !x. f x = g x infers f = g.", EXT),

  bind("ALPHA", "term -> conv", "Proves equal two terms that differ in bound names.", (s) => (t) => ALPHA(s, t)),
  bindLazy(
    "ALPHA_CONV",
    "term -> conv",
    "Renames the variable of an abstraction, priming the new name if it is in use.",
    (session) => (v) => (t) => ALPHA_CONV(variantIn(session.names, frees(t), v), t),
  ),
  bindLazy(
    "GEN_ALPHA_CONV",
    "term -> conv",
    "As ALPHA_CONV, for a quantifier or other binder too.",
    (session) => (v) => (t) => renameBinder(session.names, v, t),
  ),
  bind("BETA_CONV", "conv", "Proves (\\x. t) u = t[u/x].", BETA_CONV),
  bind("LIST_BETA_CONV", "conv", "Reduces (\\x1 ... xn. t) u1 ... un.", LIST_BETA_CONV),
  bind("ETA_CONV", "conv", "Proves (\\x. f x) = f.", ETA_CONV),
  bind("RIGHT_BETA", "thm -> thm", "Applies BETA_CONV to the right side of an equation.", RIGHT_BETA),
  bind("RIGHT_LIST_BETA", "thm -> thm", "Applies LIST_BETA_CONV to the right side of an equation.", (th) =>
    RIGHT_CONV_RULE(LIST_BETA_CONV, th),
  ),

  bind(
    "SUBST",
    "(thm # term) list -> term -> thm -> thm",
    "Uses each equation in a theorem, at the places that its variable marks in a template.",
    (places, template, th) => SUBST(swapped(places), template, th),
  ),
  bind(
    "SUBST_CONV",
    "(thm # term) list -> term -> conv",
    "Uses each equation in a term, at the places that its variable marks in a template.",
    (places, template) => SUBST_CONV(swapped(places), template),
  ),
  bind("SUBS", "thm list -> thm -> thm", "Puts each equation's right side for its left, with no matching.", SUBS),
  bind(
    "SUBS_OCCS",
    "(int list # thm) list -> thm -> thm",
    "As SUBS, at the numbered occurrences of each left side.",
    (uses, th) =>
      CONV_RULE(
        SUBS_CONV(
          uses.map(([, equation]) => equation),
          uses.map(([occurrences]) => occurrences),
        ),
        th,
      ),
  ),
];
