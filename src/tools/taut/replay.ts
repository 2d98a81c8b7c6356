import { PROVE_HYP, poll, type Thm } from "../../kernel/index.js";
import { isNegative, type Literal, negate } from "../sat/literal.js";
import { DERIVED, type Derivation, type Trace } from "../sat/trace.js";
import type { Circuit } from "./circuit.js";
import type { ClauseForm } from "./clause-form.js";
import { Premises } from "./premises.js";
import { concluding } from "./sequents.js";

/** Past this many steps, a derivation is replayed forwards. */
const LONG = 256;
const UNUSED = 0;

/** For each clause, the last one that the refutation derives from it. */
function lastUses(trace: Trace): Int32Array {
  const last = new Int32Array(trace.size);
  last[trace.size - 1] = trace.size;
  for (let id = trace.size - 1; id >= trace.given.length; id--) {
    if (last[id] === UNUSED || trace.positionOf(id) !== DERIVED) continue;
    poll();
    const { steps, conflict } = trace.derivationOf(id);
    last[conflict] ||= id;
    for (let i = 1; i < steps.length; i += 2) last[steps[i]] ||= id;
  }
  return last;
}

/** A clause's sequent, and the literals that have been concluded from it. */
interface Proved {
  readonly sequent: Thm;
  readonly literals: Literal[];
  readonly conclusions: Thm[];
}

/** Follows a refutation through the kernel. It proves only the clauses that are needed, and drops each after its last use. */
class Replay {
  readonly #circuit: Circuit;
  readonly #trace: Trace;
  readonly #premises: Premises;
  readonly #proved: (Proved | undefined)[];
  /** By literal. */
  readonly #concluders: (((sequent: Thm) => Thm) | undefined)[];

  constructor(circuit: Circuit, form: ClauseForm, trace: Trace) {
    this.#circuit = circuit;
    this.#trace = trace;
    this.#premises = new Premises(circuit, form);
    this.#proved = new Array(trace.size);
    this.#concluders = new Array(2 * form.variables);
  }

  run(): Thm {
    const trace = this.#trace;
    const last = lastUses(trace);
    for (let id = trace.given.length; id < trace.size; id++) {
      if (last[id] === UNUSED || trace.positionOf(id) !== DERIVED) continue;
      const derivation = trace.derivationOf(id);
      const { steps, conflict } = derivation;
      this.#keep(id, steps.length > 2 * LONG ? this.#forwards(derivation) : this.#backwards(derivation));
      if (last[conflict] === id) this.#proved[conflict] = undefined;
      for (let i = 1; i < steps.length; i += 2) if (last[steps[i]] === id) this.#proved[steps[i]] = undefined;
    }
    return this.#conclude(this.#circuit.output, this.#clause(trace.size - 1).sequent);
  }

  /** Resolves back from the conflict: one inference a step, but the hypotheses can pile up on the way. */
  #backwards({ steps, conflict }: Derivation): Thm {
    let { sequent } = this.#clause(conflict);
    for (let i = steps.length - 2; i >= 0; i -= 2) sequent = PROVE_HYP(this.#forced(steps[i], steps[i + 1]), sequent);
    return sequent;
  }

  /** Proves each forced literal in turn: more inferences, but no more hypotheses than the result and one clause have. */
  #forwards({ steps, conflict }: Derivation): Thm {
    const forced = new Map<Literal, Thm>();
    const discharge = (id: number, th: Thm): Thm => {
      for (const literal of this.#trace.literalsOf(id)) {
        const denial = forced.get(negate(literal));
        if (denial) th = PROVE_HYP(denial, th);
      }
      return th;
    };
    for (let i = 0; i < steps.length; i += 2) {
      forced.set(steps[i], discharge(steps[i + 1], this.#forced(steps[i], steps[i + 1])));
    }
    return discharge(conflict, this.#clause(conflict).sequent);
  }

  #keep(id: number, sequent: Thm): Proved {
    const proved = { sequent, literals: [], conclusions: [] };
    this.#proved[id] = proved;
    return proved;
  }

  #clause(id: number): Proved {
    return this.#proved[id] ?? this.#keep(id, this.#premises.prove(this.#trace.positionOf(id)));
  }

  /** `denials of the clause's other literals |- literal` */
  #forced(literal: Literal, id: number): Thm {
    const { sequent, literals, conclusions } = this.#clause(id);
    const known = literals.indexOf(literal);
    if (known >= 0) return conclusions[known];
    const th = this.#conclude(literal, sequent);
    literals.push(literal);
    conclusions.push(th);
    return th;
  }

  #conclude(literal: Literal, sequent: Thm): Thm {
    this.#concluders[literal] ??= concluding(this.#circuit.wireOf(literal).term, !isNegative(literal));
    return this.#concluders[literal](sequent);
  }
}

/** Proves a circuit's output from a refutation of its clause form. */
export const replay = (circuit: Circuit, form: ClauseForm, refutation: Trace): Thm =>
  new Replay(circuit, form, refutation).run();
