import { expectingFailure, ProofFailure, poll } from "../../kernel/index.js";

/** The result of `fn(argument)`, or `undefined` if it throws a `ProofFailure`. Every other error passes. */
export function attempt<R>(fn: () => R): R | undefined;
export function attempt<A, R>(fn: (argument: A) => R, argument: A): R | undefined;
export function attempt<A, R>(fn: (argument: A) => R, argument?: A): R | undefined {
  // A search that fails again and again makes no inference, and must still be stoppable.
  poll();
  try {
    return expectingFailure(fn, argument as A);
  } catch (error) {
    if (error instanceof ProofFailure) return undefined;
    throw error;
  }
}
