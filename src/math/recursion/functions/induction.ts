// A function's own principle of induction: a case for each equation, with a hypothesis for each call.

import { TermMap } from "../../../base/terms/term-map.js";
import { genvar, listMkComb, mkBinary, rand } from "../../../base/terms/terms.js";
import { namedApart } from "../../../base/terms/variables.js";
import {
  ASSUME,
  aconv,
  boolType,
  concl,
  EQ_MP,
  hyp,
  mkComb,
  mkVar,
  PROVE_HYP,
  SYM,
  type Term,
  type Thm,
  typeOf,
  varFreeIn,
} from "../../../kernel/index.js";
import { listMkConj, listMkForall, mkForall, mkImp } from "../../../rules/logic/connectives.js";
import { instanceOf } from "../../../rules/logic/equality.js";
import { CONJ_PAIR, DISCH, LIST_CONJ, MP } from "../../../rules/logic/propositional.js";
import { GEN, GENL, ISPEC, SPEC, SPECL } from "../../../rules/logic/quantifiers.js";
import { initialOf } from "../../define/structural/names.js";
import { curriedType } from "../../define/structural/recursion-theorem.js";
import { WF } from "../../theories/arithmetic/well-founded.js";
import { implying } from "./calls.js";
import { byCases } from "./cases.js";
import type { Descent } from "./descent.js";
import { type Body, type Edge, edgesOf, type Group } from "./group.js";
import { type Case, inPlaces, type Matching } from "./matching.js";
import { variablesOf } from "./patterns.js";

/** A property for each function, named apart from the variables of the cases. */
function propertiesOf(group: Group): Term[] {
  const { members, bodies } = group;
  const taken = [
    ...[...bodies.keys()].flatMap(({ variables }) => variables),
    ...edgesOf(group).flatMap(({ bound }) => bound),
  ];
  const properties = members.map(({ parameters }, i) =>
    mkVar(members.length === 1 ? "P" : `P${i + 1}`, curriedType(parameters.map(typeOf), boolType)),
  );
  return namedApart([...taken, ...members.map(({ head }) => head)], properties);
}

/** The calls, each once, and with only the guards that are needed to show that it goes down. */
function hypothesesFor(edges: readonly Edge[], descent: Descent): (Edge & { goesDown: Thm })[] {
  const seen = new TermMap<true>();
  return edges.flatMap((edge) => {
    const goesDown = descent.goesDown(edge);
    const guards = edge.guards.filter((guard) => hyp(goesDown).some((used) => aconv(used, guard)));
    const claim = implying(guards, concl(goesDown));
    const bound = edge.bound.filter((v) => varFreeIn(v, claim));
    const key = listMkForall(bound, claim);
    return !seen.get(key) && seen.set(key, true) ? [{ ...edge, bound, guards, goesDown }] : [];
  });
}

/** `!bound. guards ==> P args`, from a proof of `P args` that may assume the guards. */
function hypothesis({ bound, guards }: Edge, th: Thm): Thm {
  if (guards.length === 0) return GENL(bound, th);
  const all = listMkConj(guards);
  return GENL(
    bound,
    DISCH(
      all,
      partsOfConjunction(guards.length, ASSUME(all)).reduce((result, guard) => PROVE_HYP(guard, result), th),
    ),
  );
}

/** The operands of a conjunction of `count` terms, which may be conjunctions themselves. */
export function partsOfConjunction(count: number, th: Thm): Thm[] {
  const parts = [th];
  while (parts.length < count) parts.push(...CONJ_PAIR(parts.pop() as Thm));
  return parts;
}

/** The parameters, each named as a variable of its type in the patterns for it. */
export function namedParameters({ parameters, cases }: Matching, properties: readonly Term[]): Term[] {
  const nameAt = (i: number): Term | undefined =>
    cases.flatMap(({ patterns }) => variablesOf(patterns[i])).find((v) => typeOf(v) === typeOf(parameters[i]));
  return namedApart(
    properties,
    parameters.map((v, i) => nameAt(i) ?? mkVar(initialOf(typeOf(v)), typeOf(v))),
  );
}

/**
 * `|- !P1 ... Pk. (!xs. hypotheses ==> Pi patterns) /\ ... ==> (!xs. P1 xs) /\ ... /\ (!xs. Pk xs)`.
 * The guards speak of the functions as variables. With no descent, the group makes no calls.
 */
export function inductionOf(group: Group, descent: Descent | undefined): Thm {
  const { members, bodies } = group;
  const properties = propertiesOf(group);
  const holds = (head: Term, args: readonly Term[]): Term =>
    listMkComb(properties[members.findIndex((member) => member.head === head)], args);
  const premises = [...bodies].map(([{ head, patterns, variables }, { edges }]) => {
    const assumed = (descent ? hypothesesFor(edges, descent) : []).map(({ callee, args, bound, guards }) =>
      listMkForall(bound, guards.length > 0 ? mkImp(listMkConj(guards), holds(callee, args)) : holds(callee, args)),
    );
    const claim = holds(head, patterns);
    return listMkForall(variables, assumed.length > 0 ? mkImp(listMkConj(assumed), claim) : claim);
  });
  const all = listMkConj(premises);
  const given = partsOfConjunction(premises.length, ASSUME(all));
  const steps = new Map([...bodies.keys()].map((leaf, i) => [leaf, SPECL(leaf.variables, given[i])]));
  const claims = members.map(({ head, parameters }) => holds(head, parameters));
  const proofs = descent
    ? alongDescent(group, descent, claims, steps)
    : members.map(({ tree }, i) => byCases(tree, claims[i], (leaf) => inPlaces(leaf, steps.get(leaf) as Thm)));
  const conclusions = members.map((member, i) => {
    const variables = namedParameters(member, properties);
    return GENL(variables, instanceOf(proofs[i], member.parameters, variables));
  });
  return GENL(properties, DISCH(all, LIST_CONJ(conclusions)));
}

/** Proves each member's claim about its parameters, by well-founded induction on one property of the whole domain. */
function alongDescent(
  { members, bodies }: Group,
  descent: Descent,
  claims: readonly Term[],
  steps: ReadonlyMap<Case, Thm>,
): Thm[] {
  const { domain, wellFounded } = descent;
  const whole = domain.joined((member) => claims[members.indexOf(member)]);
  const [x, y, relation] = [domain.variable, genvar(typeOf(domain.variable)), rand(concl(wellFounded))];
  const holdsBelow = (point: Term): Term => mkForall(y, mkImp(mkBinary(relation, y, point), mkComb(whole.function, y)));
  const atCase = (leaf: Case): Thm => {
    const member = members.find(({ head }) => head === leaf.head) as Matching;
    const below = holdsBelow(domain.point(member, leaf.patterns));
    const hypotheses = hypothesesFor((bodies.get(leaf) as Body).edges, descent).map((edge) => {
      const th = MP(SPEC(domain.point(edge.target, edge.args), ASSUME(below)), edge.goesDown);
      return hypothesis(edge, EQ_MP(whole.at(edge.target, edge.args), th));
    });
    const step = steps.get(leaf) as Thm;
    const claim = hypotheses.length > 0 ? MP(step, LIST_CONJ(hypotheses)) : step;
    return inPlaces(leaf, DISCH(below, EQ_MP(SYM(whole.at(member, leaf.patterns)), claim)));
  };
  const step = byCases(
    domain.tree(({ tree }) => tree),
    mkImp(holdsBelow(x), mkComb(whole.function, x)),
    atCase,
  );
  const everywhere = MP(SPEC(whole.function, EQ_MP(ISPEC(relation, WF()), wellFounded)), GEN(x, step));
  return members.map((member) =>
    EQ_MP(whole.at(member, member.parameters), SPEC(domain.point(member, member.parameters), everywhere)),
  );
}
