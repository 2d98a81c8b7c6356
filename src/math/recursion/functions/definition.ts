// From equations to constants, theorems and what the tools know of them.

import { onFirstUse } from "../../../base/control/first-use.js";
import { componentsOf } from "../../../base/support/components.js";
import { isAbs, rhs } from "../../../base/terms/terms.js";
import { isFunType } from "../../../base/terms/types.js";
import {
  type Constant,
  concl,
  constantOf,
  frees,
  instantiate,
  mkComb,
  nameOf,
  recordProofs,
  type Term,
  type Thm,
  typeArgs,
  typeOf,
  typeVars,
  varFreeIn,
} from "../../../kernel/index.js";
import { instanceOf } from "../../../rules/logic/equality.js";
import { LIST_CONJ } from "../../../rules/logic/propositional.js";
import { GENL } from "../../../rules/logic/quantifiers.js";
import { type Definition, mkLazyDefinition } from "../../define/definition.js";
import { functions } from "../../define/knowledge.js";
import { GEN_BETA_CONV } from "../../theories/pair/conversions.js";
import { isPabs } from "../../theories/pair/syntax.js";
import { type Clause, type Remark, readClauses, type Show, Undefinable } from "./clauses.js";
import { descentOf } from "./descent.js";
import { groupOf } from "./group.js";
import { congruenceOf } from "./higher-order.js";
import { inductionOf } from "./induction.js";
import { type Matching, matchingOf, warningsOf } from "./matching.js";
import { asParameters, measuresFrom } from "./measures.js";
import { principles } from "./schemes.js";
import { solveByCases, solveByRecursion } from "./solution.js";
import { type Help, terminationOf } from "./termination.js";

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

function defineGroup(members: readonly Matching[], help: Help): Defined {
  const group = groupOf(members, congruenceOf);
  const recurs = members.some(({ cases }) =>
    cases.some(({ right }) => members.some(({ head }) => varFreeIn(head, right))),
  );
  if (recurs) checkRecursion(members);
  const descent = recurs ? descentOf(group, terminationOf(group, help)) : undefined;
  const solution = descent ? solveByRecursion(group, descent) : solveByCases(members[0]);
  const { constants } = solution;
  const equations = members.map(({ cases }) =>
    cases
      .filter(({ clauses }) => clauses.length > 0)
      .map((leaf) => GENL(leaf.variables, solution.equations.get(leaf) as Thm)),
  );
  const heads = members.map(({ head }) => head);
  const induction = onFirstUse(() => instanceOf(inductionOf(group, descent), heads, constants));
  return { constants, equations, induction, recurs };
}

function record({ constants, equations, induction, recurs }: Defined): void {
  const family = constants.map((constant) => constantOf(constant) as Constant);
  for (const [i, constant] of family.entries()) {
    functions.set(constant, { equations: () => equations[i], family, ...(recurs && { induction }) });
    principles.set(constant, induction);
  }
}

/** The user's measure, as a term about the parameters. */
function measureFor({ head, parameters }: Matching, clauses: readonly Clause[], measure: Term, show: Show): Term {
  const own = clauses.filter((clause) => clause.head === head);
  const places = own.flatMap(({ patterns }) => asParameters(patterns, parameters)).toReversed();
  let value = instantiate([], [...new Map(places)], measure);
  for (const parameter of parameters) {
    if (!isFunType(typeOf(value)) || typeArgs(typeOf(value))[0] !== typeOf(parameter)) break;
    value =
      isAbs(value) || isPabs(value) ? rhs(concl(GEN_BETA_CONV(mkComb(value, parameter)))) : mkComb(value, parameter);
  }
  const stray = frees(value).find((v) => !parameters.includes(v));
  if (!stray && measuresFrom(value).length > 0) return value;
  const reason = stray
    ? `the measure has \`${nameOf(stray)}\`, which is not a whole argument of \`${nameOf(head)}\``
    : `\`${show(measure)}\` is not a measure for \`${nameOf(head)}\``;
  throw new Undefinable({
    clause: own[0].index,
    reason,
    hint: "give a function from its arguments to a number, or to a tuple of them",
  });
}

/**
 * Defines the variables at the heads of some equations, or throws `Undefinable`. Functions that do not all call each
 * other are defined one circle at a time, so that a call out of a circle need not get smaller.
 */
export function defineFunctions(equations: readonly Term[], hints: Hints): [FunctionDefinition, warnings: Remark[]] {
  const { measures, lemmas, show } = hints;
  const clauses = readClauses(equations, show);
  const heads = [...new Set(clauses.map(({ head }) => head))];
  const clausesOf = (head: Term): Clause[] => clauses.filter((clause) => clause.head === head);
  const made = new Map<Term, Term>();
  const closed = (t: Term): Term => instantiate([], [...made], t);
  const remarks: Remark[] = [];
  const groups = componentsOf(heads, (head) => clausesOf(head).flatMap(({ right }) => frees(right))).map((circle) => {
    const own = circle.map((head) => clausesOf(head).map((clause) => ({ ...clause, right: closed(clause.right) })));
    const members = own.map((written) => matchingOf(written, heads));
    remarks.push(...members.flatMap((member, i) => warningsOf(member, own[i], show)));
    const given = new Map(
      members.map((member) => {
        const measure = measures.get(member.head);
        return [member, measure && measureFor(member, clauses, closed(measure), show)];
      }),
    );
    const defined = recordProofs(() =>
      defineGroup(members, { measureOf: (member) => given.get(member), lemmas, show }),
    );
    record(defined);
    for (const [i, head] of circle.entries()) made.set(head, defined.constants[i]);
    return defined;
  });
  remarks.sort((a, b) => a.clause - b.clause);
  return [definitionFrom(groups, heads.map(closed), remarks), remarks];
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
