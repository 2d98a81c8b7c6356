import { match } from "../../../base/terms/match.js";
import { destEq, isComb, isVar, rand } from "../../../base/terms/terms.js";
import { isEq, mkEq, SYM, sizeOf, type Term, type Thm } from "../../../kernel/index.js";
import { F, isNeg } from "../../../rules/logic/connectives.js";
import { GEN_ALL } from "../../../rules/logic/quantifiers.js";
import type { RuleSet } from "../../../tools/simp/rule-set.js";
import { type Schema, schemasOfLemma, theoremOfClause } from "./instances.js";
import { rewrites } from "./order.js";

/** A clause of a lemma, and how the search uses it. */
export interface Use {
  readonly lemma: Thm;
  readonly schema: Schema;
  /** An equation that only reorders is kept for last steps, as it would hide the patterns of definitions. */
  readonly as: "rule" | "reordering" | "instances";
}

const reorders = (a: Term, b: Term): boolean => isComb(a) && sizeOf(a) === sizeOf(b) && !!match(a, b) && !!match(b, a);

function useOf(lemma: Thm, schema: Schema): Use {
  const t = schema.claim.statement;
  if (!isEq(t)) return { lemma, schema, as: t === F || isVar(isNeg(t) ? rand(t) : t) ? "instances" : "rule" };
  const [left, right] = destEq(t);
  if (reorders(left, right)) return { lemma, schema, as: "reordering" };
  if (rewrites(left, right)) return { lemma, schema, as: "rule" };
  if (!rewrites(right, left)) return { lemma, schema, as: "instances" };
  return { lemma, schema: { ...schema, claim: schema.claim.gives(mkEq(right, left), SYM) }, as: "rule" };
}

/** The theorems that one search may use. It adds those that it proves. */
export class Lemmas {
  rules: RuleSet;
  readonly theorems: Thm[] = [];
  readonly uses: Use[] = [];

  constructor(rules: RuleSet) {
    this.rules = rules;
  }

  /** Adds a theorem that has no hypotheses. */
  add(lemma: Thm): void {
    const uses = schemasOfLemma(GEN_ALL(lemma)).map((schema) => useOf(lemma, schema));
    this.theorems.push(lemma);
    this.uses.push(...uses);
    const rules = uses.filter(({ as }) => as === "rule").map(({ schema }) => theoremOfClause(schema));
    if (rules.length > 0) this.rules = this.rules.extend(rules);
  }

  /** Whether a clause that came after the first `since` may apply to one of some terms. */
  hasNewsFor(targets: readonly Term[], since: number): boolean {
    return this.uses.slice(since).some(({ schema, as }) => {
      const t = schema.claim.statement;
      const patterns = as === "rule" ? [isEq(t) ? destEq(t)[0] : isNeg(t) ? rand(t) : t] : schema.triggers;
      return patterns.some((pattern) => targets.some((target) => match(pattern, target)));
    });
  }
}
