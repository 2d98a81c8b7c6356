// The goals of the search, and the ways to go from one to another.
import { freesOfAll } from "../../../base/terms/variables.js";
import { ASSUME, EQ_MP, frees, PROVE_HYP, SYM, type Term, type Thm } from "../../../kernel/index.js";
import { SUBS, SUBS_CONV } from "../../../rules/conv/substitution.js";
import { subst } from "../../../rules/conv/subterms.js";
import { listMkForall, mkImp } from "../../../rules/logic/connectives.js";

/** A fact simplifies the goal. An induction hypothesis waits to be used in one direction or the other. */
export interface Assumption {
  readonly term: Term;
  readonly role: "fact" | "hypothesis" | "used";
}

/** A goal, and how far the work on it has got. Its theorem may have any of the assumptions as hypotheses. */
export interface Sequent {
  readonly assumptions: readonly Assumption[];
  readonly conclusion: Term;
  /** The facts and the conclusion are simplified first, and then the hypotheses are made ready. */
  readonly stage: "raw" | "simplified" | "ready";
  /** How many steps that could be repeated for ever have been taken since the last induction. */
  readonly detours: number;
  /** How many tests it has been split on since then. */
  readonly splits: number;
}

/** A closed statement, to be proved by induction and then kept. */
export interface Conjecture {
  readonly statement: Term;
}

/** What an induction is on: variables, a call, or what relations say. */
export interface Induction {
  readonly kind: "structure" | "recursion" | "rules";
  readonly on: readonly Term[];
}

/** What is left to prove, in order, and how the proofs of that give a proof of a goal. */
export interface Step {
  readonly goals: readonly (Sequent | Conjecture)[];
  readonly justify: (theorems: readonly Thm[]) => Thm;
  /** The goal may be true though a sequent that it leaves is false. */
  readonly isGuess?: boolean;
  /** Whether the step used a lemma. */
  readonly uses?: (lemma: Thm) => boolean;
  readonly induction?: Induction;
}

/** A step that may be taken. It is worked out only once the search can afford it. */
export interface Option {
  readonly cost: number;
  readonly make: () => Step | undefined;
}

/** A theorem whose proof waits until it is needed. */
export interface Pending {
  readonly statement: Term;
  readonly proof: () => Thm;
}

/** An assumption that serves to simplify. */
export const fact = (term: Term): Assumption => ({ term, role: "fact" });

/** A goal on which nothing has been done. */
export const sequentOf = (conclusion: Term, assumptions: readonly Assumption[] = []): Sequent => ({
  assumptions,
  conclusion,
  stage: "raw",
  detours: 0,
  splits: 0,
});

/** The assumptions that have a role. */
export const termsWith = ({ assumptions }: Sequent, role: Assumption["role"]): Term[] =>
  assumptions.filter((assumption) => assumption.role === role).map(({ term }) => term);

/** The facts, each before those that it may simplify. */
export const factsOf = (goal: Sequent): Term[] => termsWith(goal, "fact");

/** The conclusion, and then the facts. */
export const focusOf = (goal: Sequent): Term[] => [goal.conclusion, ...factsOf(goal)];

/** The conclusion, and then all the assumptions. */
export const termsOf = ({ assumptions, conclusion }: Sequent): Term[] => [
  conclusion,
  ...assumptions.map(({ term }) => term),
];

/** The variables that are free anywhere in a goal. */
export const variablesOf = (goal: Sequent): Term[] => freesOfAll(termsOf(goal));

/** `a ==> b ==> conclusion` */
export const implied = (premises: readonly Term[], conclusion: Term): Term =>
  premises.reduceRight((rest, premise) => mkImp(premise, rest), conclusion);

/** A claim with its variables bound. */
export const closed = (claim: Term): Term => listMkForall(frees(claim), claim);

/** The step that leaves nothing to prove. */
export const finished = (th: Thm): Step => ({ goals: [], justify: () => th });

/** The step to one goal, whose theorem `rule` takes back. */
export const becomes = (goal: Sequent, rule: (th: Thm) => Thm): Step => ({
  goals: [goal],
  justify: ([th]) => rule(th),
});

/** Proves the hypotheses of `th` that some theorems conclude. */
export const discharged = (th: Thm, proofs: readonly Thm[]): Thm =>
  proofs.reduce((result, proof) => PROVE_HYP(proof, result), th);

/** A goal in which `from` has become `to`, and how `|- from = to` takes its proof back. */
export function replaced(goal: Sequent, from: Term, to: Term): [Sequent, back: (equation: Thm, th: Thm) => Thm] {
  const put = (t: Term): Term => subst([[from, to]], t);
  const assumptions = goal.assumptions.map(({ term, role }) => ({ term: put(term), role }));
  const changed = goal.assumptions.filter(({ term }, i) => term !== assumptions[i].term);
  const back = (equation: Thm, th: Thm): Thm =>
    discharged(
      EQ_MP(SYM(SUBS_CONV([equation])(goal.conclusion)), th),
      changed.map(({ term }) => SUBS([equation], ASSUME(term))),
    );
  return [{ ...goal, assumptions, conclusion: put(goal.conclusion), stage: "raw" }, back];
}
