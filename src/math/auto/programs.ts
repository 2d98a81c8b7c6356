// Settles a claim about programs: it is tested first, and then proofs and longer tests take turns.
import { withinInferences } from "../../base/control/within-inferences.js";
import { headOfTerm, rhs } from "../../base/terms/terms.js";
import {
  ASSUME,
  aconv,
  concl,
  constantOf,
  EQ_MP,
  frees,
  hyp,
  LimitReached,
  SYM,
  type Term,
  type Thm,
} from "../../kernel/index.js";
import type { Answer } from "../../rules/logic/answer.js";
import { F, stripForall, T } from "../../rules/logic/connectives.js";
import { restated } from "../../rules/logic/equality.js";
import { DISCH_ALL, EQT_ELIM, MP } from "../../rules/logic/propositional.js";
import { GENL } from "../../rules/logic/quantifiers.js";
import { proveFirstOrder } from "../../tools/first-order/prove.js";
import { decideArithmetic } from "../arith/prove.js";
import { EVAL_CONV } from "../standard/eval.js";
import { standard } from "../standard/scope.js";
import { SIMP_CONV } from "../standard/simp.js";
import { codeReachedFrom, isQuantifier, isRelation, subtermsOf } from "./calls.js";
import { BRIEF_WORK, by, isBinder, type Settled } from "./direct.js";
import { describeOutline } from "./induction/outline.js";
import { type Advice, Prover } from "./induction/prove.js";
import { recursionOf } from "./induction/recursion.js";
import { implied } from "./induction/sequent.js";
import { completed, Refuter } from "./testing/refute.js";

/** What a search may be told. */
export interface Hints extends Partial<Advice> {
  /** Prints the terms in a reason or an outline. By default the notation is `standard`. */
  readonly show?: (t: Term) => string;
}

/** By the end of each turn: the calls that tests may have made, and the work that the prover may have done. */
const TURNS = [
  { calls: 12_000, work: 2000 },
  { calls: 40_000, work: 6000 },
  { calls: 150_000, work: 20_000 },
  { calls: 1_000_000, work: 40_000 },
];
const GUESSING_CALLS = 50_000;
const CONFIRMING_WORK = 1500;
const EVALUATING_INFERENCES = 5_000_000;
const SIMPLIFYING_STEPS = 20_000;

/** A claim with no variables has a value. */
function evaluated(claim: Term): Settled | undefined {
  const change =
    frees(claim).length > 0 || isQuantifier(claim)
      ? undefined
      : withinInferences(EVALUATING_INFERENCES, () => EVAL_CONV(claim));
  const value = change && rhs(concl(change));
  return change && value === T
    ? by("evaluation", { theorem: EQT_ELIM(change) })
    : value === F
      ? { values: [] }
      : undefined;
}

/** The turns that the tools take on one claim. */
class Attempt {
  readonly #claim: Term;
  readonly #body: Term;
  readonly #hints: Required<Hints>;
  readonly #refuter: Refuter;
  #prover: Prover | undefined;
  #simplified: Thm | undefined;
  /** What the user could be told now, if the time ran out. */
  #advice = "";

  constructor(claim: Term, hints: Required<Hints>) {
    this.#claim = claim;
    this.#body = stripForall(claim)[1];
    this.#hints = hints;
    this.#refuter = new Refuter(claim, (t) => new Prover(t, { ...hints, induct: [] }).prove(CONFIRMING_WORK));
  }

  /** If arithmetic and logic have had their first try, `earlier` says why they gave up. */
  run(earlier: string | undefined): Settled {
    const code = codeReachedFrom([this.#body]);
    const recurs = code.map(headOfTerm).some((head) => isRelation(head) || recursionOf(head)?.recurs);
    const directTurn = earlier === undefined ? Number(recurs || this.#hints.induct.length > 0) : -1;
    try {
      for (const [turn, { calls, work }] of TURNS.entries()) {
        const values =
          this.#refuter.search(calls) ??
          (turn === 1 && code.some(isQuantifier) ? this.#refuter.guess(GUESSING_CALLS) : undefined);
        const direct = (): Settled | undefined =>
          this.#byArithmetic() ?? (recurs ? undefined : this.#byLogic(BRIEF_WORK));
        const answer = values ? { values } : ((turn === directTurn ? direct() : undefined) ?? this.#byInduction(work));
        if (answer) return answer;
      }
      return (
        this.#byLogic() ?? { reason: this.#reason(recurs ? undefined : earlier), lemmas: this.#prover?.lemmas ?? [] }
      );
    } catch (error) {
      if (error instanceof LimitReached) error.message += this.#advice;
      throw error;
    }
  }

  /** Gives what simplifying leaves of the claim to a prover. */
  #afterSimplifying(tool: string, prove: (rest: Term) => Answer | undefined): Settled | undefined {
    this.#simplified ??= SIMP_CONV([], { steps: SIMPLIFYING_STEPS })(this.#body);
    const [bound] = stripForall(this.#claim);
    const rest = rhs(concl(this.#simplified));
    const answer = prove(rest);
    if (!answer || "reason" in answer) return undefined;
    if ("values" in answer) return { ...answer, values: completed([...bound, ...frees(this.#body)], answer.values) };
    const theorem = restated(this.#claim, GENL(bound, EQ_MP(SYM(this.#simplified), answer.theorem)));
    return by(rest === T ? "simplifying" : `simplifying and ${tool}`, { theorem });
  }

  #byArithmetic(): Settled | undefined {
    return this.#afterSimplifying("arithmetic", (rest) => decideArithmetic(rest, { facts: this.#hints.using }));
  }

  #byLogic(work?: number): Settled | undefined {
    const { using } = this.#hints;
    return this.#afterSimplifying("first-order logic", (rest) =>
      using.length > 0 || subtermsOf([rest]).some((t) => isBinder(constantOf(headOfTerm(t))))
        ? proveFirstOrder(rest, using, work ? { work } : {})
        : undefined,
    );
  }

  #byInduction(work: number): Settled | undefined {
    const { show } = this.#hints;
    this.#prover ??= new Prover(this.#claim, this.#hints);
    const [prover, theorem] = [this.#prover, this.#prover.prove(work)];
    if (theorem)
      return { theorem, lemmas: prover.lemmas, outline: () => describeOutline(prover.outline(), this.#body, show) };
    const stuck = prover.isDoubtful ? undefined : prover.stuckGoal();
    const isNews = stuck !== undefined && !aconv(stuck, this.#body);
    this.#advice = isNews
      ? `\nthe simplest goal that it was stuck on, which may serve as a lemma:\n  ${show(stuck)}`
      : "";
    return undefined;
  }

  #reason(earlier: string | undefined): string {
    const { tries } = this.#refuter;
    if (this.#prover?.isDoubtful) return "a case of the claim failed a test, but no counterexample was confirmed";
    return (
      earlier ?? `no proof was found, and no counterexample in ${tries} test${tries === 1 ? "" : "s"}${this.#advice}`
    );
  }
}

/** Proves or refutes a goal by any means. If arithmetic and logic have been tried, `earlier` says why they gave up. */
export function settleProgram(goal: Term, hints: Hints, earlier?: string): Settled {
  const { using = [], known = [], induct = [], show = standard.print } = hints;
  // The hypotheses of the lemmas become premises, so that tests respect them and induction can carry them.
  const premises = [...new Set(using.flatMap(hyp))];
  const claim = implied(premises, goal);
  const answer =
    evaluated(claim) ?? new Attempt(claim, { using: using.map(DISCH_ALL), known, induct, show }).run(earlier);
  if (!("theorem" in answer)) return answer;
  return { ...answer, theorem: premises.reduce((th, premise) => MP(th, ASSUME(premise)), answer.theorem) };
}
