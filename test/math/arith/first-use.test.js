import { expect, it } from "vitest";
import { writeArticle } from "../../../src/exchange/article/write.js";
import { aconv, concl, poll, recordProofs, watching } from "../../../src/kernel/index.js";
import { ARITH_PROVE, decideArithmetic } from "../../../src/math/arith/prove.js";
import { standard } from "../../../src/math/standard/scope.js";
import { checkText } from "../../exchange/article/support.js";
import { shared } from "../../support/needs.js";

/** Its proof has laws, a witness, congruence, a sign and splits. */
const goal = standard.term`(?k. y = 8 * k) /\ n > m ==> y MOD 4 = 0 /\ f (MAX m n) = f n /\ y * y >= 0`;

const POLLS_PER_CHECK = 1024;
const stop = new Error("interrupted");

/** Whether a call is still running at a given poll, where it is stopped. */
function isInterrupted(call, polls) {
  let checks = -1;
  const interrupt = () => {
    if (checks++ === Math.floor(polls / POLLS_PER_CHECK)) throw stop;
  };
  try {
    watching(interrupt, () => {
      while (checks < 0) poll();
      for (let i = (polls % POLLS_PER_CHECK) + 1; i < POLLS_PER_CHECK; i++) poll();
      call();
    });
    return false;
  } catch (error) {
    if (error !== stop) throw error;
    return true;
  }
}

/** Stops a call later each time, until it gets through. */
function interruptions(call) {
  let count = 0;
  while (isInterrupted(call, 2 * count ** 2)) count++;
  return count;
}

// This comes first, so that the lemmas are still to be proved.
it("goes on after an interruption of the lemmas, the search, the replay or the counterexample", () => {
  expect(interruptions(() => expect(aconv(concl(ARITH_PROVE(goal)), goal)).toBe(true))).toBeGreaterThan(20);
  const refutable = standard.term`f x = f y ==> x * y <> 6`;
  expect(interruptions(() => expect(decideArithmetic(refutable).values).toBeDefined())).toBeGreaterThan(10);
});

it.skipIf(!shared)("gives proofs that pass the separate checker", () => {
  expect(checkText(writeArticle([recordProofs(() => ARITH_PROVE(goal))]))).toBe("1 theorems, 2 assumptions");
});
