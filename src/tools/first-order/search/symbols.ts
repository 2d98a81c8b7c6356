import { forEachTree, type InputClause, type Tree } from "../problem.js";
import type { Strategy } from "./strategies.js";
import type { Measures } from "./terms.js";

const ORDINARY_COST = 10;

/** What a problem shows of one symbol. */
interface Usage {
  readonly symbol: number;
  readonly arity: number;
  count: number;
  inGoal: boolean;
}

function usagesIn(clauses: readonly InputClause[]): Usage[] {
  const usages = new Map<number, Usage>();
  for (const clause of clauses) {
    forEachTree(clause, ({ head, args }) => {
      if (head < 0) return;
      const usage = usages.get(head) ?? { symbol: head, arity: args.length, count: 0, inGoal: false };
      if (usage.count++ === 0) usages.set(head, usage);
      usage.inGoal ||= clause.origin.isGoal;
    });
  }
  return [...usages.values()];
}

const byRarity = (a: Usage, b: Usage): number => Math.sign(a.arity) - Math.sign(b.arity) || b.count - a.count;

const PRECEDENCES: Record<Strategy["precedence"], (a: Usage, b: Usage) => number> = {
  rarity: byRarity,
  arity: (a, b) => a.arity - b.arity || byRarity(a, b),
};

const MAX_WEIGHT = 40;

/** Whether `head = body` has the form `f x1 ... xn = t`, with no `f` in `t`. */
function isDefinition(head: Tree, body: Tree): boolean {
  const mentions = (t: Tree): boolean => t.head === head.head || t.args.some(mentions);
  const parameters = new Set(head.args.map((arg) => arg.head).filter((symbol) => symbol < 0));
  return head.head >= 0 && parameters.size === head.args.length && body.args.length > 0 && !mentions(body);
}

function outweighDefinitions(clauses: readonly InputClause[], weights: number[]): void {
  const weightOf = ({ head, args }: Tree): number => args.reduce((sum, arg) => sum + weightOf(arg), weights[head] ?? 1);
  const definitions = new Map<number, Tree>();
  for (const { literals } of clauses) {
    if (literals.length !== 1) continue;
    const [{ positive, left, right }] = literals;
    if (!positive || !right) continue;
    const [head, body] = isDefinition(left, right) ? [left, right] : [right, left];
    if (isDefinition(head, body) && !definitions.has(head.head)) definitions.set(head.head, body);
  }
  // A definition may use one that comes later.
  for (const [symbol, body] of [...definitions, ...definitions])
    weights[symbol] = Math.min(weightOf(body) + 1, MAX_WEIGHT);
}

/** The rank, the weight and the cost that a strategy gives to each symbol of a problem. */
export function rankSymbols(clauses: readonly InputClause[], strategy: Strategy): Measures & { ranks: number[] } {
  const usages = usagesIn(clauses).sort(PRECEDENCES[strategy.precedence]);
  const count = usages.reduce((most, { symbol }) => Math.max(most, symbol + 1), 0);
  const [ranks, weights, costs] = [0, 0, 0].map(() => new Array<number>(count).fill(0));
  for (const [rank, { symbol, arity, inGoal }] of usages.entries()) {
    ranks[symbol] = rank;
    weights[symbol] = strategy.weights === "ranked" && arity > 0 ? 1 + Math.floor((8 * rank) / usages.length) : 1;
    costs[symbol] = inGoal ? strategy.goalCost : ORDINARY_COST;
  }
  if (strategy.unfolds) outweighDefinitions(clauses, weights);
  return { ranks, weights, costs, variableCost: strategy.variableCost };
}
