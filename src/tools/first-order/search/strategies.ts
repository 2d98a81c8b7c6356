import type { Selection } from "./selection.js";
import type { Shares } from "./waiting.js";

/** The choices that the calculus leaves open. */
export interface Strategy {
  readonly selection: Selection;
  readonly shares: Shares;
  /** The greatest symbols are the rarest, those with the most arguments, or those furthest from the goal. */
  readonly precedence: "rarity" | "arity" | "distance";
  /** Whether a symbol weighs one, or more the higher it stands. */
  readonly weights: "equal" | "ranked";
  /** Whether a function that an equation defines outweighs its definition, so that it is rewritten away. */
  readonly unfolds?: boolean;
  /** Whether all the problem's own clauses are taken before any others. */
  readonly inputFirst?: boolean;
  readonly predicatesFirst: boolean;
  /** The cost of a symbol of the goal, and of a variable, where any other symbol costs 10. */
  readonly goalCost: number;
  readonly variableCost: number;
  /** Leaves out the formulas that are more than this many steps from the goal, which is incomplete. */
  readonly reach?: number;
  /** Makes no inference between axioms, which is incomplete. */
  readonly supportOnly?: boolean;
}

/** The strategy that is tried first. It is complete. */
export const FIRST: Strategy = {
  selection: { merit: "ground", among: "ambiguous" },
  shares: { cost: 4, goal: 1, age: 1 },
  precedence: "rarity",
  weights: "equal",
  predicatesFirst: false,
  goalCost: 5,
  variableCost: 10,
};

/** The strategies that take turns after it. */
export const STRATEGIES: readonly Strategy[] = [FIRST];
