import { match } from "../../base/terms/match.js";
import { lhs } from "../../base/terms/terms.js";
import { concl, failure, type Term, type Thm } from "../../kernel/index.js";
import { REWR_CONV } from "./rewrite-rule.js";
import { SUBS } from "./substitution.js";
import { findTerm } from "./subterms.js";

/** The first part of `t` that matches `pattern`, from the top down and from left to right. */
export function firstInstance(pattern: Term, t: Term): Term {
  const part = findTerm((u) => match(pattern, u) !== undefined, t);
  if (part) return part;
  throw failure("find_match")`no part of ${t} matches ${pattern}`;
}

/** Substitutes with the first instance of an equation whose left side occurs in `th`. */
export function SUBST_MATCH(equation: Thm, th: Thm): Thm {
  const instance = firstInstance(lhs(concl(equation)), concl(th));
  return SUBS([REWR_CONV(equation)(instance)], th);
}
