import { lemma } from "../../base/control/lemma.js";
import {
  ASSUME,
  DEDUCT_ANTISYM_RULE,
  EQ_MP,
  instantiate,
  mkEq,
  PROVE_HYP,
  type Term,
  type Thm,
} from "../../kernel/index.js";
import { CCONTR } from "../../rules/logic/classical.js";
import { F, mkNeg, p } from "../../rules/logic/connectives.js";
import { INST } from "../../rules/logic/equality.js";
import { CONTR, DISCH, EQF_ELIM, EQF_INTRO, MP, NOT_INTRO } from "../../rules/logic/propositional.js";
import { OPERANDS, type Outcome, type Rule } from "./gates.js";

// A clause is proved as a sequent: the denials of its literals are the hypotheses, and the conclusion is `F`.
// The denial of `~t` is `t`, and not `~~t`.

const notP = mkNeg(p);
const doubleNegation = lemma(() => NOT_INTRO(DISCH(notP, MP(ASSUME(notP), ASSUME(p)))));

/** `F |- h` and `|- (h = F) = c`, where the hypothesis `h` is `p` or `~p`, and `c` is its denial. */
const whenAssumed = lemma(() => ({
  explosion: CONTR(p, ASSUME(F)),
  reading: DEDUCT_ANTISYM_RULE(EQF_INTRO(ASSUME(notP)), EQF_ELIM(ASSUME(mkEq(p, F)))),
}));
const whenDenied = lemma(() => ({
  explosion: CONTR(notP, ASSUME(F)),
  reading: DEDUCT_ANTISYM_RULE(EQF_INTRO(doubleNegation()), CCONTR(p, EQ_MP(ASSUME(mkEq(notP, F)), ASSUME(notP)))),
}));

/**
 * The rule that concludes `t`, or `~t` if `value` is false. It takes two inferences to make and two to use.
 * ```
 *  A, ~t |- F        A, t |- F
 * ------------      -----------
 *    A |- t           A |- ~t
 * ```
 */
export function concluding(t: Term, value: boolean): (sequent: Thm) => Thm {
  const laws = value ? whenDenied() : whenAssumed();
  const explosion = INST([[p, t]], laws.explosion);
  const reading = INST([[p, t]], laws.reading);
  return (sequent) => EQ_MP(reading, DEDUCT_ANTISYM_RULE(explosion, sequent));
}

/**
 * The ways to state a rule:
 * - clause: `premise, denials of the outcomes |- F`
 * - the position of an outcome: `premise, denial of any other outcome |- that outcome`
 * - backward: `denials of the outcomes |- denial of the premise`
 */
export type Form = "clause" | "backward" | number;
const FORMS: readonly Form[] = ["clause", "backward", 0, 1];

function restate(rule: Rule, form: Form, negated: readonly boolean[]): Thm {
  const signs = OPERANDS.map((v, i) => [v, negated[i] ? mkNeg(v) : v] as const);
  const cancel = (th: Thm, [i, value]: Outcome): Thm =>
    value && negated[i] ? PROVE_HYP(INST([[p, OPERANDS[i]]], doubleNegation()), th) : th;
  const clause = rule.outcomes.reduce(cancel, INST(signs, rule.sequent()));
  if (form === "clause") return clause;
  if (form === "backward") return concluding(instantiate([], signs, rule.pattern), !rule.value)(clause);
  const [i, value] = rule.outcomes[form];
  return concluding(OPERANDS[i], value !== negated[i])(clause);
}

const restated = new Map<Rule, (() => Thm)[]>();

/** A rule in one of its forms, for a gate in which the operands marked as `negated` are `~p`, `~q` or `~r`. */
export function lemmaFor(rule: Rule, form: Form, negated: readonly boolean[]): Thm {
  const known = restated.get(rule) ?? [];
  if (known.length === 0) restated.set(rule, known);
  const index = negated.reduce((bits, bit) => 2 * bits + Number(bit), FORMS.indexOf(form));
  known[index] ??= lemma(() => restate(rule, form, negated));
  return known[index]();
}
