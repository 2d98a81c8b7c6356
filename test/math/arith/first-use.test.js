import { expect, it, vi } from "vitest";
import { checkText } from "../../exchange/article/support.js";
import { shared } from "../../support/needs.js";

/** The package as a new process would have it. */
async function cold() {
  vi.resetModules();
  return {
    ...(await import("../../../src/kernel/index.js")),
    ...(await import("../../../src/math/arith/prove.js")),
    ...(await import("../../../src/math/standard/scope.js")),
    ...(await import("../../../src/exchange/article/write.js")),
  };
}

/** Its proof has laws, a witness, congruence, a sign and splits. */
const GOAL = String.raw`(?k. y = 400 * k) /\ n - 1 > m ==> y MOD 4 = 0 /\ f (MAX m n) = f n /\ &m * y * y >= 0`;

it("goes on after an interruption at any point, of the lemmas, the search or the replay", async () => {
  const { ARITH_PROVE, aconv, concl, decideArithmetic, poll, standard, watching } = await cold();
  const goal = standard.parseTerm(GOAL);
  const stop = new Error("interrupted");

  /** Stops a call later each time, until it gets through. The watchers look at every 1024th poll. */
  function interruptions(call, stride) {
    for (let count = 0; ; count++) {
      let checks = -1;
      const interrupt = () => {
        if (checks++ === Math.floor((count * stride) / 1024)) throw stop;
      };
      try {
        watching(interrupt, () => {
          while (checks < 0) poll();
          for (let i = 1023 - ((count * stride) % 1024); i > 0; i--) poll();
          call();
        });
        return count;
      } catch (error) {
        expect(error).toBe(stop);
      }
    }
  }

  const prove = () => expect(aconv(concl(ARITH_PROVE(goal)), goal)).toBe(true);
  expect(interruptions(prove, 211)).toBeGreaterThan(20);
  const refutable = standard.parseTerm("f x = f y ==> x * y <> 6");
  expect(interruptions(() => expect(decideArithmetic(refutable).values).toBeDefined(), 53)).toBeGreaterThan(3);
  prove();
});

it.skipIf(!shared)("gives proofs that pass the separate checker", async () => {
  const { ARITH_PROVE, recordProofs, standard, writeArticle } = await cold();
  const theorem = recordProofs(() => ARITH_PROVE(standard.parseTerm(GOAL)));
  expect(checkText(writeArticle([theorem]))).toBe("1 theorems, 2 assumptions");
});
