import { type Constant, equality, mkComb, mkConst } from "../../../kernel/index.js";
import * as clauses from "../../../rules/logic/clauses.js";
import {
  conditional,
  conjunction,
  disjunction,
  existential,
  implication,
  negation,
  P,
  universal,
} from "../../../rules/logic/connectives.js";
import { library, type RuleSet, ruleSet } from "../rule-set.js";
import { indexOf, type SimpRule } from "../rules/rule-index.js";
import { byCases } from "./by-cases.js";
import { EXISTS_POINT_CONV, FORALL_POINT_CONV } from "./one-point.js";

function rulesAbout(constant: Constant): SimpRule[] | undefined {
  const name = "the one-point rule";
  switch (constant) {
    case equality:
      return [clauses.REFL_CLAUSE, clauses.EQ_CLAUSES];
    case negation.constant:
      return [clauses.NOT_CLAUSES, byCases`((~p = ~q) = (p = q)) /\ ~(p = ~p)`];
    case conjunction.constant:
      return [clauses.AND_CLAUSES, { congruence: byCases`(p = a) ==> (a ==> (q = b)) ==> (p /\ q = a /\ b)` }];
    case disjunction.constant:
      return [clauses.OR_CLAUSES, { congruence: byCases`(p = a) ==> (~a ==> (q = b)) ==> (p \/ q = a \/ b)` }];
    case implication.constant:
      return [clauses.IMP_CLAUSES, { congruence: byCases`(p = a) ==> (a ==> (q = b)) ==> (p ==> q = a ==> b)` }];
    case conditional.constant:
      return [
        clauses.COND_CLAUSES,
        byCases`(p => x | x) = x:*`,
        byCases`((p => T | q) = p \/ q) /\ ((p => F | q) = ~p /\ q)`,
        byCases`((p => q | T) = p ==> q) /\ ((p => q | F) = p /\ q)`,
        { congruence: byCases`(p = q) ==> (q ==> (x = u)) ==> (~q ==> (y = v)) ==> ((p => x | y) = (q => u | v:*))` },
      ];
    case universal.constant:
      return [clauses.FORALL_SIMP, { name, pattern: mkComb(mkConst(constant), P), conv: FORALL_POINT_CONV }];
    case existential.constant:
      return [clauses.EXISTS_SIMP, { name, pattern: mkComb(mkConst(constant), P), conv: EXISTS_POINT_CONV }];
    default:
      return undefined;
  }
}

/** The rules of logic alone: the connectives, conditionals and quantifiers, and the contexts that they give. */
export const logicRules: RuleSet = ruleSet(() => ({
  given: indexOf([], "given"),
  libraries: [library(rulesAbout)],
  solver: undefined,
  values: undefined,
}));
