// A function from terms to theorems fails at most of the terms that a traversal gives it. So it is compiled
// to a body that returns its failure, as a miss, and throws only for a caller that needs that.

import { ProofFailure, REFL, type Term, type Thm } from "../../kernel/index.js";
import { type Conv, callPlain, isMiss, type Miss, ownStep, UNCHANGED, withStep } from "../../rules/conv/conv.js";

type Body = (t: Term) => Thm | Miss;
type Compiled = Conv & { body?: Body };

export function conversionOf(body: Body): Conv {
  const conv: Compiled = (t) => {
    const result = body(t);
    if (isMiss(result)) throw result();
    return result;
  };
  conv.body = body;
  return withStep(conv, (t) => callPlain(body, t));
}

/** `conv(t)`, with a miss in place of a throw where that can be had. */
export function callQuietly(conv: Compiled, t: Term): Thm | Miss {
  const outcome = (conv.body ?? ownStep(conv) ?? conv)(t);
  return outcome === UNCHANGED ? REFL(t) : outcome;
}

/** The miss of a call that is known to fail. The call is made only if its failure is wanted. */
export const missOf =
  <A>(fn: (argument: A) => unknown, argument: A): Miss =>
  () => {
    try {
      fn(argument);
    } catch (error) {
      if (error instanceof ProofFailure) return error;
      throw error;
    }
    throw new TypeError("a built-in function succeeded on a value that it does not apply to");
  };
