import { checkedArray } from "../../base/control/arguments.js";
import { firstRepeat } from "../../base/support/lists.js";
import {
  concl,
  frees,
  hyp,
  nameOf,
  recordProofs,
  type Term,
  type Thm,
  type Type,
  typeOf,
  typeVars,
  typeVarsIn,
} from "../../kernel/index.js";
import { stripExists } from "../../rules/logic/connectives.js";
import { chooseAll, satisfied } from "./choice.js";
import { checkFixity, type Definition, mkDefinition, type NewConstant, nameAndFixity, refusal } from "./definition.js";

const SPECIFICATION = "newSpecification";

const badSpecification = (token: string) => refusal(SPECIFICATION, token);

const namesOf = (variables: readonly Term[]): string => variables.map((v) => nameOf(v)).join(" ");

/** The type variables in `t` that the type of `v` does not show. */
export function hiddenTypeVars(v: Term, t: Term): Type[] {
  const shown = typeVars(typeOf(v));
  return typeVarsIn(t).filter((type) => !shown.includes(type));
}

function checkClosed(th: Thm): void {
  if (hyp(th).length > 0) {
    const token = "no assumptions to theorem allowed in specifications";
    throw badSpecification(token)`expected a theorem with no hypotheses, and got ${th}`;
  }
  const free = frees(concl(th));
  if (free.length > 0) {
    const token = `${namesOf(free)} is (are) unbound variable(s) in specification`;
    throw badSpecification(token)`${free[0]} is free in ${th}`;
  }
}

function checkSpecified(v: Term, existence: Term): void {
  const hidden = hiddenTypeVars(v, existence);
  if (hidden.length === 0) return;
  const token = `${hidden.join(" ")} should occur in the type of ${nameOf(v)}`;
  throw badSpecification(token)`${hidden[0]} is in the theorem, but not in the type of ${v}`;
}

/**
 * Defines constants that have a property, from a theorem that some values have it.
 * ```
 *    |- ?x1 ... xn. p
 * ------------------------
 *  |- p[c1/x1, ..., cn/xn]
 * ```
 */
export function newSpecification(constants: readonly NewConstant[], existence: Thm): Definition {
  checkClosed(existence);
  const wanted = checkedArray(constants, "names").map(nameAndFixity);
  const [variables] = stripExists(concl(existence));
  if (variables.length < wanted.length) {
    const token = "too few existentially quantified variables";
    throw badSpecification(token)`there are more names than witnesses in ${existence}`;
  }
  const repeated = firstRepeat(wanted.map(([name]) => name));
  if (repeated !== undefined) {
    const token = `new_constant -- ${repeated} clashes with existing CONSTANT`;
    throw badSpecification(token)`the name ${repeated} is given twice`;
  }
  for (const [i, [, fixity]] of wanted.entries()) {
    checkSpecified(variables[i], concl(existence));
    checkFixity(variables[i], fixity, SPECIFICATION);
  }
  return recordProofs(() => {
    const definitions = chooseAll(wanted, concl(existence));
    return mkDefinition(satisfied(definitions, existence), {
      constants: definitions.map(({ constant }, i) => [constant, wanted[i][1]]),
    });
  });
}
