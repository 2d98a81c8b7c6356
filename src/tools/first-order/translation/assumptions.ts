import { listMkAbs } from "../../../base/terms/terms.js";
import { ASSUME, mkEq, PROVE_HYP, REFL, type Term, type Thm } from "../../../kernel/index.js";
import { AP_THM, INST, RIGHT_BETA } from "../../../rules/logic/equality.js";

/** Something that a refutation may have as a hypothesis, once it has set `used`. */
export interface Assumption {
  used: boolean;
  readonly discharge: (th: Thm) => Thm;
}

/**
 * What clauses are proved from. Hypotheses that are small and closed cost little in each inference, and only those
 * that are used are ever proved. Each rests on earlier ones, so they are discharged from the last to the first.
 */
export class Assumptions {
  readonly #all: Assumption[] = [];

  /** The conclusion of the theorem that `prove` gives. */
  fact(prove: () => Thm): Assumption {
    return this.#add((th) => PROVE_HYP(prove(), th));
  }

  /** Defines the new variable `f`. The result proves `f x1 ... xn = body`, assuming the definition. */
  define(f: Term, parameters: readonly Term[], body: () => Term): () => Thm {
    let value: Term;
    let applied: Thm | undefined;
    const assumption = this.#add((th) => PROVE_HYP(REFL(value), INST([[f, value]], th)));
    return () => {
      value ??= listMkAbs(parameters, body());
      applied ??= parameters.reduce((th, v) => RIGHT_BETA(AP_THM(th, v)), ASSUME(mkEq(f, value)));
      assumption.used = true;
      return applied;
    };
  }

  discharge(th: Thm): Thm {
    return this.#all.reduceRight((result, { used, discharge }) => (used ? discharge(result) : result), th);
  }

  #add(discharge: Assumption["discharge"]): Assumption {
    const assumption = { used: false, discharge };
    this.#all.push(assumption);
    return assumption;
  }
}
