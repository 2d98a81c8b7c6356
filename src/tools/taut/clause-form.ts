import { poll, SMALL, sizeOf, type Thm } from "../../kernel/index.js";
import { type Literal, negate } from "../sat/literal.js";
import { lengthened } from "../sat/room.js";
import type { Problem } from "../sat/solver.js";
import type { Circuit } from "./circuit.js";
import type { Rule } from "./gates.js";

/** That `literal` holds whenever `guard` does: it is the guard, or follows by a rule from an earlier claim. */
export interface Claim {
  readonly guard: Literal;
  readonly literal: Literal;
  readonly from?: Origin;
}

/** A rule of a claim's literal. */
export interface Origin {
  readonly claim: Claim;
  readonly rule: Rule;
}

/** A clause that is a rule, with the disjunctions that were merged into it. */
export interface Expansion extends Origin {
  readonly merged: readonly Literal[];
}

/** The most disjunctions that are merged into one clause. The rest of a longer one gets a clause of its own. */
const MAX_MERGED = 32;

/**
 * Clauses that have a model just when the circuit's output can be false.
 * A gate gets clauses only for the values that matter (Plaisted and Greenbaum's encoding),
 * and nested conjunctions and disjunctions are merged, so a term in clause form stays as it is.
 */
export class ClauseForm implements Problem {
  readonly clauses: Literal[][] = [];
  /** Each literal that matters, once. Depth first, so that the search finishes one part before it opens the next. */
  readonly guesses: Literal[] = [];
  /** Where each clause comes from: a rule, or a function that proves its sequent. */
  readonly origins: (Expansion | (() => Thm))[] = [];
  /** The denial of the output. It is taken for granted, so it is in no clause. */
  readonly assumption: Literal;
  readonly #circuit: Circuit;
  readonly #pending: Claim[] = [];
  /** By literal: whether it is among the guesses. */
  #defined = new Uint8Array(0);

  constructor(circuit: Circuit) {
    this.#circuit = circuit;
    this.assumption = negate(circuit.output);
    this.define(this.assumption);
  }

  get variables(): number {
    return this.#circuit.wires.length;
  }

  /** Adds a clause, whose literals are all different, and the way to prove its sequent if it is needed. */
  add(clause: Literal[], prove: () => Thm): void {
    this.clauses.push(clause);
    this.origins.push(prove);
  }

  /** Adds the clauses that say what follows from a literal, unless they are there. */
  define(literal: Literal): void {
    if (this.#defined.length < 2 * this.variables) {
      this.#defined = lengthened(this.#defined, 4 * this.variables);
    }
    const defined = this.#defined;
    this.#require(literal);
    for (let claim = this.#pending.pop(); claim; claim = this.#pending.pop()) {
      poll();
      if (!claim.from) {
        if (defined[claim.guard]) continue;
        defined[claim.guard] = 1;
        this.guesses.push(claim.guard);
      }
      const rules = this.#circuit.rulesOf(claim.literal);
      for (let i = rules.length - 1; i >= 0; i--) this.#expand({ claim, rule: rules[i] });
    }
  }

  /** The outcomes of a rule, once the disjunctions among them, which are listed too, have been merged in. */
  #flatten({ claim, rule }: Origin): { outcomes: Literal[]; merged: Literal[] } {
    const outcomes: Literal[] = [];
    const merged: Literal[] = [];
    const pending = this.#circuit.outcomesOf(claim.literal, rule);
    // An operand that is in both of two rules would be copied.
    const mayMerge = pending.length === 1 || this.#circuit.rulesOf(claim.literal).length === 1;
    for (let literal = pending.pop(); literal !== undefined; literal = pending.pop()) {
      if (mayMerge && merged.length < MAX_MERGED && this.#isMergeable(literal, claim.guard)) {
        merged.push(literal);
        pending.push(...this.#circuit.outcomesOf(literal, this.#circuit.rulesOf(literal)[0]));
      } else if (!outcomes.includes(literal)) outcomes.push(literal);
    }
    return { outcomes, merged };
  }

  /** A shared disjunction keeps its variable, except where clauses of the input happen to end alike. */
  #isMergeable(literal: Literal, guard: Literal): boolean {
    if (this.#circuit.rulesOf(literal).length !== 1) return false;
    const { uses, term } = this.#circuit.wireOf(literal);
    return uses === 1 || (guard === this.assumption && sizeOf(term) <= SMALL);
  }

  #require(literal: Literal): void {
    this.#pending.push({ guard: literal, literal, from: undefined });
  }

  #expand(origin: Origin): void {
    const claim = this.#consequence(origin);
    if (claim) {
      this.#pending.push(claim);
      return;
    }
    const { guard } = origin.claim;
    const { outcomes, merged } = this.#flatten(origin);
    const clause =
      guard === this.assumption || outcomes.includes(negate(guard)) ? outcomes : [...outcomes, negate(guard)];
    if (clause.some((literal) => clause.includes(negate(literal)))) return;
    for (const literal of outcomes) this.#require(literal);
    this.clauses.push(clause);
    this.origins.push({ claim: origin.claim, rule: origin.rule, merged });
  }

  /** A claim that can take the place of a rule's clause, so that an unshared gate needs no variable. */
  #consequence(from: Origin): Claim | undefined {
    const { guard, literal: premise } = from.claim;
    const outcomes = this.#circuit.outcomesOf(premise, from.rule);
    const literal = outcomes.findLast((outcome) => this.#circuit.isUnsharedGate(outcome));
    if (literal === undefined) return undefined;
    if (outcomes.length === 1) return { guard, literal, from };
    // In a definition that holds outright, such as `x = a /\ b`, one side can guard the other.
    if (guard !== this.assumption || this.#circuit.rulesOf(premise).length === 1) return undefined;
    const other = outcomes[0] === literal ? outcomes[1] : outcomes[0];
    this.#require(other);
    return { guard: negate(other), literal, from };
  }
}
