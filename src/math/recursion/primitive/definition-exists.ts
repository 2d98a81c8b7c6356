import { concl, mkConst, mkVar, type Term, type Thm } from "../../../kernel/index.js";
import { subst } from "../../../rules/conv/index.js";
import { mkExists } from "../../../rules/logic/connectives.js";
import { EXISTS } from "../../../rules/logic/quantifiers.js";
import { newDefinition } from "./new-definition.js";

/** `|- ?f. !x1 ... xn. f x1 ... xn = t`. The witness is a constant so defined, to which no name refers. */
export function DEF_EXISTS_RULE(equation: Term): Thm {
  const { theorem, constants } = newDefinition(equation);
  const [constant] = constants;
  const [witness, f] = [mkConst(constant), mkVar(constant.name, constant.type)];
  return EXISTS(mkExists(f, subst([[witness, f]], concl(theorem))), witness, theorem);
}
