import { mapped } from "../../base/support/lists.js";
import { PROVE_HYP, type Thm } from "../../kernel/index.js";
import { INST } from "../../rules/logic/equality.js";
import { isNegative, type Literal } from "../sat/literal.js";
import type { Circuit } from "./circuit.js";
import type { Claim, ClauseForm } from "./clause-form.js";
import { OPERANDS, type Rule } from "./gates.js";
import { type Form, lemmaFor } from "./sequents.js";

/** Proves the clauses that the solver was given, each only when it is asked for. */
export class Premises {
  readonly #circuit: Circuit;
  readonly #form: ClauseForm;
  readonly #claims = new Map<Claim, Thm>();

  constructor(circuit: Circuit, form: ClauseForm) {
    this.#circuit = circuit;
    this.#form = form;
  }

  /** The sequent of a clause. It may have the assumption as one more hypothesis. */
  prove(position: number): Thm {
    const origin = this.#form.origins[position];
    if (typeof origin === "function") return origin();
    let sequent = this.#instance(origin.claim.literal, origin.rule, "clause");
    for (const literal of origin.merged) {
      sequent = PROVE_HYP(this.#instance(literal, this.#circuit.rulesOf(literal)[0], "backward"), sequent);
    }
    const guarded = this.#proveClaim(origin.claim);
    return guarded ? PROVE_HYP(guarded, sequent) : sequent;
  }

  /** `guard |- literal`, perhaps under the assumption too, unless the two are the same. */
  #proveClaim(claim: Claim): Thm | undefined {
    const unproved: Required<Claim>[] = [];
    let known = claim;
    for (; known.from && !this.#claims.has(known); known = known.from.claim) unproved.push(known as Required<Claim>);
    let th = this.#claims.get(known);
    for (const next of unproved.reverse()) {
      const { claim: earlier, rule } = next.from;
      const position = this.#circuit.outcomesOf(earlier.literal, rule).indexOf(next.literal);
      const step = this.#instance(earlier.literal, rule, position);
      th = th ? PROVE_HYP(th, step) : step;
      this.#claims.set(next, th);
    }
    return th;
  }

  #instance(literal: Literal, rule: Rule, form: Form): Thm {
    const { operands } = this.#circuit.wireOf(literal);
    const pairs = mapped(operands, (operand, i) => [OPERANDS[i], this.#circuit.wireOf(operand).term] as const);
    return INST(pairs, lemmaFor(rule, form, mapped(operands, isNegative)));
  }
}
