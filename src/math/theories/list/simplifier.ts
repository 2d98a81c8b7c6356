import { match } from "../../../base/terms/match.js";
import { isConst, leftOperand, lhs, rand, rhs } from "../../../base/terms/terms.js";
import {
  ASSUME,
  BETA_CONV,
  concl,
  failure,
  INST_TY_TERM,
  isEq,
  nameOf,
  type ProofFailure,
  partsOf,
  postOrder,
  type Term,
  type Thm,
} from "../../../kernel/index.js";
import {
  CHANGED_CONV,
  type Conv,
  conversion,
  ONCE_DEPTH_CONV,
  ORELSEC,
  REPEATC,
  REWRITE_CONV,
  THENC,
} from "../../../rules/conv/index.js";
import { isConj, isForall, isImp, isNeg, T } from "../../../rules/logic/connectives.js";
import { fixedIn } from "../../../rules/logic/matching.js";
import { CONJUNCTS, DISCH, EQF_INTRO, EQT_ELIM, EQT_INTRO, MP, UNDISCH } from "../../../rules/logic/propositional.js";
import { SPEC_ALL } from "../../../rules/logic/quantifiers.js";
import { CONV_TAC, type Tactic } from "../../../rules/tactics/index.js";

// Conditional rewriting, which settles most goals that induction on a list leaves.

/** For the name of a constant, the theorems that simplify its uses. */
export type Rules = Readonly<Record<string, readonly (() => Thm)[]>>;

/** The rules for the constants of `terms`, and for the constants that those rules bring in. */
function rulesFor(tables: readonly Rules[], terms: readonly Term[]): Thm[] {
  const constantsOf = (t: Term): string[] => postOrder(t, partsOf).filter(isConst).map(nameOf);
  const names = new Set(terms.flatMap(constantsOf));
  const found: Thm[] = [];
  for (const name of names) {
    for (const rule of tables.flatMap((table) => table[name] ?? [])) {
      found.push(rule());
      for (const next of constantsOf(concl(rule()))) names.add(next);
    }
  }
  return found;
}

/** The theorem as separate laws, each with all its conditions in front. */
function lawsOf(th: Thm, conditions: readonly Term[] = []): Thm[] {
  const t = concl(th);
  if (isForall(t)) return lawsOf(SPEC_ALL(th), conditions);
  if (isConj(t)) return CONJUNCTS(th).flatMap((part) => lawsOf(part, conditions));
  if (isImp(t)) return lawsOf(UNDISCH(th), [...conditions, leftOperand(t)]);
  const equation = isEq(t) ? th : isNeg(t) ? EQF_INTRO(th) : EQT_INTRO(th);
  return [conditions.reduceRight((result, condition) => DISCH(condition, result), equation)];
}

const isConditional = (th: Thm): boolean => isImp(concl(th));

/** Rewrites by `|- c1 ==> ... ==> (l = r)` where `simplify` turns each condition into `T`. */
function conditionally(law: Thm, simplify: Conv): Conv {
  const leftSide = (t: Term): Term => (isImp(t) ? leftSide(rand(t)) : lhs(t));
  const [pattern, fixed] = [leftSide(concl(law)), fixedIn(law)];
  return conversion((t) => {
    const miss = (): ProofFailure => failure("conditionally")`${law} does not apply to ${t}`;
    const found = match(pattern, t, fixed);
    if (!found) return miss;
    let instance = INST_TY_TERM(found.types, found.terms, law);
    while (isConditional(instance)) {
      const condition = simplify(leftOperand(concl(instance)));
      if (rhs(concl(condition)) !== T) return miss;
      instance = MP(instance, EQT_ELIM(condition));
    }
    return instance;
  });
}

/** How many conditional laws may be used, one inside the condition of another. */
const NESTING = 3;

function simplifier(rules: readonly Thm[], facts: readonly Thm[]): Conv {
  const laws = facts.flatMap((th) => lawsOf(th));
  const rewrite = REWRITE_CONV([...laws.filter((law) => !isConditional(law)), ...rules]);
  const atDepth = (depth: number): Conv => {
    const inner = depth > 0 ? atDepth(depth - 1) : undefined;
    const conditional = inner ? laws.filter(isConditional).map((law) => conditionally(law, inner)) : [];
    return THENC(rewrite, REPEATC(THENC(CHANGED_CONV(ONCE_DEPTH_CONV(ORELSEC(BETA_CONV, ...conditional))), rewrite)));
  };
  return atDepth(NESTING);
}

/** Simplifies the goal with the rules for its constants, its assumptions and the `hints`. */
export const SIMPLIFY_TAC =
  (tables: readonly Rules[], hints: readonly Thm[]): Tactic =>
  (goal) => {
    const facts = [...goal.assumptions.map(ASSUME), ...hints];
    return CONV_TAC(simplifier(rulesFor(tables, [goal.conclusion, ...facts.map(concl)]), facts))(goal);
  };
