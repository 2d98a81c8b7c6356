import type { Conv } from "../rules/conv/conv.js";
import { AND } from "../rules/logic/connectives.js";
import { CONJ_NORM_CONV } from "../tools/normalize/connectives.js";
import { type Arrange, normalizer } from "../tools/normalize/normalizer.js";
import { normalizeByRewriting } from "./methods/rewrite.js";
import { normalizeByRules } from "./methods/rule.js";
import { normalizeByTactic } from "./methods/tactic.js";
import { normalizeByTautology } from "./methods/taut.js";

/** Applies a method for one conjunction to each conjunction in a term, inner ones first. */
function everywhere(method: Conv): Conv {
  const arrange: Arrange = (graph) => method(graph.terms[graph.root]);
  return normalizer([{ at: (op) => (op === AND ? arrange : undefined), reserved: [] }]);
}

/** Five ways to normalize conjunctions, in the order in which the tutorial comes to them. */
export const METHODS = {
  rewrite: everywhere(normalizeByRewriting),
  taut: everywhere(normalizeByTautology),
  tactic: everywhere(normalizeByTactic),
  rule: everywhere(normalizeByRules),
  fast: CONJ_NORM_CONV,
} as const satisfies Record<string, Conv>;
