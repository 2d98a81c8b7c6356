import { ProofFailure, type Term } from "../../../kernel/index.js";
import { type Conv, conversion, isMiss, stepOf } from "../../../rules/conv/conv.js";
import type { Goal, Tactic } from "../../../rules/tactics/goal.js";
import type { Retoken } from "../../bindings/binding.js";
import { withToken } from "../../runtime/failure.js";

// Scripts trap failures by token, and some of HOL88's tokens are whole sentences that name the cause.

/** Runs `work`, giving any failure the token that `tokenFor` chooses. */
export function failingAs<T>(tokenFor: Retoken, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof ProofFailure ? withToken(error, tokenFor(error)) : error;
  }
}

/** The same conversion, with a token that depends on the term. Its failures still cost no `throw`. */
export function convFailingAs(tokenFor: (t: Term) => string, conv: Conv): Conv {
  const step = stepOf(conv);
  return conversion((t) => {
    const outcome = step(t);
    return isMiss(outcome) ? () => withToken(outcome(), tokenFor(t)) : outcome;
  });
}

/** The same tactic, with a token that depends on the goal. */
export const tacticFailingAs =
  (tokenFor: (goal: Goal) => string, tactic: Tactic): Tactic =>
  (goal) =>
    failingAs(
      () => tokenFor(goal),
      () => tactic(goal),
    );

/** Changes one token, and keeps the others, which come from a function that was passed in. */
export const replacing =
  (token: string, replacement: string): Retoken =>
  (failure) =>
    failure.token === token ? replacement : failure.token;

/** HOL88's way to say where a failure passed through. */
export const prefixed =
  (name: string): Retoken =>
  (failure) =>
    `${name} -- ${failure.token}`;
