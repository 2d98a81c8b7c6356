import { concl, mkVar, rhs, typeOf } from "../../../src/index.js";

export const normalOf = (conv, t) => rhs(concl(conv(t)));

/** The generator of the benchmarks' workload. */
export function randomizer(seed = 1) {
  return (n) => {
    seed = (seed * 48271) % 2147483647;
    return seed % n;
  };
}

export const variables = (n, like, random) =>
  Array.from({ length: n }, () => mkVar(`x${random(Math.ceil(n / 2))}`, typeOf(like)));

/** Ways to group a list of operands. */
export const SHAPES = {
  left: (mk, items) => items.reduce((a, b) => mk(a, b)),
  right: (mk, items) => items.reduceRight((b, a) => mk(a, b)),
  random(mk, items, random) {
    if (items.length === 1) return items[0];
    const k = 1 + random(items.length - 1);
    return mk(SHAPES.random(mk, items.slice(0, k), random), SHAPES.random(mk, items.slice(k), random));
  },
};

export function shuffled(items, random) {
  return items
    .map((item) => [random(1000), item])
    .sort(([a], [b]) => a - b)
    .map(([, item]) => item);
}
