import { ASSUME, concl, recordProofs, type Term, type Thm, uncounted } from "../../../kernel/index.js";

/** A theorem of the library, proved on first use. If its statement is known, that waits until a rule of it fires. */
export interface Law {
  (): Thm;
  readonly statement?: () => Term;
}

/** How a step of a proof is run. One that outlives the call is recorded, since a later call may be exported. */
type Manner = (step: () => Thm) => Thm;
const passing: Manner = (step) => step();
const forTheLibrary: Manner = (step) => uncounted(() => recordProofs(step));

/** A statement whose proof is made only if someone asks for it. Most rules never fire. */
export class Claim {
  readonly statement: Term;
  readonly #manner: Manner;
  readonly #premise: Claim | undefined;
  readonly #prove: (premise: Thm) => Thm;
  #theorem: Thm | undefined;

  private constructor(statement: Term, manner: Manner, prove: (premise: Thm) => Thm, premise?: Claim) {
    this.statement = statement;
    this.#manner = manner;
    this.#prove = prove;
    this.#premise = premise;
  }

  static assumed(statement: Term): Claim {
    return new Claim(statement, passing, () => ASSUME(statement));
  }

  /** A theorem that serves one call. */
  static of(th: Thm): Claim {
    return new Claim(concl(th), passing, () => th);
  }

  /** A theorem or a law that a set of rules keeps. */
  static kept(from: Thm | Law): Claim {
    if (typeof from !== "function") return new Claim(concl(from), recordProofs, () => from);
    return new Claim(from.statement?.() ?? concl(from()), forTheLibrary, () => from());
  }

  /** What `rule` derives from this. */
  gives(statement: Term, rule: (th: Thm) => Thm): Claim {
    return new Claim(statement, this.#manner, rule, this);
  }

  get isProved(): boolean {
    return this.#theorem !== undefined;
  }

  proof(): Thm {
    const unproved: Claim[] = [];
    let at: Claim | undefined = this;
    for (; at && !at.#theorem; at = at.#premise) unproved.push(at);
    let th = (at ? at.#theorem : undefined) as Thm;
    for (const claim of unproved.reverse()) {
      const premise = th;
      th = claim.#theorem = claim.#manner(() => claim.#prove(premise));
    }
    return th;
  }
}
