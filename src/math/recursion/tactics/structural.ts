import { wrongArgument } from "../../../base/control/arguments.js";
import { isVar } from "../../../base/terms/terms.js";
import { freesOfAll, vars } from "../../../base/terms/variables.js";
import { failure, instantiate, matchTypeInto, Term, type Type, typeOf } from "../../../kernel/index.js";
import { subst } from "../../../rules/conv/index.js";
import type { Subgoals, Tactic } from "../../../rules/tactics/goal.js";
import { ALL_TAC } from "../../../rules/tactics/index.js";
import type { Datatype, Family } from "../../define/knowledge.js";
import { variableFor } from "../../define/structural/family.js";
import { datatypeOf } from "../../standard/datatypes.js";
import { conjunctsOf, inductOn, subjectFor } from "./induction.js";
import { inductionOn } from "./nested.js";
import { andThen, type Opened, opened, standingFor, variableIn } from "./subject.js";

// Induction and cases on the values of any datatype.

function datatypeFor(t: Term, token: string): Datatype {
  const datatype = datatypeOf(typeOf(t));
  if (datatype) return datatype;
  throw failure(token)`${t} has the type ${typeOf(t)}, which is not a datatype`;
}

/** A family that has a member of its own for the type of each variable, and those members. */
function familyFor(variables: readonly Term[], token: string): [family: Family, members: number[]] {
  for (const { family } of variables.map((v) => datatypeFor(v, token))) {
    const members: number[] = [];
    for (const v of variables) {
      const fits = (type: Type, i: number): boolean =>
        !members.includes(i) && matchTypeInto(new Map(), type, typeOf(v));
      members.push(family.types.findIndex(fits));
    }
    if (!members.includes(-1)) return [family, members];
  }
  throw failure(token)`the variables must have different types, which were defined together or nest in each other`;
}

/** Structural induction on a variable of each conjunct. The `general` free variables are quantified in the hypotheses. */
export function inductOnVariables(wanted: readonly (Term | string)[], general: readonly Term[] = []): Tactic {
  const token = "INDUCT_ON_TAC";
  return (goal) => {
    const opens = conjunctsOf(goal, wanted.length, token).map(opened);
    const variables = opens.map((open, i) => variableIn(open, wanted[i], token));
    const [family, members] = familyFor(variables, token);
    const avoid = freesOfAll([goal.conclusion, ...goal.assumptions]).filter((v) => !variables.includes(v));
    const induction = family.types.length > 1 ? inductionOn(family, members, avoid) : family.induction();
    return inductOn(
      induction,
      opens.map((open, i) => subjectFor(open, i, [variables[i]], general)),
      token,
    );
  };
}

function checked(wanted: Term | string): Term | string {
  if (typeof wanted === "string" || wanted instanceof Term) return wanted;
  throw wrongArgument("a variable, or its name", wanted);
}

/**
 * Structural induction on a variable of any datatype, given as a term or by its name. It is free, or quantified at
 * the front of the goal. The hypotheses keep the goal's other quantifiers, and the assumptions that mention it.
 * ```
 *                        A ?- !xs ys. p
 * ============================================================  INDUCT_ON_TAC("xs")
 *  A ?- p[[]/xs]    A, !ys. p ?- p[h :: xs/xs]
 * ```
 * For mutual or nested types, the goal may be a conjunction, with a variable given for each conjunct.
 */
export const INDUCT_ON_TAC = (variable: Term | string, ...others: (Term | string)[]): Tactic =>
  inductOnVariables([variable, ...others].map(checked));

/**
 * A subgoal for each constructor that can make a value. A variable, which may be given by its name, is replaced
 * throughout the goal. Any other term is too, and its equation is assumed.
 * ```
 *                     A ?- p
 * ====================================================  CASES_ON_TAC("n")
 *  A[0/n] ?- p[0/n]    A[SUC n/n] ?- p[SUC n/n]
 * ```
 */
export function CASES_ON_TAC(value: Term | string): Tactic {
  const token = "CASES_ON_TAC";
  checked(value);
  function named({ step, fixed }: Opened, t: Term): [Subgoals, Term] {
    const meant = instantiate([], [...fixed], t);
    const [{ assumptions, conclusion }] = step.goals;
    const v = variableFor(typeOf(t), [conclusion, ...assumptions, meant].flatMap(vars));
    const put = (u: Term): Term => subst([[meant, v]], u);
    return [
      andThen(step, () =>
        standingFor([[v, meant]], { assumptions: assumptions.map(put), conclusion: put(conclusion) }),
      ),
      v,
    ];
  }
  return (goal) => {
    const open = opened(goal);
    const [step, v] =
      typeof value === "string" || isVar(value) ? [open.step, variableIn(open, value, token)] : named(open, value);
    const { induction, member } = datatypeFor(typeof value === "string" ? v : value, token);
    return inductOn(induction(), [{ step, member, variables: [v], general: [] }], token, () => ALL_TAC);
  };
}
