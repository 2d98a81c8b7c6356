// Conversions about existence and choice.

import { lemma } from "../../../base/control/lemma.js";
import { isVar, listMkAbs, listMkComb, rand } from "../../../base/terms/terms.js";
import {
  ASSUME,
  aconv,
  concl,
  DEDUCT_ANTISYM_RULE,
  failure,
  frees,
  instantiate,
  mkConst,
  mkFunType,
  mkVar,
  nameOf,
  SYM,
  type Term,
  type Thm,
  type Type,
  typeOf,
  varFreeIn,
} from "../../../kernel/index.js";
import { newDefinition } from "../../../math/recursion/primitive/new-definition.js";
import { findTerm, SUBST, subst } from "../../../rules/conv/index.js";
import { SELECT_RULE } from "../../../rules/logic/classical.js";
import * as logic from "../../../rules/logic/connectives.js";
import { unfold } from "../../../rules/logic/equality.js";
import { CHOOSE, EXISTS, GENL, SPECL } from "../../../rules/logic/quantifiers.js";
import { bind, keepToken } from "../../bindings/bind.js";
import type { Binding } from "../../bindings/binding.js";
import { LIST_BETA_CONV } from "./equality.js";
import { restated } from "./laws.js";
import { instanceOf } from "./schema.js";
import { demand } from "./tokens.js";
import { namedApart, vars } from "./variables.js";

const { destExists, destSelect, isExists, isSelect, listMkForall, mkExists, mkSelect, stripForall } = logic;

const put = (t: Term, v: Term, body: Term): Term => instantiate([], [[v, t]], body);

/** `?x y. p |- ?y x. p` */
function swapExists(t: Term): Thm {
  const [x, inner] = destExists(t, "SWAP_EXISTS_CONV");
  const [y, body] = destExists(inner, "SWAP_EXISTS_CONV");
  const witnessed = EXISTS(mkExists(y, mkExists(x, body)), y, EXISTS(mkExists(x, body), x, ASSUME(body)));
  return CHOOSE(x, ASSUME(t), CHOOSE(y, ASSUME(inner), witnessed));
}

function SWAP_EXISTS_CONV(t: Term): Thm {
  const forth = swapExists(t);
  return DEDUCT_ANTISYM_RULE(swapExists(concl(forth)), forth);
}

const uniqueExistence = lemma(() => unfold(logic.uniqueExistential, logic.P));

/** `|- (?!x. p) = (?x. p) /\ (!x x'. p /\ p[x'/x] ==> (x = x'))` */
function EXISTS_UNIQUE_CONV(t: Term): Thm {
  const [v] = logic.destExistsUnique(t, "EXISTS_UNIQUE_CONV");
  const images = new Map([
    [logic.P, rand(t)],
    [logic.x, v],
    [logic.y, namedApart(vars(t), v)],
  ]);
  return instanceOf(uniqueExistence(), images);
}

/** `|- p[(@x. p)/x] = (?x. p)` */
function SELECT_CONV(t: Term): Thm {
  const choice = findTerm((u) => isSelect(u) && aconv(put(u, ...destSelect(u)), t), t);
  if (!choice) throw failure("SELECT_CONV")`expected a term p[(@x. p)/x], and got ${t}`;
  const existence = mkExists(...destSelect(choice));
  return DEDUCT_ANTISYM_RULE(restated(t, SELECT_RULE(ASSUME(existence))), EXISTS(existence, choice, ASSUME(t)));
}

/** The parts of `!x1 ... xn. ?y. body`, and the type of a function from the `xs` to `y`. */
function skolemParts(t: Term, token: string): { xs: Term[]; y: Term; body: Term; type: Type } {
  const [xs, existence] = stripForall(t);
  demand(xs.length > 0 && isExists(existence), token);
  const [y, body] = destExists(existence);
  return { xs, y, body, type: xs.reduceRight((range, x) => mkFunType(typeOf(x), range), typeOf(y)) };
}

const EXPECTED = 'expecting "!x1...xn. ?y.tm"';

/** `|- (!x1 ... xn. ?y. p) = (?f. !x1 ... xn. p[f x1 ... xn/y])` */
function skolemize(f: Term, t: Term): Thm {
  const { xs, y, body, type } = skolemParts(t, `X_SKOLEM_CONV: ${EXPECTED}`);
  demand(typeOf(f) === type, "X_SKOLEM_CONV: function variable has the wrong type");
  demand(!varFreeIn(f, t), `X_SKOLEM_CONV: "${nameOf(f)}" free in the input term`);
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

function X_SKOLEM_CONV(f: Term): (t: Term) => Thm {
  demand(isVar(f), "X_SKOLEM_CONV: first argument not a variable");
  return (t) => skolemize(f, t);
}

function SKOLEM_CONV(t: Term): Thm {
  const { y, type } = skolemParts(t, EXPECTED);
  return skolemize(namedApart(frees(t), mkVar(nameOf(y), type)), t);
}

/** `|- ?f. !x1 ... xn. f x1 ... xn = t`. The witness is a constant so defined, to which no name refers. */
function DEF_EXISTS_RULE(equation: Term): Thm {
  const { theorem, constants } = newDefinition(equation);
  const [constant] = constants;
  const [witness, f] = [mkConst(constant), mkVar(constant.name, constant.type)];
  return EXISTS(mkExists(f, subst([[witness, f]], concl(theorem))), witness, theorem);
}

export const EXISTENCE: readonly Binding[] = [
  bind("SWAP_EXISTS_CONV", "conv", "Converts ?x y. p to ?y x. p.", SWAP_EXISTS_CONV),
  bind("EXISTS_UNIQUE_CONV", "conv", "Converts ?!x. p to existence and uniqueness.", EXISTS_UNIQUE_CONV, {
    fails: 'EXISTS_UNIQUE_CONV: arg must have the form "?!x. P[x]"',
  }),
  bind("SELECT_CONV", "conv", "Converts p[(@x. p)/x] to ?x. p.", SELECT_CONV),
  bind("SKOLEM_CONV", "conv", "Converts !x1 ... xn. ?y. p to the existence of a function for y.", SKOLEM_CONV),
  bind("X_SKOLEM_CONV", "term -> conv", "As SKOLEM_CONV, with this variable for the function.", X_SKOLEM_CONV),
  bind("DEF_EXISTS_RULE", "conv", "Proves that some function satisfies a defining equation.", DEF_EXISTS_RULE, {
    fails: keepToken,
  }),
];
