import type { Dialect } from "./namespace.js";

/** How tightly each construct binds. All infixes group to the right, but see `INVERSES`. */
export const Level = {
  bracket: 0,
  binder: 10,
  iff: 20,
  equation: 30,
  implication: 40,
  disjunction: 50,
  conjunction: 60,
  negation: 70,
  /** The second branch of a conditional, and the body of a `let`. */
  tail: 80,
  conditional: 90,
  pair: 100,
  relation: 110,
  sum: 120,
  product: 130,
  power: 140,
  infix: 150,
  annotation: 160,
  application: 170,
} as const;

/** The levels that differ between one way of reading a text and another. */
export interface Precedences {
  /** An infix that is not here has `Level.infix`. */
  readonly infixes: ReadonlyMap<string, number>;
  readonly conditional: number;
  readonly tail: number;
  /** Whether `f g x` is `f (g x)`. */
  readonly applyRight?: boolean;
}

const HOL88: Precedences = {
  infixes: new Map([
    ["=", Level.equation],
    ["==>", Level.implication],
    ["\\/", Level.disjunction],
    ["/\\", Level.conjunction],
    [",", Level.pair],
  ]),
  conditional: Level.conditional,
  tail: Level.tail,
};

const at = (level: number, names: string): [string, number][] => names.split(" ").map((name) => [name, level]);

const USUAL: Precedences = {
  ...HOL88,
  infixes: new Map([
    ...HOL88.infixes,
    ...at(Level.relation, "< <= > >="),
    ...at(Level.sum, "+ -"),
    ...at(Level.product, "* DIV MOD"),
    ...at(Level.power, "EXP"),
  ]),
};

export const PRECEDENCES: Readonly<Record<Dialect, Precedences>> = { hol88: HOL88, usual: USUAL };

/** A run of sums, or of products, with one of these in it groups to the left. */
export const INVERSES: ReadonlySet<string> = new Set(["-", "DIV", "MOD"]);

export const formsRuns = (level: number): boolean => level === Level.sum || level === Level.product;

/** What someone used to other notations may have meant by a text that is ill-typed in this one. */
export function otherReadings(): Precedences[] {
  const tightEquation = { infixes: new Map(USUAL.infixes).set("=", Level.relation - 1) };
  const looseConditional = { conditional: Level.equation + 2, tail: Level.equation + 1 };
  const changes = [tightEquation, looseConditional, { ...tightEquation, ...looseConditional }];
  return [...changes, { applyRight: true }].map((change) => ({ ...USUAL, ...change }));
}
