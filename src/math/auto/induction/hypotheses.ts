// Rewrites a goal with its induction hypotheses, from left to right or from right to left.
import { match } from "../../../base/terms/match.js";
import { destEq, isVar, leftOperand } from "../../../base/terms/terms.js";
import { ASSUME, concl, EQ_MP, frees, isEq, rightOf, SYM, sizeOf, type Term, type Thm } from "../../../kernel/index.js";
import { LAND_CONV, RAND_CONV } from "../../../rules/conv/index.js";
import { SUBS_CONV } from "../../../rules/conv/substitution.js";
import { freeIn } from "../../../rules/conv/subterms.js";
import { isImp } from "../../../rules/logic/connectives.js";
import { type Schema, schemasOfAssumption } from "./instances.js";
import { becomes, focusOf, type Option, replaced, type Sequent, type Step, termsWith } from "./sequent.js";
import { splitOn } from "./stripping.js";

type Rewritten = [goal: Sequent, back: (th: Thm) => Thm];

/** Rewrites one side of the conclusion alone: the one that the hypothesis has its own left side on, if it can. */
function onOneSide(goal: Sequent, equation: Thm, isForward: boolean): Rewritten | undefined {
  const [from] = destEq(concl(equation));
  const [left, right] = isEq(goal.conclusion) ? destEq(goal.conclusion).map((side) => freeIn(from, side)) : [];
  if (!left && !right) return undefined;
  const change = (left && (isForward || !right) ? LAND_CONV : RAND_CONV)(SUBS_CONV([equation]))(goal.conclusion);
  return [{ ...goal, conclusion: rightOf(concl(change)), stage: "raw" }, (th) => EQ_MP(SYM(change), th)];
}

/** The other hypotheses stay as they are. */
function everywhere(goal: Sequent, equation: Thm): Rewritten | undefined {
  const [from, to] = destEq(concl(equation));
  if (!focusOf(goal).some((t) => freeIn(from, t))) return undefined;
  const facts = goal.assumptions.filter(({ role }) => role === "fact");
  const [next, back] = replaced({ ...goal, assumptions: facts }, from, to);
  const others = goal.assumptions.filter(({ role }) => role !== "fact");
  return [{ ...next, assumptions: [...next.assumptions, ...others] }, (th) => back(equation, th)];
}

/** Uses each equation that applies, those with the largest left sides first, since the others may be inside them. */
function fertilized(start: Sequent, equations: readonly Term[], isForward: boolean): Step | undefined {
  const sideOf = isForward ? leftOperand : rightOf;
  let [goal, justify]: Rewritten = [start, (th) => th];
  const used: Term[] = [];
  for (const hypothesis of equations.toSorted((a, b) => sizeOf(sideOf(b)) - sizeOf(sideOf(a)))) {
    const equation = isForward ? ASSUME(hypothesis) : SYM(ASSUME(hypothesis));
    const [from, to] = destEq(concl(equation));
    if (frees(from).length === 0) continue;
    const step = isVar(from) || freeIn(from, to) ? onOneSide(goal, equation, isForward) : everywhere(goal, equation);
    if (!step) continue;
    const outer = justify;
    [goal, justify] = [step[0], (th) => outer(step[1](th))];
    used.push(hypothesis);
  }
  if (used.length === 0) return undefined;
  // A general hypothesis would give the same instances again, and an equation that was passed over would undo the work.
  const gives = ({ claim, fixed }: Schema): boolean => used.some((t) => match(claim.statement, t, fixed));
  const occurs = (side: Term): boolean => focusOf(start).some((t) => freeIn(side, t));
  const isSpent = (t: Term): boolean =>
    isEq(t) ? used.includes(t) || destEq(t).some(occurs) : schemasOfAssumption(t).some(gives);
  const assumptions = goal.assumptions.map(({ term, role }) => ({
    term,
    role: role === "hypothesis" && isSpent(term) ? ("used" as const) : role,
  }));
  return becomes({ ...goal, assumptions }, justify);
}

/**
 * The ways to use the hypotheses: as equations, or by cases on whether their conditions hold. If a call `isWaiting`
 * for cases, and an equation applies only backwards, then the call has not yet come round to it.
 */
export function hypothesisOptions(goal: Sequent, isWaiting: boolean): Option[] {
  const hypotheses = termsWith(goal, "hypothesis");
  const equations = hypotheses.filter(isEq);
  const isTurned = equations.every((t) => isVar(leftOperand(t)) || frees(leftOperand(t)).length === 0);
  const [forwards, backwards] = [!isTurned, isTurned].map((isForward) => fertilized(goal, equations, isForward));
  const conditional = hypotheses.find(isImp);
  const steps = [forwards, backwards, conditional && splitOn(goal, leftOperand(conditional))].filter((step) => !!step);
  return steps.map((step, i) => ({ cost: i > 0 || (isWaiting && step === backwards) ? 1 : 0, make: () => step }));
}
