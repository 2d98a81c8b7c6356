import { isVar, lhs, listMkAbs, listMkComb, rhs, stripComb } from "../../../base/terms/terms.js";
import { namedApart } from "../../../base/terms/variables.js";
import {
  ASSUME,
  concl,
  DEDUCT_ANTISYM_RULE,
  EQ_MP,
  frees,
  instantiate,
  MK_COMB,
  mkEq,
  PROVE_HYP,
  REFL,
  SYM,
  type Term,
  type Thm,
  typeOf,
} from "../../../kernel/index.js";
import { listMkConj, mkConj, mkDisj, mkExists, T } from "../../../rules/logic/connectives.js";
import { INST } from "../../../rules/logic/equality.js";
import {
  CONJ,
  CONJUNCT1,
  CONJUNCT2,
  CONJUNCTS,
  DISCH,
  DISJ_CASES,
  IMP_TRANS,
  LIST_CONJ,
  MP,
  TRUTH,
  UNDISCH,
} from "../../../rules/logic/propositional.js";
import { CHOOSE, GENL, SPECL } from "../../../rules/logic/quantifiers.js";
import { witnessed } from "../../define/choice.js";
import { byDisjunct } from "../../define/structural/cases.js";
import { mkRule, type Rule, variableFor } from "../../define/structural/family.js";
import { reduceUses } from "../../define/structural/induct-then.js";
import { replacing, siblings } from "../../define/structural/names.js";
import { applied, reduced } from "../../define/structural/recursion-theorem.js";
import type { Least, RuleSet } from "./least.js";
import { argumentsFor } from "./monotone.js";

// The rules, strong rule induction and cases, as a user reads them.

/** A rule about the relations, in place of their variables. */
function about({ predicates }: RuleSet, relations: readonly Term[], { variables, premise, conclusion }: Rule): Rule {
  const put = (t: Term): Term => replacing(predicates, relations, t);
  return { variables, premise: premise && put(premise), conclusion: put(conclusion) };
}

/** `|- !parameters variables. premise ==> conclusion` for each rule. */
export function proveRules(set: RuleSet, least: Least): Thm[] {
  return set.rules.map((rule, i) => {
    const { variables, premise } = about(set, least.relations, rule);
    return GENL([...set.parameters, ...variables], premise ? DISCH(premise, least.rule(i)) : least.rule(i));
  });
}

/** Variables for the arguments of a relation, named as in a rule's conclusion where that has one. */
function argumentsNamed({ parameters, rules }: RuleSet, predicate: Term, others: readonly Term[] = []): Term[] {
  const written = rules.map(({ conclusion }) => stripComb(conclusion)).filter(([head]) => head === predicate);
  const xs: Term[] = [];
  for (const [i, v] of argumentsFor(predicate).entries()) {
    const own = written.map(([, args]) => args[i]).find((t) => isVar(t) && !xs.includes(t) && !parameters.includes(t));
    xs.push(own ?? variableFor(typeOf(v)));
  }
  return namedApart([...parameters, ...others], xs);
}

/** `|- !xs. (\xs. p) xs ==> q`, from `p |- q`. */
function including(property: Term, xs: readonly Term[], th: Thm): Thm {
  const reduction = applied(property, xs);
  const claim = lhs(concl(reduction));
  return GENL(xs, DISCH(claim, PROVE_HYP(EQ_MP(reduction, ASSUME(claim)), th)));
}

/** Proves the rules about abstractions. `step` proves a conclusion, reduced, given the premise as it stands. */
function closedUnder(
  set: RuleSet,
  properties: readonly Term[],
  step: (claim: Term, rule: Rule, position: number) => Thm,
): Thm {
  const proved = set.rules.map((general, position) => {
    const rule = about(set, properties, general);
    const reduction = reduced(rule.conclusion, stripComb(general.conclusion)[1].length);
    const holds = EQ_MP(SYM(reduction), step(rhs(concl(reduction)), rule, position));
    return GENL(rule.variables, rule.premise ? DISCH(rule.premise, holds) : holds);
  });
  return LIST_CONJ(proved);
}

/** `|- !parameters P. (!vs. premise[r xs /\ P xs] ==> P args) /\ ... ==> (!xs. r xs ==> P xs) /\ ...` */
export function proveStrongInduction(set: RuleSet, least: Least): Thm {
  const { predicates, parameters, rules } = set;
  const taken = [...parameters, ...rules.flatMap(({ variables }) => variables)];
  const Ps = namedApart(taken, siblings("P", predicates.map(typeOf)));
  const xss = predicates.map((predicate) => argumentsNamed(set, predicate, Ps));
  const both = xss.map((xs, i) => mkConj(listMkComb(least.relations[i], xs), listMkComb(Ps[i], xs)));
  const strong = both.map((t, i) => listMkAbs(xss[i], t));
  const side = (pick: (th: Thm) => Thm): Thm[] => strong.map((S, i) => including(S, xss[i], pick(ASSUME(both[i]))));
  const [inRelations, inProperties] = [side(CONJUNCT1), side(CONJUNCT2)];

  const reductions = rules.map((rule) => reduceUses(strong)(about(set, strong, rule).premise ?? T));
  const steps = rules.map((rule, i) =>
    mkRule({ ...about(set, Ps, rule), premise: rule.premise && rhs(concl(reductions[i])) }),
  );
  const assumed = CONJUNCTS(ASSUME(listMkConj(steps)));
  const closed = closedUnder(set, strong, (_, { variables, premise }, i) => {
    const step = SPECL(variables, assumed[i]);
    if (!premise) return CONJ(least.rule(i), step);
    return CONJ(
      PROVE_HYP(least.weaken(i, inRelations), least.rule(i)),
      MP(step, EQ_MP(reductions[i], ASSUME(premise))),
    );
  });
  const claims = least
    .within(strong, closed)
    .map((th, i) => GENL(xss[i], IMP_TRANS(SPECL(xss[i], th), SPECL(xss[i], inProperties[i]))));
  return GENL([...parameters, ...Ps], DISCH(listMkConj(steps), LIST_CONJ(claims)));
}

/** The way in which one rule can make a relation hold of `xs`: `?others. x1 = t1 /\ ... /\ premise`. */
interface Reason {
  readonly statement: Term;
  /** The rule's variables that do not simply stand for one of `xs`. */
  readonly others: readonly Term[];
  /** `statement |- relation xs` */
  readonly suffices: Thm;
  /** `|- x1 = t1 /\ ... /\ premise`, with the rule's own arguments for `xs`, from the premise. */
  readonly follows: (premise: Thm | undefined) => Thm;
}

function reasonFrom(rule: Rule, theorem: Thm, relation: Term, xs: readonly Term[]): Reason {
  const all = stripComb(rule.conclusion)[1];
  const args = all.slice(all.length - xs.length);
  const isPlain = (i: number): boolean => rule.variables.includes(args[i]) && args.indexOf(args[i]) === i;
  const plain = xs.flatMap((x, i) => (isPlain(i) ? [[args[i], x] as const] : []));
  const others = rule.variables.filter((v) => !args.includes(v));
  const renamed = namedApart([...xs, ...frees(relation)], others);
  const pairs = [...plain, ...others.map((v, i) => [v, renamed[i]] as const)];

  const equations = xs.map((x, i) => (isPlain(i) ? undefined : mkEq(x, instantiate([], pairs, args[i]))));
  const premises = rule.premise ? [instantiate([], pairs, rule.premise)] : [];
  const conditions = [...equations.filter((t) => t !== undefined), ...premises];
  const agree = equations.reduce((th, eq, i) => MK_COMB(th, eq ? ASSUME(eq) : REFL(xs[i])), REFL(relation));
  const body = conditions.length > 0 ? listMkConj(conditions) : T;
  const holds = splitInto(conditions.length, ASSUME(body)).reduce(
    (th, h) => PROVE_HYP(h, th),
    EQ_MP(SYM(agree), INST(pairs, theorem)),
  );
  const [statement, suffices] = renamed.reduceRight<[Term, Thm]>(
    ([t, th], v) => [mkExists(v, t), CHOOSE(v, ASSUME(mkExists(v, t)), th)],
    [body, holds],
  );
  const follows = (premise: Thm | undefined): Thm => {
    const proved = [...args.filter((_, i) => !isPlain(i)).map(REFL), ...(premise ? [premise] : [])];
    return proved.length > 0 ? LIST_CONJ(proved) : TRUTH();
  };
  return { statement, others, suffices, follows };
}

/** The `count` parts of `|- p1 /\ ... /\ pn`, of which the last may be a conjunction itself. */
function splitInto(count: number, th: Thm): Thm[] {
  const parts: Thm[] = [];
  for (; parts.length < count - 1; th = CONJUNCT2(th)) parts.push(CONJUNCT1(th));
  return [...parts, th];
}

/** `|- !parameters xs. r xs = (reason1 \/ reason2 \/ ...)` for each relation, with a reason for each of its rules. */
export function proveCases(set: RuleSet, least: Least): Thm[] {
  const { predicates, parameters, rules } = set;
  const xss = predicates.map((predicate) => argumentsNamed(set, predicate));
  const members = rules.map(({ conclusion }) => predicates.indexOf(stripComb(conclusion)[0]));
  const reasons = rules.map((rule, i) =>
    reasonFrom(about(set, least.relations, rule), least.rule(i), least.relations[members[i]], xss[members[i]]),
  );
  const grouped = predicates.map((_, member) => reasons.filter((_, i) => members[i] === member));
  const sound = grouped.map((own) =>
    own.reduceRight((rest, reason) => {
      const statement = mkDisj(reason.statement, rest.statement);
      return { ...reason, statement, suffices: DISJ_CASES(ASSUME(statement), reason.suffices, rest.suffices) };
    }),
  );
  const properties = sound.map(({ statement }, i) => listMkAbs(xss[i], statement));
  const inRelations = sound.map(({ suffices }, i) => including(properties[i], xss[i], suffices));
  const closed = closedUnder(set, properties, (claim, { premise }, i) => {
    const [reason, own] = [reasons[i], grouped[members[i]]];
    const body = reason.follows(premise && least.weaken(i, inRelations));
    return byDisjunct(claim, own.indexOf(reason), own.length, (goal) => witnessed(goal, reason.others, body));
  });
  return least.within(properties, closed).map((th, i) => {
    const complete = EQ_MP(applied(properties[i], xss[i]), UNDISCH(SPECL(xss[i], th)));
    return GENL([...parameters, ...xss[i]], DEDUCT_ANTISYM_RULE(sound[i].suffices, complete));
  });
}
