/** The peers' source of random numbers, each below the bound that is asked for. */
export function randomSource(): (bound: number) => number {
  let seed = 1;
  return (bound) => {
    seed = (seed * 48271) % 2147483647;
    return seed % bound;
  };
}

/** The names of `count` variables, drawn from half as many. */
export function drawnNames(count: number): string[] {
  const random = randomSource();
  return Array.from({ length: count }, () => `x${random(count / 2)}`);
}
