// Conversions about existence and choice.

import { lemma } from "../../base/control/lemma.js";
import { listMkAbs, listMkComb, rand } from "../../base/terms/terms.js";
import { checkNewVariable, freshFor, namedApart, vars } from "../../base/terms/variables.js";
import {
  ASSUME,
  aconv,
  BETA_CONV,
  concl,
  DEDUCT_ANTISYM_RULE,
  failure,
  instantiate,
  mkFunType,
  mkVar,
  nameOf,
  SYM,
  type Term,
  type Thm,
  type Type,
  typeOf,
} from "../../kernel/index.js";
import { SELECT_RULE } from "../logic/classical.js";
import {
  destExists,
  destExistsUnique,
  destSelect,
  isExists,
  isSelect,
  listMkForall,
  mkExists,
  mkSelect,
  P,
  stripForall,
  uniqueExistential,
} from "../logic/connectives.js";
import { GEN_ALPHA_CONV, restated, unfold } from "../logic/equality.js";
import { CHOOSE, EXISTS, GENL, SPECL, withPredicate } from "../logic/quantifiers.js";
import { THENC } from "./combinators.js";
import { BINDER_CONV, BINOP_CONV, LAND_CONV, RAND_CONV } from "./congruence.js";
import type { Conv } from "./conv.js";
import { LIST_BETA_CONV } from "./functions.js";
import { CONV_RULE } from "./rules.js";
import { SUBST } from "./substitution.js";
import { findTerm } from "./subterms.js";

const put = (t: Term, v: Term, body: Term): Term => instantiate([], [[v, t]], body);

/** `?x y. p |- ?y x. p` */
function swapExists(t: Term): Thm {
  const [x, inner] = destExists(t, "SWAP_EXISTS_CONV");
  const [y, body] = destExists(inner, "SWAP_EXISTS_CONV");
  const witnessed = EXISTS(mkExists(y, mkExists(x, body)), y, EXISTS(mkExists(x, body), x, ASSUME(body)));
  return CHOOSE(x, ASSUME(t), CHOOSE(y, ASSUME(inner), witnessed));
}

/** `|- (?x y. p) = (?y x. p)` */
export function SWAP_EXISTS_CONV(t: Term): Thm {
  const forth = swapExists(t);
  return DEDUCT_ANTISYM_RULE(swapExists(concl(forth)), forth);
}

const uniqueExistence = lemma(() => unfold(uniqueExistential, P));

/** `|- (?!x. p) = (?x. p) /\ (!x x'. p /\ p[x'/x] ==> (x = x'))` */
export function EXISTS_UNIQUE_CONV(t: Term): Thm {
  const [v] = destExistsUnique(t, "EXISTS_UNIQUE_CONV");
  const [other] = namedApart(vars(t), [v]);
  const naming = (name: Term, inBody: Conv): Conv => THENC((u) => GEN_ALPHA_CONV(name, u), BINDER_CONV(inBody));
  const uniqueness = naming(v, naming(other, LAND_CONV(BINOP_CONV(BETA_CONV))));
  return CONV_RULE(RAND_CONV(RAND_CONV(uniqueness)), withPredicate(rand(t), uniqueExistence()));
}

/** `|- p[(@x. p)/x] = (?x. p)` */
export function SELECT_CONV(t: Term): Thm {
  const choice = findTerm((u) => isSelect(u) && aconv(put(u, ...destSelect(u)), t), t);
  if (!choice) throw failure("SELECT_CONV")`expected a term p[(@x. p)/x], and got ${t}`;
  const existence = mkExists(...destSelect(choice));
  return DEDUCT_ANTISYM_RULE(restated(t, SELECT_RULE(ASSUME(existence))), EXISTS(existence, choice, ASSUME(t)));
}

/** The parts of `!x1 ... xn. ?y. body`. */
function skolemParts(t: Term, rule: string): { xs: Term[]; y: Term; body: Term } {
  const [xs, existence] = stripForall(t);
  if (xs.length === 0 || !isExists(existence)) throw failure(rule)`expected a term !x1 ... xn. ?y. p, and got ${t}`;
  const [y, body] = destExists(existence);
  return { xs, y, body };
}

/** The type of a function from the `xs` to the `y` of `!x1 ... xn. ?y. p`. */
export function skolemType(t: Term, rule = "SKOLEM_CONV"): Type {
  const { xs, y } = skolemParts(t, rule);
  return xs.reduceRight((range, x) => mkFunType(typeOf(x), range), typeOf(y));
}

function skolemize(f: Term, t: Term, rule: string): Thm {
  checkNewVariable(f, skolemType(t, rule), t, rule);
  const { xs, y, body } = skolemParts(t, rule);
  const value = listMkComb(f, xs);
  const property = listMkForall(xs, put(value, y, body));
  const skolemized = mkExists(f, property);

  const chooser = listMkAbs(xs, mkSelect(y, body));
  const chosen = SYM(LIST_BETA_CONV(listMkComb(chooser, xs)));
  const choiceWorks = SUBST([[y, chosen]], body, SELECT_RULE(SPECL(xs, ASSUME(t))));
  const valueWorks = EXISTS(mkExists(y, body), value, SPECL(xs, ASSUME(property)));
  return DEDUCT_ANTISYM_RULE(
    CHOOSE(f, ASSUME(skolemized), GENL(xs, valueWorks)),
    EXISTS(skolemized, chooser, GENL(xs, choiceWorks)),
  );
}

/** `|- (!x1 ... xn. ?y. p) = (?y. !x1 ... xn. p[y x1 ... xn/y])`. The function is primed if its name is in use. */
export function SKOLEM_CONV(t: Term): Thm {
  const { y } = skolemParts(t, "SKOLEM_CONV");
  return skolemize(freshFor([t], mkVar(nameOf(y), skolemType(t))), t, "SKOLEM_CONV");
}

/** `SKOLEM_CONV`, with the variable `f` for the function. */
export function X_SKOLEM_CONV(f: Term): Conv {
  return (t) => skolemize(f, t, "X_SKOLEM_CONV");
}
