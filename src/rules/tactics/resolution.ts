import { attempt } from "../../base/control/attempt.js";
import { type Recursion, recurse } from "../../base/support/recurse.js";
import { match } from "../../base/terms/match.js";
import { rhs, variant } from "../../base/terms/terms.js";
import {
  ASSUME,
  boolType,
  concl,
  hyp,
  INST_TY_TERM,
  isEq,
  ProofFailure,
  type Term,
  type Thm,
  typeOf,
} from "../../kernel/index.js";
import {
  destConj,
  destDisj,
  destExists,
  destImp,
  isConj,
  isDisj,
  isExists,
  isForall,
  isImp,
  isNeg,
} from "../logic/connectives.js";
import { fixedIn, MATCH_MP } from "../logic/matching.js";
import {
  CONJ,
  CONJ_PAIR,
  CONJUNCTS,
  DISCH,
  DISJ1,
  DISJ2,
  EQ_IMP_RULE,
  MP,
  NOT_ELIM,
  UNDISCH,
} from "../logic/propositional.js";
import { EXISTS, GEN_ALL, SPEC_ALL } from "../logic/quantifiers.js";
import { ASSUM_LIST } from "./assumptions.js";
import { instanceAt } from "./basic.js";
import { REPEAT_GTCL } from "./continuations.js";
import type { Tactic, ThmTactic, ThmTactical } from "./goal.js";
import { STRIP_ASSUME_TAC } from "./strip.js";
import { EVERY, TRY } from "./tacticals.js";

/** For an implication whose antecedent is a `/\`, `\/` or `?`: implications with its parts as antecedents. */
function splitAntecedent(th: Thm): Thm[] | undefined {
  const [antecedent] = destImp(concl(th));
  if (isConj(antecedent)) {
    const [p, q] = destConj(antecedent);
    const both = MP(th, CONJ(ASSUME(p), ASSUME(q)));
    return [DISCH(p, DISCH(q, both)), DISCH(q, DISCH(p, both))];
  }
  if (isDisj(antecedent)) {
    const [p, q] = destDisj(antecedent);
    return [DISCH(p, MP(th, DISJ1(ASSUME(p), q))), DISCH(q, MP(th, DISJ2(p, ASSUME(q))))];
  }
  if (!isExists(antecedent)) return undefined;
  const binding = destExists(antecedent);
  const v = variant([concl(th), ...hyp(th)], binding[0]);
  const body = instanceAt(binding, v, "RES_CANON");
  return [DISCH(body, MP(th, EXISTS(antecedent, v, ASSUME(body))))];
}

/** The canonical forms of some theorems. Only beneath an antecedent does one that is no implication count. */
function* canonicalForms(theorems: readonly Thm[], beneath: boolean): Recursion<Thm[]> {
  let forms: Thm[] = [];
  for (const th of theorems) forms = forms.concat(yield formsOf(th, beneath));
  return forms;
}

function* formsOf(th: Thm, beneath: boolean): Recursion<Thm[]> {
  const t = concl(th);
  if (isConj(t)) return yield canonicalForms(CONJ_PAIR(th), beneath);
  if (isForall(t)) return yield formsOf(SPEC_ALL(th), beneath);
  if (isImp(t)) {
    const parts = splitAntecedent(th);
    if (parts) return yield canonicalForms(parts, true);
    return (yield formsOf(UNDISCH(th), true)).map((form) => GEN_ALL(DISCH(destImp(t)[0], form)));
  }
  const itself = beneath ? [GEN_ALL(th)] : [];
  if (!isEq(t) || typeOf(rhs(t)) !== boolType) return itself;
  return itself.concat(yield canonicalForms(EQ_IMP_RULE(th), true));
}

function implicationsIn(th: Thm): Thm[] {
  return CONJUNCTS(SPEC_ALL(th))
    .map((conjunct) => SPEC_ALL(conjunct))
    .flatMap((body) => recurse(formsOf(isNeg(concl(body)) ? NOT_ELIM(body) : body, false)))
    .map((form) => GEN_ALL(form));
}

const CAUSES = {
  implication: "there is no implication to resolve with",
  resolvents: "no assumption matches an antecedent",
  tactics: "the tactic refuses every resolvent",
};

/** Resolution found nothing to work with. */
export class Unresolved extends ProofFailure {
  readonly lack: keyof typeof CAUSES;

  constructor(token: string, lack: keyof typeof CAUSES) {
    super(`${token}: ${CAUSES[lack]}`, token);
    this.lack = lack;
  }
}

function nonEmpty<T>(items: T[], token: string, lack: keyof typeof CAUSES): T[] {
  if (items.length > 0) return items;
  throw new Unresolved(token, lack);
}

/** The implications that a theorem gives, each quantified, and with an antecedent that is no `/\`, `\/` or `?`. */
export const RES_CANON = (th: Thm): Thm[] => nonEmpty(implicationsIn(th), "RES_CANON", "implication");

/** The consequent of `implication`, for each of the facts that its antecedent matches. */
function resolvents(implication: Thm, facts: readonly Term[]): Thm[] {
  const rule = SPEC_ALL(implication);
  const [antecedent] = destImp(concl(rule));
  const fixed = fixedIn(rule);
  return facts.flatMap((fact) => {
    const found = match(antecedent, fact, fixed);
    return found ? [MP(INST_TY_TERM(found.types, found.terms, rule), ASSUME(fact))] : [];
  });
}

/** The tactics for those of the theorems that `use` accepts. */
const accepted = (use: ThmTactic, theorems: readonly Thm[]): Tactic[] =>
  theorems.flatMap((th) => attempt(use, th) ?? []);

function resolve(implications: readonly Thm[], use: ThmTactic, token: string): Tactic {
  return (goal) => {
    const results = implications.flatMap((implication) => resolvents(implication, goal.assumptions));
    const tactics = accepted(use, nonEmpty(results, token, "resolvents"));
    return EVERY(nonEmpty(tactics, token, "tactics"))(goal);
  };
}

/** Matches the antecedents of a theorem against the assumptions, and uses each consequent. */
export const IMP_RES_THEN: ThmTactical = (use) => (th) =>
  resolve(nonEmpty(implicationsIn(th), "IMP_RES_THEN", "implication"), use, "IMP_RES_THEN");

/** `IMP_RES_THEN` with the implications among the assumptions. */
export const RES_THEN = (use: ThmTactic): Tactic =>
  ASSUM_LIST((assumptions) => {
    const implications = assumptions.flatMap(implicationsIn);
    return resolve(nonEmpty(implications, "RES_THEN", "implication"), use, "RES_THEN");
  });

/** Matches a theorem against the antecedents of the assumptions, and uses each consequent. */
export const ANTE_RES_THEN: ThmTactical = (use) => (fact) =>
  ASSUM_LIST((assumptions) => EVERY(accepted((assumption) => use(MATCH_MP(assumption, fact)), assumptions)));

const assumeConsequences: ThmTactic = REPEAT_GTCL(IMP_RES_THEN)(STRIP_ASSUME_TAC);

/** Assumes all that follows from a theorem by matching its antecedents against the assumptions. It never fails. */
export const IMP_RES_TAC: ThmTactic = (th) => TRY((goal) => IMP_RES_THEN(assumeConsequences)(th)(goal));

/** `IMP_RES_TAC` with the implications among the assumptions. */
export const RES_TAC: Tactic = TRY(RES_THEN(assumeConsequences));
