import { type Recursion, recurse } from "../../base/support/recurse.js";
import { isAbs, isComb, variant } from "../../base/terms/terms.js";
import { ABS, type Binders, leftOf, REFL, rightOf, type Term, TRANS, varFreeIn } from "../../kernel/index.js";
import { joinApplication } from "../../rules/conv/congruence.js";
import { type Change, resultOf, UNCHANGED } from "../../rules/conv/conv.js";
import { ALPHA_CONV } from "../../rules/logic/equality.js";
import { Context } from "./context.js";

/** Whether a term has parts. */
export const isCompound = (t: Term): boolean => isComb(t) || isAbs(t);

/** One pass of a normalizer over a term, beneath binders too. Each shared part is visited once. */
export abstract class InsideOut {
  readonly #reserved: readonly Term[];
  readonly #context = new Context<Change>();

  /** The free variables of `reserved` are the normalizer's own, and must not be confused with a binder's. */
  constructor(reserved: readonly Term[]) {
    this.#reserved = reserved;
  }

  run(t: Term): Change {
    const change = recurse(this.visit(t));
    // A result may have been proved for an alpha-variant. This gives the left side its own names back.
    return change === UNCHANGED ? change : TRANS(REFL(t), change);
  }

  /** Normalizes an application. */
  protected abstract application(t: Term): Recursion<Change>;

  /** The binders round the part that is being visited. */
  protected get binders(): Binders | undefined {
    return this.#context.binders;
  }

  protected *visit(t: Term): Recursion<Change> {
    if (!isCompound(t)) return UNCHANGED;
    return (
      this.#context.recall(t) ?? this.#context.remember(t, yield isAbs(t) ? this.#abstraction(t) : this.application(t))
    );
  }

  /** Normalizes the function and the argument of an application. */
  protected *parts(t: Term): Recursion<Change> {
    return joinApplication(t, yield this.visit(leftOf(t)), yield this.visit(rightOf(t)));
  }

  *#abstraction(t: Term): Recursion<Change> {
    const v = leftOf(t);
    if (this.#reserved.some((u) => varFreeIn(v, u))) {
      const renaming = ALPHA_CONV(variant([t, ...this.#reserved], v), t);
      const change = yield this.#abstraction(resultOf(renaming, t));
      return change === UNCHANGED ? change : TRANS(change, ALPHA_CONV(v, resultOf(change, t)));
    }
    this.#context.enter(v);
    const body = yield this.visit(rightOf(t));
    this.#context.leave();
    return body === UNCHANGED ? body : ABS(v, body);
  }
}
