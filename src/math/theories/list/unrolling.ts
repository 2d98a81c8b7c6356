// Evaluates a recursive function on a list that is written out in full, with no use of the JavaScript stack.

import { lemma } from "../../../base/control/lemma.js";
import { rand, rator, rhs, stripComb } from "../../../base/terms/terms.js";
import { concl, constantOf, failure, type Term, type Thm, TRANS } from "../../../kernel/index.js";
import { type Conv, REWR_CONV } from "../../../rules/conv/index.js";
import { AP_TERM } from "../../../rules/logic/equality.js";
import { CONJUNCTS } from "../../../rules/logic/propositional.js";
import { SPEC_ALL } from "../../../rules/logic/quantifiers.js";
import { functionScript } from "./functions.js";

const clausesOf = new WeakMap<() => Thm, () => Conv[]>();

/** Rewrites by the `index`th conjunct of a law, which is proved and taken apart only once, on first use. */
export function clause(law: () => Thm, index = 0): Conv {
  const clauses = clausesOf.get(law) ?? lemma(() => CONJUNCTS(SPEC_ALL(law())).map(REWR_CONV));
  clausesOf.set(law, clauses);
  return (t) => clauses()[index](t);
}

/** The arguments of `t`, which must be the built-in function `name` applied to `count` of them. */
export function argumentsOf(name: string, count: number, t: Term): Term[] {
  const [head, args] = stripComb(t);
  if (args.length === count && constantOf(head) === functionScript.constant(name)) return args;
  throw failure(`${name}_CONV`)`expected ${name} with ${count} arguments, and got ${t}`;
}

/** How to evaluate one recursive function. */
export interface Unrolling {
  /** Leaves the next call as the whole term, or as its last argument. */
  readonly step: Conv;
  readonly base: Conv;
  /** Simplifies a step's result once its call has been replaced, by the given theorem. */
  readonly after?: (call: Thm) => Conv;
}

/** Takes `count` steps from the call `t`, and then the base case. */
export function unroll(t: Term, count: number, { step, base, after }: Unrolling): Thm {
  const [head] = stripComb(t);
  const isCall = (u: Term): boolean => stripComb(u)[0] === head;
  const steps: Thm[] = [];
  while (steps.length < count) {
    const th = step(t);
    steps.push(th);
    t = isCall(rhs(concl(th))) ? rhs(concl(th)) : rand(rhs(concl(th)));
  }
  return steps.reduceRight((call, th) => {
    if (isCall(rhs(concl(th)))) return TRANS(th, call);
    const replaced = TRANS(th, AP_TERM(rator(rhs(concl(th))), call));
    return after ? TRANS(replaced, after(call)(rhs(concl(replaced)))) : replaced;
  }, base(t));
}
