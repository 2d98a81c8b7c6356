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
import { stripForall, T } from "../../../rules/logic/connectives.js";
import { restated } from "../../../rules/logic/equality.js";
import { GENL, SPECL } from "../../../rules/logic/quantifiers.js";
import { codeReachedFrom, subtermsOf } from "../calls.js";
import { Context } from "./context.js";
import { type Outline, outlineOf, stuckGoalOf } from "./outline.js";
import { isCall } from "./recursion.js";
import { inductionOptions } from "./schemes.js";
import { LARGEST, Search } from "./search.js";
import { closed, type Option, sequentOf } from "./sequent.js";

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

/** What the user says of a claim. None of the theorems has a hypothesis. */
export interface Advice {
  readonly using: readonly Thm[];
  readonly known: readonly Thm[];
  readonly induct: readonly Term[];
}

/** An attempt on one claim, which can be given more work. */
export class Prover {
  readonly #claim: Term;
  readonly #context: Context;
  readonly #search: Search;
  /** Each theorem as the search has it, and as it was given. */
  readonly #given = new Map<Thm, Thm>();

  constructor(claim: Term, { using, known, induct }: Advice) {
    const [, body] = stripForall(claim);
    this.#claim = claim;
    this.#context = new Context(body);
    const called = new Set(calledIn(codeReachedFrom([body])));
    const relevant = known.filter((th) => calledIn(subtermsOf([concl(th)])).some((constant) => called.has(constant)));
    for (const th of new Set([...relevant, ...using])) this.#given.set(normalFormOf(th), th);
    for (const th of this.#given.keys()) if (concl(th) !== T) this.#context.lemmas.add(th);

    const hinted = induct.length > 0 ? inductionOptions(closed(body), induct) : [];
    const opening = (option: Option): Option => ({
      cost: option.cost,
      make() {
        const step = option.make();
        return step && { ...step, justify: (theorems) => SPECL(frees(body), step.justify(theorems)) };
      },
    });
    this.#search = new Search(sequentOf(body), hinted.map(opening), this.#context);
  }

  /** Goes on until it has done so much work in all. */
  prove(work: number): Thm | undefined {
    const th = this.#search.run(work) ? this.#search.root.proof?.theorem : undefined;
    return th && restated(this.#claim, GENL(stripForall(this.#claim)[0], th));
  }

  get work(): number {
    return this.#context.work;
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
