import { concl, EQ_MP, hyp, REFL, type Term, type Thm, varFreeIn } from "../../kernel/index.js";
import type { Answer } from "../../rules/logic/answer.js";
import { listMkForall, mkImp, stripForall } from "../../rules/logic/connectives.js";
import { GENL } from "../../rules/logic/quantifiers.js";
import { solve } from "../../tools/sat/solver.js";
import { replay } from "../../tools/taut/replay.js";
import { Encoding, type Laws } from "./encoding/encoding.js";
import { counterexample } from "./models/counterexample.js";
import { OutOfWork, Work } from "./search/work.js";
import { Theories } from "./theory/theories.js";

/** How `decideArithmetic` goes about a goal. */
export interface ArithmeticOptions {
  /** Theorems to use as they stand. The proof has the hypotheses of those that it needs. */
  readonly facts?: readonly Thm[];
  /** The steps of search after which it gives up. A small goal takes some hundreds. */
  readonly work?: number;
  /** Whether to look for a counterexample when there is no proof. It does by default. */
  readonly refute?: boolean;
}

const DEFAULT_WORK = 20_000_000;
/** The share of the work that the search for small values may take on top. */
const TRIAL_SHARE = 0.1;

/** The variables of a goal's outer `!` and the rest, as far as no fact speaks of a variable of the same name. */
function open(goal: Term, facts: readonly Thm[]): [bound: Term[], body: Term] {
  const [variables, body] = stripForall(goal);
  const clash = variables.findIndex((v) => facts.some((th) => [concl(th), ...hyp(th)].some((t) => varFreeIn(v, t))));
  return clash < 0 ? [variables, body] : [variables.slice(0, clash), listMkForall(variables.slice(clash), body)];
}

/** The solver's answer, unless it runs out of work. */
function search({ clauses }: Encoding, theories: Theories): ReturnType<typeof solve> | undefined {
  try {
    return solve(clauses.form, undefined, theories);
  } catch (error) {
    if (error instanceof OutOfWork) return undefined;
    throw error;
  }
}

/** The decision procedure, for given laws of the operators that are not those of a ring. */
export function decideWith(laws: Laws, goal: Term, options: ArithmeticOptions): Answer {
  const { facts = [], work: steps = DEFAULT_WORK, refute = true } = options;
  const [bound, body] = open(goal, facts);
  const work = new Work(steps);
  const encoding = new Encoding(body, facts, laws, work);
  const theories = new Theories(encoding, work);
  const answer = search(encoding, theories);
  const { clauses, witnesses } = encoding;
  if (answer && !answer.satisfiable) {
    const th = witnesses.discharge(replay(clauses.circuit, clauses.form, answer.refutation));
    // The circuit's term may differ from the body in the names of bound variables.
    return { theorem: GENL(bound, concl(th) === body ? th : EQ_MP(REFL(body), th)) };
  }
  const failure = answer ? "found no proof" : `found no proof in ${steps} steps`;
  if (!refute) return { reason: `linear arithmetic ${failure}` };
  const claim = facts.flatMap(hyp).reduceRight((rest, hypothesis) => mkImp(hypothesis, rest), body);
  const { valuation } = theories;
  const found = counterexample({ bound, claim, encoding, valuation }, steps * TRIAL_SHARE);
  if (typeof found !== "string") return { values: found };
  const excuse = answer ? `, which knows nothing of ${found},` : "";
  return { reason: `linear arithmetic${excuse} ${failure}, and no small values make the goal false` };
}
