import { type Fixed, fixedBy, match } from "../../base/terms/match.js";
import { variant } from "../../base/terms/terms.js";
import {
  concl,
  failure,
  frees,
  hyp,
  INST_TY_TERM,
  instantiate,
  type Term,
  type Thm,
  varFreeIn,
} from "../../kernel/index.js";
import { destImpOrNeg, MP } from "./implication.js";
import { GENL, SPEC_ALL, specializeAll } from "./quantifiers.js";

/** What matching must leave alone if a theorem's hypotheses are to stay as they are. */
export const fixedIn = (th: Thm): Fixed | undefined => fixedBy(hyp(th));

/** Gives the instance of `th`, less its outer quantifiers, in which the chosen `part` is a given term. */
export function PART_MATCH(part: (conclusion: Term) => Term, th: Thm): (t: Term) => Thm {
  const open = SPEC_ALL(th);
  const pattern = part(concl(open));
  const fixed = fixedIn(open);
  return (t) => {
    const found = match(pattern, t, fixed);
    if (!found) throw failure("PART_MATCH")`${t} is no instance of ${pattern}`;
    return INST_TY_TERM(found.types, found.terms, open);
  };
}

/**
 * Modus ponens with matching. The quantified variables that matching does not settle stay quantified.
 * ```
 *  A |- !x y. p[x] ==> q[x, y]    B |- p[t]
 * ------------------------------------------
 *            A u B |- !y. q[t, y]
 * ```
 */
export function MATCH_MP(imp: Thm, th: Thm): Thm {
  const [quantified, open] = specializeAll(imp);
  const [antecedent, consequent] = destImpOrNeg(concl(open), "MATCH_MP");
  const fixed = fixedIn(open);
  const found = match(antecedent, concl(th), fixed);
  if (!found) throw failure("MATCH_MP")`${concl(th)} is no instance of ${antecedent}`;

  // The variables that stay must not be confused with those that the match brings in.
  const staying = frees(consequent).filter((v) => !varFreeIn(v, antecedent) && !fixed?.variables.has(v));
  const settled = frees(consequent).filter((v) => varFreeIn(v, antecedent));
  const avoid = [...hyp(imp), ...hyp(th), ...settled.map((v) => instantiate(found.types, found.terms, v))];
  const renamed = new Map<Term, [Term, Term]>();
  for (const v of staying) {
    const retyped = instantiate(found.types, [], v);
    const fresh = variant(avoid, retyped);
    renamed.set(v, [retyped, fresh]);
    avoid.push(fresh);
  }
  const result = MP(INST_TY_TERM(found.types, [...found.terms, ...renamed.values()], open), th);
  return GENL(
    [...new Set(quantified)].flatMap((v) => renamed.get(v)?.[1] ?? []),
    result,
  );
}
