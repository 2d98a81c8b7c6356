// Proves a claim by simplifying, cases, induction and lemmas of its own finding.

import { headOfTerm } from "../../../base/terms/terms.js";
import {
  type Constant,
  concl,
  constantOf,
  EQ_MP,
  frees,
  recordProofs,
  sizeOf,
  type Term,
  type Thm,
} from "../../../kernel/index.js";
import { conjuncts, isConj, listMkConj, stripForall, T } from "../../../rules/logic/connectives.js";
import { restated } from "../../../rules/logic/equality.js";
import { GENL, SPECL } from "../../../rules/logic/quantifiers.js";
import { codeReachedFrom, subtermsOf } from "../calls.js";
import { Context } from "./context.js";
import { type Outline, outlineOf, stuckGoalOf } from "./outline.js";
import { isCall } from "./recursion.js";
import { inductionOptions } from "./schemes.js";
import { LARGEST, Search } from "./search.js";
import { becomes, closed, type Option, type Step, sequentOf } from "./sequent.js";

const calledIn = (terms: readonly Term[]): (Constant | undefined)[] =>
  terms
    .filter(isCall)
    .map((t) => constantOf(headOfTerm(t)))
    .filter((constant) => constant !== undefined);

const normalForms = new WeakMap<Thm, Thm>();

/** A given theorem is simplified as a goal would be, so that its terms are those that goals have. */
function normalFormOf(th: Thm): Thm {
  const simplified = (): Thm => EQ_MP(new Context(T).simplify(concl(th)), th);
  if (!normalForms.has(th)) normalForms.set(th, sizeOf(concl(th)) > LARGEST ? th : recordProofs(simplified));
  return normalForms.get(th) as Thm;
}

/** The first steps: the inductions that the user asks for, the claim as a goal, and its conjuncts as one conjecture. */
function openings(claim: Term, induct: readonly Term[]): Option[] {
  const hinted = (induct.length > 0 ? inductionOptions(closed(claim), induct) : []).map(
    ({ cost, make }): Option => ({
      cost,
      make() {
        const step = make();
        return step && { ...step, justify: (theorems) => SPECL(frees(claim), step.justify(theorems)) };
      },
    }),
  );
  const plain: Option = { cost: 2 * Math.sign(hinted.length), make: () => becomes(sequentOf(claim), (th) => th) };
  const parts = isConj(claim) && sizeOf(claim) <= LARGEST ? conjuncts(claim) : [];
  const together = (): Step => ({
    goals: [{ statement: listMkConj(parts.map(closed)) }, sequentOf(claim)],
    justify: ([, th]) => th,
  });
  return [...hinted, plain, ...(parts.length > 0 ? [{ cost: 1, make: together }] : [])];
}

/** What the user says of a claim. */
export interface Advice {
  /** Lemmas that the user named. */
  readonly using: readonly Thm[];
  /** Earlier theorems, which may or may not help. They have no hypotheses. */
  readonly known: readonly Thm[];
  /** The variables to induct on. */
  readonly induct: readonly Term[];
}

/** An attempt on one claim, which can be given more work. */
export class Prover {
  readonly #claim: Term;
  readonly #context: Context;
  readonly #search: Search;
  /** Each theorem as the search has it, and as it was given. */
  readonly #given = new Map<Thm, Thm>();

  /** No theorem of the advice has a hypothesis. */
  constructor(claim: Term, { using, known, induct }: Advice) {
    const [, body] = stripForall(claim);
    this.#claim = claim;
    this.#context = new Context(body);
    const called = new Set(calledIn(codeReachedFrom([body])));
    const relevant = known.filter((th) => calledIn(subtermsOf([concl(th)])).some((constant) => called.has(constant)));
    for (const th of new Set([...relevant, ...using])) this.#given.set(normalFormOf(th), th);
    for (const th of this.#given.keys()) if (concl(th) !== T) this.#context.lemmas.add(th);

    this.#search = new Search(body, openings(body, induct), this.#context);
  }

  /** Goes on until it has done so much work in all. */
  prove(work: number): Thm | undefined {
    const th = this.#search.run(work) ? this.#search.root.proof?.theorem : undefined;
    return th && restated(this.#claim, GENL(stripForall(this.#claim)[0], th));
  }

  /** Whether a test has shown some case of the claim to be false. */
  get isDoubtful(): boolean {
    return this.#search.root.isFalse;
  }

  /** All that it has proved on the way. */
  get lemmas(): Thm[] {
    return this.#search.proved.flatMap(({ proof }) => proof?.theorem ?? []);
  }

  outline(): Outline {
    const { inductions, theorems } = outlineOf(this.#search, [...this.#given.keys()]);
    return { inductions, theorems: theorems.map((th) => this.#given.get(th) as Thm) };
  }

  stuckGoal(): Term | undefined {
    return stuckGoalOf(this.#search);
  }
}
