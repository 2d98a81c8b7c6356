// Conversions that move a quantifier past a connective.

import { lhs } from "../../../base/terms/terms.js";
import { concl, frees, leftOf, nameOf, REFL, rightOf, type Term, TRANS } from "../../../kernel/index.js";
import { type Conv, conversion } from "../../../rules/conv/index.js";
import { isConj, isDisj, isExists, isForall, isImp, x } from "../../../rules/logic/connectives.js";
import { bind } from "../../bindings/bind.js";
import type { Binding } from "../../bindings/binding.js";
import { failWith } from "../../runtime/failure.js";
import type { Law } from "./laws.js";
import * as laws from "./quantifier-laws.js";
import { instanceOf, matchSchema } from "./schema.js";
import { namedApart } from "./variables.js";

/** Rewrites with the first schema that fits, priming the bound variable if its name is free in the term. */
function moving(schemas: readonly Law[], token: (t: Term) => string): Conv {
  return conversion((t) => {
    for (const schema of schemas) {
      const images = matchSchema(lhs(concl(schema())), t);
      if (!images) continue;
      images.set(x, namedApart(frees(t), images.get(x) ?? x));
      return TRANS(REFL(t), instanceOf(schema(), images));
    }
    return () => failWith(token(t));
  });
}

/** `from` is spelled as it is in HOL88's token. */
function move(name: string, from: string, to: string, schema: Law, wants = "expecting"): Binding {
  const conv = moving([schema], () => `${name}: ${wants} "${from}"`);
  return bind(name, "conv", `Converts ${from} to ${to}.`, conv);
}

export const LEFT_IMP_EXISTS_CONV: Conv = moving(
  [laws.leftImpExists],
  () => 'LEFT_IMP_EXISTS_CONV: expecting "(?x.P) ==> Q"',
);

const MUST_BE = "argument must have the form";
const { reversed } = laws;

const OUTWARD: readonly Binding[] = [
  move("NOT_FORALL_CONV", "~!x.tm", "?x.~tm", laws.notForall, MUST_BE),
  move("NOT_EXISTS_CONV", "~?x.tm", "!x.~tm", laws.notExists, MUST_BE),
  move("AND_FORALL_CONV", "(!x.P) /\\ (!x.Q)", "!x. P /\\ Q", laws.andForall),
  move("OR_EXISTS_CONV", "(?x.P) \\/ (?x.Q)", "?x. P \\/ Q", laws.orExists),
  move("AND_EXISTS_CONV", "(?x.P) /\\ (?x.Q)", "?x. P /\\ Q, if x is free in neither", laws.vacuousAndExists),
  move("OR_FORALL_CONV", "(!x.P) \\/ (!x.Q)", "!x. P \\/ Q, if x is free in neither", laws.vacuousOrForall),
  move("LEFT_AND_FORALL_CONV", "(!x.P) /\\ Q", "!x. P /\\ Q", laws.leftAndForall),
  move("LEFT_AND_EXISTS_CONV", "(?x.P) /\\ Q", "?x. P /\\ Q", laws.leftAndExists),
  move("LEFT_OR_FORALL_CONV", "(!x.P) \\/ Q", "!x. P \\/ Q", laws.leftOrForall),
  move("LEFT_OR_EXISTS_CONV", "(?x.P) \\/ Q", "?x. P \\/ Q", laws.leftOrExists),
  move("LEFT_IMP_FORALL_CONV", "(!x.P) ==> Q", "?x. P ==> Q", laws.leftImpForall),
  bind("LEFT_IMP_EXISTS_CONV", "conv", "Converts (?x.P) ==> Q to !x. P ==> Q.", LEFT_IMP_EXISTS_CONV),
  move("RIGHT_AND_FORALL_CONV", "P /\\ (!x.Q)", "!x. P /\\ Q", laws.rightAndForall),
  move("RIGHT_AND_EXISTS_CONV", "P /\\ (?x.Q)", "?x. P /\\ Q", laws.rightAndExists),
  move("RIGHT_OR_FORALL_CONV", "P \\/ (!x.Q)", "!x. P \\/ Q", laws.rightOrForall),
  move("RIGHT_OR_EXISTS_CONV", "P \\/ (?x.Q)", "?x. P \\/ Q", laws.rightOrExists),
  move("RIGHT_IMP_FORALL_CONV", "P ==> (!x.Q)", "!x. P ==> Q", laws.rightImpForall),
  move("RIGHT_IMP_EXISTS_CONV", "Q ==> (?x.P)", "?x. Q ==> P", laws.rightImpExists),
];

type Test = (t: Term) => boolean;

/** Moves a quantifier to the one side that has its variable, or to both sides if neither has. */
function narrow(
  name: string,
  from: string,
  [isQuantified, isJoined]: [Test, Test],
  sides: string,
  schemas: Law[],
): Binding {
  const conv = moving(schemas.map(reversed), (t) =>
    isQuantified(t) && isJoined(rightOf(rightOf(t)))
      ? `${name}: "${nameOf(leftOf(rightOf(t)))}" free ${sides}`
      : `${name}: expecting "${from}"`,
  );
  return bind(name, "conv", `Moves the quantifier of ${from} inwards, unless x is free in both P and Q.`, conv);
}

const INWARD: readonly Binding[] = [
  move("EXISTS_NOT_CONV", "?x.~tm", "~!x.tm", reversed(laws.notForall), MUST_BE),
  move("FORALL_NOT_CONV", "!x.~tm", "~?x.tm", reversed(laws.notExists), MUST_BE),
  move("FORALL_AND_CONV", "!x.P/\\Q", "(!x.P) /\\ (!x.Q)", reversed(laws.andForall), MUST_BE),
  move("EXISTS_OR_CONV", "?x.P\\/Q", "(?x.P) \\/ (?x.Q)", reversed(laws.orExists), MUST_BE),
  narrow("FORALL_OR_CONV", "!x. P \\/ Q", [isForall, isDisj], "in both disjuncts", [
    laws.vacuousOrForall,
    laws.leftOrForall,
    laws.rightOrForall,
  ]),
  narrow("EXISTS_AND_CONV", "?x. P /\\ Q", [isExists, isConj], "in both conjuncts", [
    laws.vacuousAndExists,
    laws.leftAndExists,
    laws.rightAndExists,
  ]),
  narrow("FORALL_IMP_CONV", "!x. P ==> Q", [isForall, isImp], 'on both sides of "==>"', [
    laws.vacuousImpForall,
    laws.leftImpExists,
    laws.rightImpForall,
  ]),
  narrow("EXISTS_IMP_CONV", "?x. P ==> Q", [isExists, isImp], 'on both sides of "==>"', [
    laws.vacuousImpExists,
    laws.leftImpForall,
    laws.rightImpExists,
  ]),
];

export const QUANTIFIER_MOVES: readonly Binding[] = [...OUTWARD, ...INWARD];
