import type { Conv } from "../rules/conv/conv.js";
import { conjunctionOperator, disjunctionOperator } from "../tools/normalize/connectives.js";
import { type ACOperator, normalizer } from "../tools/normalize/normalizer.js";

const arithmetic = () => import("./arithmetic.js");

/** The operators that `holt norm` and the playground can sort. */
export const OPERATORS = new Map<string, () => Promise<ACOperator>>([
  ["/\\", async () => conjunctionOperator],
  ["\\/", async () => disjunctionOperator],
  ["+", async () => (await arithmetic()).addition()],
  ["*", async () => (await arithmetic()).multiplication()],
]);

export async function normalizerFor(names: ReadonlySet<string>): Promise<Conv> {
  const chosen = [...OPERATORS].filter(([name]) => names.has(name));
  return normalizer(await Promise.all(chosen.map(([, load]) => load())));
}
