// A failure's token is the name that ML knows the function by, unless HOL88 gives it a longer one.

import type { BindingOptions } from "../../bindings/binding.js";
import { failWith, MlFailure } from "../../runtime/failure.js";

/** Fails with a token that says what is wrong, unless the condition holds. */
export function demand(condition: boolean, token: string): asserts condition {
  if (!condition) throw failWith(token);
}

/** Gives `token` to the library's failures. Those of `demand` keep their own. */
export const otherwise = (token: string): BindingOptions => ({
  fails: (failure) => (failure instanceof MlFailure ? failure.token : token),
});
