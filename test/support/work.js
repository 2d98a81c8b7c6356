import { watching } from "../../src/kernel/index.js";

/** The work that `job` does, in the units in which the watchers are called: about a thousand polls each. */
export function workOf(job) {
  let calls = 0;
  watching(() => calls++, job);
  return calls;
}

/** How much more work the job for four times the size does. Quadratic work gives 16. */
export function growthOf(jobOfSize, size) {
  const [small, large] = [size, 4 * size].map(jobOfSize).map(workOf);
  return large / small;
}
