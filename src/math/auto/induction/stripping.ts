// The steps that lose nothing, and so are taken at once: they take formulas apart, and split on tests.
import { destEq, isVar, leftOperand, rand, rebind } from "../../../base/terms/terms.js";
import { isFunType } from "../../../base/terms/types.js";
import { namedApart } from "../../../base/terms/variables.js";
import {
  ASSUME,
  concl,
  EQ_MP,
  isEq,
  leftOf,
  rightOf,
  SYM,
  type Term,
  type Thm,
  typeOf,
  varFreeIn,
} from "../../../kernel/index.js";
import { pointwise } from "../../../rules/conv/functions.js";
import { NOT_FORALL_CONV } from "../../../rules/conv/quantifier-moves.js";
import { EXCLUDED_MIDDLE } from "../../../rules/logic/classical.js";
import { F, isConj, isDisj, isExists, isForall, isImp, isNeg, mkNeg, T } from "../../../rules/logic/connectives.js";
import {
  CONJ,
  CONTR,
  DISCH,
  DISJ_CASES,
  DISJ1,
  DISJ2,
  EQF_INTRO,
  EQT_INTRO,
  NOT_INTRO,
  TRUTH,
} from "../../../rules/logic/propositional.js";
import { CHOOSE, GEN, SPEC } from "../../../rules/logic/quantifiers.js";
import { Claim } from "../../../tools/simp/rules/claim.js";
import { clausesOf } from "../../../tools/simp/rules/clauses.js";
import { firstTest } from "../../../tools/simp/splitting.js";
import {
  becomes,
  discharged,
  fact,
  factsOf,
  finished,
  focusOf,
  replaced,
  type Sequent,
  type Step,
  variablesOf,
} from "./sequent.js";

/** The body of a quantifier, at a variable that is new to the goal. */
function opened(goal: Sequent, quantified: Term): [v: Term, body: Term] {
  const [v] = namedApart(variablesOf(goal), [leftOf(rand(quantified))]);
  return [v, rightOf(rebind(rand(quantified), v))];
}

const eitherWay = (test: Term, ifTrue: Thm, ifFalse: Thm): Thm =>
  DISJ_CASES(SPEC(test, EXCLUDED_MIDDLE()), ifTrue, ifFalse);

function stripConclusion(goal: Sequent): Step | undefined {
  const t = goal.conclusion;
  const toProve = (conclusion: Term, ...facts: Term[]): Sequent => ({
    ...goal,
    assumptions: [...goal.assumptions, ...facts.map(fact)],
    conclusion,
  });
  if (t === T) return finished(TRUTH());
  if (isNeg(t)) return becomes(toProve(F, rand(t)), (th) => NOT_INTRO(DISCH(rand(t), th)));
  if (isForall(t)) {
    const [v, body] = opened(goal, t);
    return becomes(toProve(body), (th) => GEN(v, th));
  }
  if (isEq(t) && isFunType(typeOf(rand(t))) && goal.stage !== "raw") {
    const change = pointwise(t);
    return becomes({ ...toProve(rand(concl(change))), stage: "raw" }, (th) => EQ_MP(SYM(change), th));
  }
  if (!isImp(t) && !isConj(t) && !isDisj(t)) return undefined;
  const [a, b] = [leftOperand(t), rand(t)];
  if (isImp(t)) return becomes(toProve(b, a), (th) => DISCH(a, th));
  if (isConj(t)) return { goals: [toProve(a), toProve(b)], justify: ([left, right]) => CONJ(left, right) };
  return becomes(toProve(b, mkNeg(a)), (th) => eitherWay(a, DISJ1(ASSUME(a), b), DISJ2(a, th)));
}

/** Replaces a variable by what a fact says that it equals. */
function substitution(goal: Sequent, equation: Term): Step | undefined {
  const [a, b] = destEq(equation);
  const isForward = isVar(a) && !varFreeIn(a, b);
  if (!isForward && !(isVar(b) && !varFreeIn(b, a))) return undefined;
  const [next, back] = isForward ? replaced(goal, a, b) : replaced(goal, b, a);
  return becomes(next, (th) => back(isForward ? ASSUME(equation) : SYM(ASSUME(equation)), th));
}

function stripFact(goal: Sequent, t: Term): Step | undefined {
  const having = (facts: readonly Term[]): Sequent => ({
    ...goal,
    assumptions: goal.assumptions.flatMap((old) => (old.term === t ? facts.map(fact) : [old])),
  });
  if (t === F) return finished(CONTR(goal.conclusion, ASSUME(F)));
  if (isEq(t)) return substitution(goal, t);
  if (isExists(t)) {
    const [v, body] = opened(goal, t);
    return becomes(having([body]), (th) => CHOOSE(v, ASSUME(t), th));
  }
  const parts =
    isNeg(t) && isForall(rand(t))
      ? [Claim.of(EQ_MP(NOT_FORALL_CONV(t), ASSUME(t)))]
      : clausesOf(Claim.assumed(t)).map(({ claim }) => claim);
  if (parts.length === 1 && parts[0].statement === t) return undefined;
  return becomes(having(parts.map(({ statement }) => statement)), (th) =>
    discharged(
      th,
      parts.map((part) => part.proof()),
    ),
  );
}

/** Takes apart the conclusion or a fact, if it can. */
export function strip(goal: Sequent): Step | undefined {
  let step = stripConclusion(goal);
  for (const t of factsOf(goal)) step ??= stripFact(goal, t);
  return step;
}

/** One goal in which `test` is true, and one in which it is false. */
export function splitOn(goal: Sequent, test: Term): Step {
  const [[yes, fromYes], [no, fromNo]] = [replaced(goal, test, T), replaced(goal, test, F)];
  const knowing = (next: Sequent, t: Term): Sequent => ({ ...next, assumptions: [fact(t), ...next.assumptions] });
  return {
    goals: [knowing(yes, test), knowing(no, mkNeg(test))],
    justify: ([ifTrue, ifFalse]) =>
      eitherWay(test, fromYes(EQT_INTRO(ASSUME(test)), ifTrue), fromNo(EQF_INTRO(ASSUME(mkNeg(test))), ifFalse)),
  };
}

/** Splits on the test of a conditional, or on a fact that is a disjunction of some kind. */
export function splitOnTest(goal: Sequent): Step | undefined {
  const choices = factsOf(goal)
    .map((t) => (isNeg(t) && isConj(rand(t)) ? rand(t) : isDisj(t) || isImp(t) ? t : undefined))
    .map((t) => t && leftOperand(t));
  const test = [...focusOf(goal).map((t) => firstTest(t, new Set())), ...choices].find((t) => t && t !== T && t !== F);
  return test && splitOn({ ...goal, splits: goal.splits + 1 }, test);
}
