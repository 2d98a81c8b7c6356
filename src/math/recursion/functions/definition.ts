import { onFirstUse } from "../../../base/control/first-use.js";
import { componentsOf } from "../../../base/support/components.js";
import {
  type Constant,
  constantOf,
  frees,
  instantiate,
  nameOf,
  recordProofs,
  type Term,
  type Thm,
  typeOf,
  typeVars,
  varFreeIn,
} from "../../../kernel/index.js";
import { instanceOf } from "../../../rules/logic/equality.js";
import { LIST_CONJ } from "../../../rules/logic/propositional.js";
import { GENL } from "../../../rules/logic/quantifiers.js";
import { type Definition, mkLazyDefinition } from "../../define/definition.js";
import { functions } from "../../define/knowledge.js";
import { type Clause, type Remark, readClauses, type Show, Undefinable } from "./clauses.js";
import { descentOf } from "./descent.js";
import { groupOf } from "./group.js";
import { congruenceOf } from "./higher-order.js";
import { inductionOf } from "./induction.js";
import { type Matching, matchingOf, warningsOf } from "./matching.js";
import { principles } from "./schemes.js";
import { solveByCases, solveByRecursion } from "./solution.js";
import { measureFor, terminationOf } from "./termination.js";

/** What `define` makes. Its `theorem` is the conjunction of the equations. */
export interface FunctionDefinition extends Definition {
  /** `|- !x y. f p q = t`, with patterns that do not overlap. */
  readonly equations: readonly Thm[];
  /** A case for each equation, and a hypothesis for each recursive call. It is proved when first read. */
  readonly induction: Thm;
  /** About missing cases, and equations that are never reached. */
  readonly warnings: readonly string[];
}

/** What the user adds to the equations. */
export interface Hints {
  /** A function of the arguments of `head`, or a term about the variables that stand for them. */
  readonly measures: ReadonlyMap<Term, Term>;
  readonly lemmas: readonly Thm[];
  readonly show: Show;
}

interface Defined {
  readonly constants: readonly Term[];
  readonly equations: readonly (readonly Thm[])[];
  readonly induction: () => Thm;
  readonly recurs: boolean;
  readonly warnings: readonly Remark[];
}

function checkRecursion(members: readonly Matching[]): void {
  const types = members.flatMap(({ head }) => typeVars(typeOf(head)));
  for (const { head, parameters, cases } of members) {
    const [name, clause] = [nameOf(head), cases.flatMap(({ clauses }) => clauses)[0].index];
    if (parameters.length === 0) {
      throw new Undefinable({
        clause,
        reason: `\`${name}\` is defined by itself, and has no argument to get smaller`,
        hint: "write its arguments on the left of `=`",
      });
    }
    if (types.some((type) => !typeVars(typeOf(head)).includes(type))) {
      throw new Undefinable({
        clause,
        reason: `\`${name}\` calls a function at a type that its own type does not fix`,
        hint: "annotate the type of that call",
      });
    }
  }
}

/** Defines one circle of functions, given the clauses of each. `heads` are the functions of all the circles. */
function defineGroup(written: readonly (readonly Clause[])[], heads: readonly Term[], hints: Hints): Defined {
  const members = written.map((clauses) => matchingOf(clauses, heads));
  const measures = new Map(
    members.flatMap((member, i) => {
      const measure = hints.measures.get(member.head);
      return measure ? [[member, measureFor(member, written[i], measure, hints.show)]] : [];
    }),
  );
  const group = groupOf(members, congruenceOf);
  const [{ head, cases }] = members;
  const recurs = members.length > 1 || cases.some(({ right }) => varFreeIn(head, right));
  if (recurs) checkRecursion(members);
  const descent = recurs ? descentOf(group, terminationOf(group, { ...hints, measures })) : undefined;
  const solution = descent ? solveByRecursion(group, descent) : solveByCases(members[0]);
  const { constants } = solution;
  const equations = members.map(({ cases }) =>
    cases
      .filter(({ clauses }) => clauses.length > 0)
      .map((leaf) => GENL(leaf.variables, solution.equations.get(leaf) as Thm)),
  );
  const variables = members.map(({ head }) => head);
  const induction = onFirstUse(() => instanceOf(inductionOf(group, descent), variables, constants));
  const warnings = members.flatMap((member, i) => warningsOf(member, written[i], hints.show));
  return { constants, equations, induction, recurs, warnings };
}

function record({ constants, equations, induction, recurs }: Defined): void {
  const family = constants.map((constant) => constantOf(constant) as Constant);
  for (const [i, constant] of family.entries()) {
    functions.set(constant, { equations: () => equations[i], family, ...(recurs && { induction }) });
    principles.set(constant, induction);
  }
}

/**
 * Defines the variables at the heads of some equations, or throws `Undefinable`. Functions that do not all call each
 * other are defined one circle at a time, so that a call out of a circle need not get smaller.
 */
export function defineFunctions(equations: readonly Term[], hints: Hints): [FunctionDefinition, warnings: Remark[]] {
  const clauses = readClauses(equations, hints.show);
  const heads = [...new Set(clauses.map(({ head }) => head))];
  const clausesOf = (head: Term): Clause[] => clauses.filter((clause) => clause.head === head);
  const made = new Map<Term, Term>();
  const closed = (t: Term): Term => instantiate([], [...made], t);
  const groups = componentsOf(heads, (head) => clausesOf(head).flatMap(({ right }) => frees(right))).map((circle) => {
    const own = circle.map((head) => clausesOf(head).map((clause) => ({ ...clause, right: closed(clause.right) })));
    const measures = new Map([...hints.measures].map(([head, measure]) => [head, closed(measure)]));
    const defined = recordProofs(() => defineGroup(own, heads, { ...hints, measures }));
    record(defined);
    for (const [i, head] of circle.entries()) made.set(head, defined.constants[i]);
    return defined;
  });
  const warnings = groups.flatMap((group) => group.warnings).sort((a, b) => a.clause - b.clause);
  return [definitionFrom(groups, heads.map(closed), warnings), warnings];
}

function definitionFrom(
  groups: readonly Defined[],
  constants: readonly Term[],
  remarks: readonly Remark[],
): FunctionDefinition {
  const byConstant = new Map(
    groups.flatMap((group) => group.constants.map((c, i) => [c, group.equations[i]] as const)),
  );
  const equations = Object.freeze(constants.flatMap((c) => byConstant.get(c) ?? []));
  const recursive = groups.filter(({ recurs }) => recurs);
  const induction = onFirstUse(() =>
    LIST_CONJ((recursive.length > 0 ? recursive : groups).map((group) => group.induction())),
  );
  const theorem = recordProofs(() => LIST_CONJ(equations));
  const warnings = Object.freeze(remarks.map(({ reason }) => reason));
  const parts = { theorem: () => theorem, equations: () => equations, induction, warnings: () => warnings };
  return mkLazyDefinition(parts, { constants: constants.map((c) => [constantOf(c) as Constant]) });
}
