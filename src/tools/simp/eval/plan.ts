import { genvar, isConst, rhs } from "../../../base/terms/terms.js";
import {
  ASSUME,
  concl,
  mkEq,
  PROVE_HYP,
  partsOf,
  postOrder,
  REFL,
  type Term,
  type Thm,
  typeOf,
} from "../../../kernel/index.js";
import { type Change, chain } from "../../../rules/conv/conv.js";
import { INST } from "../../../rules/logic/equality.js";
import type { Program } from "./program.js";
import { walk } from "./walk.js";

/** Evaluate this, and put its value in the next slot. */
export type Call = { readonly call: Term };
/** If the slot holds `T` or `F`, go on with the plan that knows so. If not, `endless` says to unfold no further. */
export type Test = { readonly slot: number; readonly endless: boolean };

/**
 * One way through the right side of an equation: the calls that it makes, and one lemma that joins their values.
 * For `fib n` when `n < 2` is false, that is
 * ```
 * n < 2 = F, n - 1 = a, fib a = b, n - 2 = c, fib c = d |- fib n = b + d
 * ```
 * So unfolding costs one inference, and one more for each call. A call that gives the result, as `b + d` does,
 * is left in the lemma: it can run when the rest is forgotten, and a loop needs no memory.
 */
export interface Plan {
  /** The equation's variables, and then one for the value of each call. */
  readonly slots: readonly Term[];
  readonly steps: readonly (Call | Test)[];
  readonly lemma: Thm;
  readonly last: Term | undefined;
}

/** The plan for an equation, given `T` or `F` for some of the slots. Every other test is taken to be stuck. */
export function planOf(
  equation: Thm,
  variables: readonly Term[],
  decided: ReadonlyMap<number, Term>,
  program: Program,
): Plan {
  const slots = [...variables];
  const steps: (Call | Test)[] = [];
  const isGuarded = (t: Term): boolean => isConst(t) && (program.operationOf(t)?.isGuarded ?? false);

  function reduce(call: Term): Change {
    const value = genvar(typeOf(call));
    steps.push({ call });
    return ASSUME(mkEq(call, decided.get(slots.push(value) - 1) ?? value));
  }

  function stuck(test: Term, guarded: readonly Term[]): boolean {
    const endless = guarded.some((t) => postOrder(t, partsOf).some(isGuarded));
    steps.push({ slot: slots.indexOf(test), endless });
    return !endless;
  }

  const known = variables.flatMap((v, i) => (decided.has(i) ? [[v, decided.get(i) as Term] as const] : []));
  const start = known.length > 0 ? INST(known, equation) : equation;
  const lemma = chain(start, walk(rhs(concl(start)), program, { reduce, stuck })) as Thm;
  const [final, result] = [steps.at(-1), rhs(concl(lemma))];
  if (!final || !("call" in final) || result !== slots.at(-1)) return { slots, steps, lemma, last: undefined };
  return {
    slots: slots.slice(0, -1),
    steps: steps.slice(0, -1),
    lemma: PROVE_HYP(REFL(final.call), INST([[result, final.call]], lemma)),
    last: final.call,
  };
}
