/** How tightly each construct binds. An infix groups to the right, but see `groupsLeft`. */
export const Level = {
  bracket: 0,
  binder: 10,
  /** In the standard notation a comma ends a conditional, and not the body of a binder. */
  component: 13,
  branch: 16,
  iff: 20,
  equation: 30,
  implication: 40,
  disjunction: 50,
  conjunction: 60,
  negation: 70,
  /** HOL88's second branch of a conditional, and body of a `let`. */
  tail: 80,
  conditional: 90,
  pair: 100,
  relation: 110,
  list: 115,
  sum: 120,
  product: 130,
  sign: 135,
  power: 140,
  infix: 150,
  cast: 155,
  annotation: 160,
  application: 170,
} as const;

/** The levels that differ between one way of reading a text and another. */
export interface Precedences {
  /** An infix that is not here has `Level.infix`. */
  readonly infixes: ReadonlyMap<string, number>;
  /** A run of sums, or of products, with one of these in it groups to the left. */
  readonly groupsLeft: ReadonlySet<string>;
  /** The arrow of `c => a | b`, if conditionals are written so. */
  readonly conditional?: number;
  readonly secondBranch: number;
  readonly letBody: number;
  /** Whether `f g x` is `f (g x)`. */
  readonly applyRight?: boolean;
}

/** Entries for a table of infixes. */
export const at = (level: number, names: string): [string, number][] => names.split(" ").map((name) => [name, level]);

export const CONNECTIVES: readonly [string, number][] = [
  ["==>", Level.implication],
  ["\\/", Level.disjunction],
  ["/\\", Level.conjunction],
];

export const ARITHMETIC: ReadonlyMap<string, number> = new Map([
  ...at(Level.relation, "< <= > >="),
  ...at(Level.sum, "+ -"),
  ...at(Level.product, "* DIV MOD"),
  ...at(Level.power, "EXP"),
]);

export const formsRuns = (level: number): boolean => level === Level.sum || level === Level.product;
