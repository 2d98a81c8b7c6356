import { remembering } from "../../../base/support/remembering.js";
import { isAbs, rhs } from "../../../base/terms/terms.js";
import { isFunType } from "../../../base/terms/types.js";
import {
  aconv,
  concl,
  frees,
  instantiate,
  mkComb,
  nameOf,
  type Term,
  type Thm,
  typeArgs,
  typeOf,
} from "../../../kernel/index.js";
import { UNDISCH } from "../../../rules/logic/propositional.js";
import { GEN_BETA_CONV } from "../../theories/pair/conversions.js";
import { isPabs } from "../../theories/pair/syntax.js";
import { boundsIn } from "./bounds.js";
import { implying } from "./calls.js";
import { type Clause, type Show, Undefinable } from "./clauses.js";
import { doubt } from "./doubt.js";
import { edgesOf, type Group } from "./group.js";
import type { Matching } from "./matching.js";
import { arithmeticMeasures, asParameters, distinct, measuresFrom, operation } from "./measures.js";
import { type Comparer, methodOf, structuralMethods } from "./methods.js";
import { bySimplifying, bySplitting, type Facts, instancesIn } from "./obligations.js";
import { findOrder, type Method, type Order } from "./order.js";
import { byStructure, type Comparison } from "./structure.js";

/** What the user adds to the search. */
interface Help {
  /** For some functions, a measure of their parameters. */
  readonly measures: ReadonlyMap<Matching, Term>;
  readonly lemmas: readonly Thm[];
  readonly show: Show;
}

/** How many questions one definition may put to the simplifier and arithmetic. */
const MOST_QUESTIONS = 1_000;
/** How many variables may be split into cases, one after another. */
const DEEPEST_SPLIT = 2;

/** Compares by structure where that settles it, and otherwise asks `prove`. */
function comparerBy(prove: (formula: Term) => Thm | undefined): Comparer {
  let questions = 0;
  return (small, large, guards) => {
    const plain = byStructure(small, large, guards);
    if (plain?.strict || aconv(small, large)) return plain;
    const by = (op: "<" | "<="): Comparison | undefined => {
      const th = questions++ < MOST_QUESTIONS ? prove(implying(guards, operation(op, small, large))) : undefined;
      return th && { strict: op === "<", prove: () => guards.reduce((rest) => UNDISCH(rest), th) };
    };
    return by("<") ?? plain ?? by("<=");
  };
}

/** The search for an order, with each method in turn. Those that cost more are tried only if they are needed. */
export function terminationOf(group: Group, help: Help): Order {
  const edges = edgesOf(group);
  const given = remembering((member: Matching) => [help.measures.get(member) ?? []].flat().flatMap(measuresFrom));
  const measures = remembering((member: Matching) =>
    distinct([...given(member), ...arithmeticMeasures(member, edges)]),
  );
  const facts: Facts = (formula) => [...help.lemmas.flatMap((th) => instancesIn(formula, th)), ...boundsIn(formula)];
  const directly = comparerBy((formula) => bySimplifying(formula, () => []));
  const withLemmas = comparerBy((formula) => bySplitting(formula, facts, DEEPEST_SPLIT));
  const provers = [directly, withLemmas];
  const methods = [given, measures].flatMap((chosen) => provers.map((comparer) => methodOf(chosen, comparer)));
  const order = findOrder(group.members, edges, [...structuralMethods(), ...methods]);
  if (order.open.length === 0) return order;
  const tried = (member: Matching): Term[] => (given(member).length > 0 ? given(member) : measures(member));
  throw doubt(order.open, { ...(methods.at(-1) as Method), measures: tried }, help.measures.size > 0, help.show);
}

/** The user's measure, as a term about the parameters. */
export function measureFor({ head, parameters }: Matching, own: readonly Clause[], measure: Term, show: Show): Term {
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
