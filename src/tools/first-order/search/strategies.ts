import type { InputClause } from "../problem.js";
import type { Selection } from "./selection.js";
import type { Shares } from "./waiting.js";

/** The choices that the calculus leaves open. */
export interface Strategy {
  readonly selection: Selection;
  readonly shares: Shares;
  /** The greatest symbols are the rarest, or those with the most arguments. */
  readonly precedence: "rarity" | "arity";
  /** Whether a symbol weighs one, or more the higher it stands. */
  readonly weights: "equal" | "ranked";
  /** Whether atoms are compared by their predicates before their weights. */
  readonly predicatesFirst: boolean;
  /** Whether a function that an equation defines outweighs its definition, so that it is rewritten away. */
  readonly unfolds: boolean;
  /** The cost of a symbol of the goal, and of a variable, where any other symbol costs 10. */
  readonly goalCost: number;
  readonly variableCost: number;
  /** Whether the problem's own clauses are all taken before any others. */
  readonly inputFirst: boolean;
  /** Leaves out the formulas that are more than this many steps from the goal, which is incomplete. */
  readonly reach?: number;
}

const BROAD: Strategy = {
  selection: { merit: "atoms", among: "ambiguous" },
  shares: { age: 2, goal: 1 },
  precedence: "rarity",
  weights: "equal",
  predicatesFirst: true,
  unfolds: true,
  goalCost: 10,
  variableCost: 20,
  inputFirst: false,
};

const DIRECTED: Strategy = { ...BROAD, shares: { cost: 10, goal: 2, age: 1 }, precedence: "arity", goalCost: 1 };

const NEAR: Strategy = { ...BROAD, weights: "ranked", inputFirst: true, reach: 2 };

/** Small clauses first, whatever the goal. */
const ALGEBRAIC: Strategy = {
  ...BROAD,
  selection: { merit: "ground", among: "maximal" },
  shares: { cost: 6, age: 1 },
  predicatesFirst: false,
  unfolds: false,
  variableCost: 7,
};

/** The strategies, in the order of their turns. They differ widely, since a proof that one finds is found soon. */
export const STRATEGIES: readonly Strategy[] = [
  BROAD,
  { ...DIRECTED, selection: { merit: "ground", among: "negative" }, weights: "ranked", predicatesFirst: false },
  { ...DIRECTED, selection: { merit: "quiet", among: "ambiguous" }, shares: { cost: 2, age: 1 }, goalCost: 2 },
  { ...NEAR, selection: { merit: "specific", among: "negative" }, shares: { age: 1, short: 1 }, variableCost: 10 },
  { ...DIRECTED, selection: { merit: "quiet", among: "maximal" }, shares: { age: 1, cost: 5 }, inputFirst: true },
  {
    ...NEAR,
    selection: { merit: "atoms", among: "negative" },
    shares: { age: 3, short: 1, goal: 1 },
    precedence: "arity",
    unfolds: false,
    goalCost: 5,
  },
  ALGEBRAIC,
  { ...DIRECTED, selection: { merit: "atoms", among: "negative" }, variableCost: 10, reach: 1 },
];

/** For equations alone, where there is no literal to select, and going by age drowns in large terms. */
const EQUATIONAL: readonly Strategy[] = [
  ALGEBRAIC,
  { ...ALGEBRAIC, precedence: "arity", unfolds: true, goalCost: 4, variableCost: 10 },
  { ...ALGEBRAIC, weights: "ranked", shares: { cost: 10, goal: 1, age: 1 }, variableCost: 5 },
];

/** The strategies that suit a problem. */
export const strategiesFor = (clauses: readonly InputClause[]): readonly Strategy[] =>
  clauses.every(({ literals }) => literals.length === 1 && literals[0].right) ? EQUATIONAL : STRATEGIES;
