import { attempt } from "../../../base/control/attempt.js";
import { isVar } from "../../../base/terms/terms.js";
import { nameOf, type Term, typeOf } from "../../../kernel/index.js";
import { DEF_EXISTS_RULE } from "../../../math/recursion/primitive/definition-exists.js";
import {
  EXISTS_UNIQUE_CONV,
  SELECT_CONV,
  SKOLEM_CONV,
  SWAP_EXISTS_CONV,
  skolemType,
  X_SKOLEM_CONV,
} from "../../../rules/conv/existence.js";
import type { Conv } from "../../../rules/conv/index.js";
import { bind, keepToken } from "../../bindings/bind.js";
import type { Binding } from "../../bindings/binding.js";
import { convFailingAs } from "../tactics/tokens.js";
import { demand } from "./tokens.js";

const EXPECTED = 'expecting "!x1...xn. ?y.tm"';

function whyNotSkolemized(f: Term, t: Term): string {
  const type = attempt(skolemType, t);
  if (!type) return EXPECTED;
  return type === typeOf(f) ? `"${nameOf(f)}" free in the input term` : "function variable has the wrong type";
}

function skolemizeWith(f: Term): Conv {
  demand(isVar(f), "X_SKOLEM_CONV: first argument not a variable");
  return convFailingAs((t) => `X_SKOLEM_CONV: ${whyNotSkolemized(f, t)}`, X_SKOLEM_CONV(f));
}

export const EXISTENCE: readonly Binding[] = [
  bind("SWAP_EXISTS_CONV", "conv", "Converts ?x y. p to ?y x. p.", SWAP_EXISTS_CONV),
  bind("EXISTS_UNIQUE_CONV", "conv", "Converts ?!x. p to existence and uniqueness.", EXISTS_UNIQUE_CONV, {
    fails: 'EXISTS_UNIQUE_CONV: arg must have the form "?!x. P[x]"',
  }),
  bind("SELECT_CONV", "conv", "Converts p[(@x. p)/x] to ?x. p.", SELECT_CONV),
  bind("SKOLEM_CONV", "conv", "Converts !x1 ... xn. ?y. p to the existence of a function for y.", SKOLEM_CONV, {
    fails: EXPECTED,
  }),
  bind("X_SKOLEM_CONV", "term -> conv", "As SKOLEM_CONV, with this variable for the function.", skolemizeWith),
  bind("DEF_EXISTS_RULE", "conv", "Proves that some function satisfies a defining equation.", DEF_EXISTS_RULE, {
    fails: keepToken,
  }),
];
