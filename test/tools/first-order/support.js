/** Gives `random(n)`, a whole number below `n`. */
export function seeded(seed) {
  return (n) => {
    seed = (seed * 48271) % 2147483647;
    return seed % n;
  };
}

/** The text of a small TPTP problem, with so few symbols that about half are theorems. */
export function randomProblem(random) {
  const pick = (...choices) => choices[random(choices.length)];
  const term = (depth, bound) => {
    const sub = () => term(depth - 1, bound);
    if (depth === 0 || random(3) > 0) return pick("a", "b", ...bound, ...bound, ...bound);
    return random(3) > 0 ? `f(${sub()})` : `g(${sub()}, ${sub()})`;
  };
  const formula = (depth, bound) => {
    const [t, sub] = [() => term(2, bound), () => formula(depth - 1, bound)];
    if (depth === 0)
      return pick("", "~ ") + pick(`p(${t()})`, `r(${t()}, ${t()})`, `${t()} = ${t()}`, `${t()} = ${t()}`);
    if (bound.length > 0 && random(3) > 0)
      return `(${sub()} ${pick("&", "|", "|", "=>", "<=", "<=>", "<~>", "~|", "~&")} ${sub()})`;
    const v = pick("X", "Y", "Z");
    return `${pick("!", "!", "?")} [${v}] : (${formula(depth - 1, [...bound, v])})`;
  };
  const axioms = Array.from({ length: 2 + random(3) }, (_, i) => `fof(a${i}, axiom, ${formula(2 + random(2), [])}).\n`);
  return `${axioms.join("")}fof(goal, conjecture, ${formula(3, [])}).\n`;
}
