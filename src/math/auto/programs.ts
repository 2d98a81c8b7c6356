// Settles a claim about programs: it is tested first, and then proofs and longer tests take turns.
import { headOfTerm, rhs } from "../../base/terms/terms.js";
import { ASSUME, aconv, concl, EQ_MP, frees, hyp, SYM, type Term, type Thm } from "../../kernel/index.js";
import type { Answer } from "../../rules/logic/answer.js";
import { F, isExists, isForall, stripForall, T } from "../../rules/logic/connectives.js";
import { restated } from "../../rules/logic/equality.js";
import { DISCH_ALL, MP, TRUTH } from "../../rules/logic/propositional.js";
import { GENL } from "../../rules/logic/quantifiers.js";
import { proveFirstOrder } from "../../tools/first-order/prove.js";
import { decideArithmetic } from "../arith/prove.js";
import { EVAL_CONV } from "../standard/eval.js";
import { standard } from "../standard/scope.js";
import { SIMP_CONV } from "../standard/simp.js";
import { codeReachedFrom, isRelation, subtermsOf } from "./calls.js";
import { describeOutline } from "./induction/outline.js";
import { Prover } from "./induction/prove.js";
import { recursionOf } from "./induction/recursion.js";
import { implied } from "./induction/sequent.js";
import { completed, Refuter } from "./testing/refute.js";

/** What a search may be told. */
export interface Hints {
  /** Lemmas that the user named. */
  readonly using?: readonly Thm[];
  /** Earlier theorems, which may or may not help. They have no hypotheses. */
  readonly known?: readonly Thm[];
  /** The variables to induct on. */
  readonly induct?: readonly Term[];
  /** Prints the terms in a reason or an outline. By default the notation is `standard`. */
  readonly show?: (t: Term) => string;
}

/** An answer, with the outline of its proof, and the lemmas that were proved on the way to it. */
export type Settled = Answer & { readonly outline?: () => string[]; readonly lemmas?: readonly Thm[] };

/** For each turn, the calls that tests may have made by its end, and the work that the prover may have done. */
const TURNS = [
  [12_000, 2000],
  [40_000, 6000],
  [150_000, 20_000],
  [1_500_000, 60_000],
];
const GUESSING_CALLS = 50_000;
const CONFIRMING_WORK = 1500;
const STEPS = 20_000;

const by = (tool: string, theorem: Thm): Settled => ({ theorem, outline: () => [`the claim, by ${tool}`] });

/** A claim with no variables has a value. */
function evaluated(claim: Term): Settled | undefined {
  if (frees(claim).length > 0 || isForall(claim)) return undefined;
  const change = EVAL_CONV(claim);
  const value = rhs(concl(change));
  return value === T ? by("evaluation", EQ_MP(SYM(change), TRUTH())) : value === F ? { values: [] } : undefined;
}

/** Simplifies a claim, and gives what is left to the provers for arithmetic and logic, with all their work. */
function decided(claim: Term, using: readonly Thm[], withLogic: boolean): Settled | undefined {
  const [bound, body] = stripForall(claim);
  const change = SIMP_CONV([], { steps: STEPS })(body);
  const rest = rhs(concl(change));
  const answer: Answer = withLogic
    ? proveFirstOrder(rest, using, { models: false })
    : decideArithmetic(rest, { facts: using });
  if ("values" in answer) return { values: completed([...bound, ...frees(body)], answer.values) };
  if (!("theorem" in answer)) return undefined;
  const theorem = restated(claim, GENL(bound, EQ_MP(SYM(change), answer.theorem)));
  return by(`simplifying and ${withLogic ? "first-order logic" : "arithmetic"}`, theorem);
}

function reasonFor(prover: Prover, refuter: Refuter, claim: Term, show: (t: Term) => string): string {
  if (prover.isDoubtful) return "the claim seems to be false, and no counterexample was confirmed";
  const stuck = prover.stuckGoal();
  const tried = `no proof was found, and no counterexample in ${refuter.tries} ${refuter.tries === 1 ? "test" : "tests"}`;
  if (!stuck || aconv(stuck, stripForall(claim)[1])) return tried;
  return `${tried}\nthe simplest goal that it was stuck on, which may serve as a lemma:\n  ${show(stuck)}`;
}

function search(claim: Term, hints: Required<Hints>, earlier: string | undefined): Settled {
  const { using, induct, show } = hints;
  const heads = codeReachedFrom([claim]).map(headOfTerm);
  const recurs = induct.length > 0 || heads.some((head) => isRelation(head) || recursionOf(head)?.recurs);
  const isSearching = codeReachedFrom([stripForall(claim)[1]]).some((t) => isForall(t) || isExists(t));
  const refuter = new Refuter(claim, (t) => new Prover(t, { ...hints, induct: [] }).prove(CONFIRMING_WORK));
  let prover: Prover | undefined;
  for (const [turn, [calls, work]] of TURNS.entries()) {
    const values = refuter.search(calls) ?? (turn === 1 && isSearching ? refuter.guess(GUESSING_CALLS) : undefined);
    if (values) return { values };
    const answer = earlier === undefined && turn === Number(recurs) ? decided(claim, using, false) : undefined;
    if (answer) return answer;
    prover ??= new Prover(claim, hints);
    const [theorem, found] = [prover.prove(work), prover];
    if (theorem) return { theorem, lemmas: found.lemmas, outline: () => describeOutline(found.outline(), claim, show) };
  }
  const isQuantified = using.length > 0 || subtermsOf([stripForall(claim)[1]]).some((t) => isForall(t) || isExists(t));
  const last = isQuantified ? decided(claim, using, true) : undefined;
  const reason = reasonFor(prover as Prover, refuter, claim, show);
  return last ?? { reason: earlier && !recurs ? earlier : reason, lemmas: prover?.lemmas ?? [] };
}

/** Proves or refutes a goal by any means. If arithmetic has been tried, `earlier` says why it gave up. */
export function settleProgram(goal: Term, hints: Hints, earlier?: string): Settled {
  const { using = [], known = [], induct = [], show = standard.print } = hints;
  // The hypotheses of the lemmas become premises, so that tests respect them and induction can carry them.
  const premises = [...new Set(using.flatMap(hyp))];
  const claim = implied(premises, goal);
  const answer = evaluated(claim) ?? search(claim, { using: using.map(DISCH_ALL), known, induct, show }, earlier);
  if (!("theorem" in answer)) return answer;
  return { ...answer, theorem: premises.reduce((th, premise) => MP(th, ASSUME(premise)), answer.theorem) };
}
