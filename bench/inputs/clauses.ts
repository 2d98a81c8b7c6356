/** Clauses as DIMACS has them: variables are numbered from 1, and a minus sign negates. */
export type Clauses = number[][];

const upTo = (n: number): number[] => Array.from({ length: n }, (_, i) => i);

/** Each pigeon is in some hole, and no two share one. */
export function pigeonhole(pigeons: number, holes: number): Clauses {
  const sits = (pigeon: number, hole: number): number => pigeon * holes + hole + 1;
  const housed = upTo(pigeons).map((pigeon) => upTo(holes).map((hole) => sits(pigeon, hole)));
  const alone = upTo(holes).flatMap((hole) =>
    upTo(pigeons).flatMap((a) => upTo(a).map((b) => [-sits(b, hole), -sits(a, hole)])),
  );
  return [...housed, ...alone];
}

/** Random 3-SAT at the density where it is hardest, and where about half of the instances have a model. */
export function random3Sat(variables: number, seed: number): Clauses {
  const random = (n: number): number => {
    seed = (seed * 48271) % 2147483647;
    return seed % n;
  };
  return upTo(Math.round(4.26 * variables)).map(() => {
    const chosen = new Set<number>();
    while (chosen.size < 3) chosen.add(1 + random(variables));
    return [...chosen].map((variable) => (random(2) === 0 ? variable : -variable));
  });
}

export function toDimacs(clauses: Clauses): string {
  const variables = clauses.flat().reduce((most, literal) => Math.max(most, Math.abs(literal)), 0);
  return `p cnf ${variables} ${clauses.length}\n${clauses.map((clause) => `${[...clause, 0].join(" ")}\n`).join("")}`;
}
