import { expect } from "vitest";
import { scopeOf } from "../../../src/base/syntax/scope.js";
import { ProofFailure } from "../../../src/kernel/index.js";
import { holNamespace } from "../../../src/math/theories/builtin.js";

/** Reads and prints as HOL88 does, so that results can be compared with its own. */
export const hol = scopeOf(holNamespace());

/** The failure that `fn` throws. */
export function failureOf(fn) {
  try {
    fn();
  } catch (error) {
    expect(error).toBeInstanceOf(ProofFailure);
    return error;
  }
  return expect.unreachable("expected a failure");
}
