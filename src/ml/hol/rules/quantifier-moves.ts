// Conversions that move a quantifier past a connective.

import { isBinary, leftOperand } from "../../../base/terms/terms.js";
import { leftOf, nameOf, rightOf, type Term } from "../../../kernel/index.js";
import { expected } from "../../../rules/conv/conv.js";
import type { Conv } from "../../../rules/conv/index.js";
import { conversion, stepOf } from "../../../rules/conv/index.js";
import * as conversions from "../../../rules/conv/quantifier-moves.js";
import { isConj, isDisj, isExists, isForall, isImp } from "../../../rules/logic/connectives.js";
import { bind, bindLazy, keepToken } from "../../bindings/bind.js";
import type { Binding } from "../../bindings/binding.js";
import { convFailingAs } from "../tactics/tokens.js";

type Name = keyof typeof conversions;

const moves: Readonly<Record<Name, Conv>> = conversions;

/** `from` is spelled as it is in HOL88's token. */
const move = (name: Name, from: string, to: string, wants = "expecting", conv = moves[name]): Binding =>
  bind(name, "conv", `Converts ${from} to ${to}.`, conv, { fails: `${name}: ${wants} "${from}"` });

const boundBy = (t: Term): Term | undefined => (isForall(t) || isExists(t) ? leftOf(rightOf(t)) : undefined);

/** HOL88 joins two quantifiers only if they bind the very same variable. */
function join(name: Name, from: string, to: string): Binding {
  const conv = conversion((t) =>
    isBinary(t) && boundBy(leftOperand(t)) === boundBy(rightOf(t))
      ? stepOf(moves[name])(t)
      : expected(name, "two quantifiers of one variable", t),
  );
  return move(name, from, to, "expecting", conv);
}

const MUST_BE = "argument must have the form";

const OUTWARD: readonly Binding[] = [
  move("NOT_FORALL_CONV", "~!x.tm", "?x.~tm", MUST_BE),
  move("NOT_EXISTS_CONV", "~?x.tm", "!x.~tm", MUST_BE),
  join("AND_FORALL_CONV", "(!x.P) /\\ (!x.Q)", "!x. P /\\ Q"),
  join("OR_EXISTS_CONV", "(?x.P) \\/ (?x.Q)", "?x. P \\/ Q"),
  join("AND_EXISTS_CONV", "(?x.P) /\\ (?x.Q)", "?x. P /\\ Q, if x is free in neither"),
  join("OR_FORALL_CONV", "(!x.P) \\/ (!x.Q)", "!x. P \\/ Q, if x is free in neither"),
  move("LEFT_AND_FORALL_CONV", "(!x.P) /\\ Q", "!x. P /\\ Q"),
  move("LEFT_AND_EXISTS_CONV", "(?x.P) /\\ Q", "?x. P /\\ Q"),
  move("LEFT_OR_FORALL_CONV", "(!x.P) \\/ Q", "!x. P \\/ Q"),
  move("LEFT_OR_EXISTS_CONV", "(?x.P) \\/ Q", "?x. P \\/ Q"),
  move("LEFT_IMP_FORALL_CONV", "(!x.P) ==> Q", "?x. P ==> Q"),
  move("LEFT_IMP_EXISTS_CONV", "(?x.P) ==> Q", "!x. P ==> Q"),
  move("RIGHT_AND_FORALL_CONV", "P /\\ (!x.Q)", "!x. P /\\ Q"),
  move("RIGHT_AND_EXISTS_CONV", "P /\\ (?x.Q)", "?x. P /\\ Q"),
  move("RIGHT_OR_FORALL_CONV", "P \\/ (!x.Q)", "!x. P \\/ Q"),
  move("RIGHT_OR_EXISTS_CONV", "P \\/ (?x.Q)", "?x. P \\/ Q"),
  move("RIGHT_IMP_FORALL_CONV", "P ==> (!x.Q)", "!x. P ==> Q"),
  move("RIGHT_IMP_EXISTS_CONV", "Q ==> (?x.P)", "?x. Q ==> P"),
];

type Test = (t: Term) => boolean;

/** Moves a quantifier to the one side that has its variable, or to both sides if neither has. */
function narrow(name: Name, from: string, [isQuantified, isJoined]: [Test, Test], sides: string): Binding {
  const tokenFor = (t: Term): string =>
    isQuantified(t) && isJoined(rightOf(rightOf(t)))
      ? `${name}: "${nameOf(leftOf(rightOf(t)))}" free ${sides}`
      : `${name}: expecting "${from}"`;
  const description = `Moves the quantifier of ${from} inwards, unless x is free in both P and Q.`;
  return bindLazy(name, "conv", description, () => convFailingAs(tokenFor, moves[name]), { fails: keepToken });
}

const INWARD: readonly Binding[] = [
  move("EXISTS_NOT_CONV", "?x.~tm", "~!x.tm", MUST_BE),
  move("FORALL_NOT_CONV", "!x.~tm", "~?x.tm", MUST_BE),
  move("FORALL_AND_CONV", "!x.P/\\Q", "(!x.P) /\\ (!x.Q)", MUST_BE),
  move("EXISTS_OR_CONV", "?x.P\\/Q", "(?x.P) \\/ (?x.Q)", MUST_BE),
  narrow("FORALL_OR_CONV", "!x. P \\/ Q", [isForall, isDisj], "in both disjuncts"),
  narrow("EXISTS_AND_CONV", "?x. P /\\ Q", [isExists, isConj], "in both conjuncts"),
  narrow("FORALL_IMP_CONV", "!x. P ==> Q", [isForall, isImp], 'on both sides of "==>"'),
  narrow("EXISTS_IMP_CONV", "?x. P ==> Q", [isExists, isImp], 'on both sides of "==>"'),
];

export const QUANTIFIER_MOVES: readonly Binding[] = [...OUTWARD, ...INWARD];
