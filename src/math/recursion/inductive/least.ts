import { onFirstUse } from "../../../base/control/first-use.js";
import { genvar, lhs, listMkAbs, listMkComb, rator, stripComb } from "../../../base/terms/terms.js";
import {
  ASSUME,
  concl,
  defineConst,
  EQ_MP,
  failure,
  nameOf,
  PROVE_HYP,
  SYM,
  type Term,
  type Thm,
  typeOf,
} from "../../../kernel/index.js";
import { destImp, listMkConj, listMkForall, mkImp, stripForall, T } from "../../../rules/logic/connectives.js";
import { INST, instanceOf, unfold } from "../../../rules/logic/equality.js";
import { CONJUNCTS, DISCH, MP, UNDISCH } from "../../../rules/logic/propositional.js";
import { GENL, SPECL } from "../../../rules/logic/quantifiers.js";
import { mkRule, type Rule } from "../../define/structural/family.js";
import { argumentsFor, type Obstacle, proveMonotone } from "./monotone.js";

// The least relations that are closed under some rules: what holds in every closed choice of relations.

/** Rules about some predicate variables. Their only other free variables are the parameters. */
export interface RuleSet {
  readonly predicates: readonly Term[];
  readonly parameters: readonly Term[];
  readonly rules: readonly Rule[];
}

/** New relations, and what can be proved of them. */
export interface Least {
  /** For each predicate, a constant of its name, applied to the parameters. */
  readonly relations: readonly Term[];
  /** The rule at a position, as `premise |- conclusion` about the relations. */
  readonly rule: (position: number) => Thm;
  /** `|- !xs. relation xs ==> property xs` for each relation, from the conjunction of the rules about the properties. */
  readonly within: (properties: readonly Term[], closed: Thm) => Thm[];
  /** `premise[from] |- premise[to]` for the rule at a position, given `|- !xs. from xs ==> to xs` for each predicate. */
  readonly weaken: (position: number, inclusions: readonly Thm[]) => Thm;
  /** Throws unless the rule at a position is monotone, as it must be for any of the above to be proved. */
  readonly check: (position: number) => void;
}

/** The `from` and `to` of `|- !xs. from xs ==> to xs`. */
function sidesOf(inclusion: Thm): Term[] {
  const [xs, implication] = stripForall(concl(inclusion));
  return destImp(implication).map((side) => xs.reduce((t) => rator(t), side));
}

const unexpected = (_: number, { relation }: Obstacle): Error =>
  failure("defineLeast")`a rule is not monotone in ${relation}`;

/** Defines the relations. Nothing is proved until it is asked for. */
export function defineLeast({ predicates, parameters, rules }: RuleSet, refuse = unexpected): Least {
  const [closed, variables] = [listMkConj(rules.map(mkRule)), [...parameters, ...predicates]];
  // A name for the rules keeps each step below independent of their number.
  const named = unfold(defineConst(`${nameOf(predicates[0])}_closed`, listMkAbs(variables, closed)), ...variables);
  const isClosed = lhs(concl(named));
  const definitions = predicates.map((predicate) => {
    const xs = argumentsFor(predicate);
    const body = listMkForall(predicates, mkImp(isClosed, listMkComb(predicate, xs)));
    const unfolded = unfold(
      defineConst(nameOf(predicate), listMkAbs([...parameters, ...xs], body)),
      ...parameters,
      ...xs,
    );
    return { xs, unfolded, atom: lhs(concl(unfolded)) };
  });
  const relations = definitions.map(({ xs, atom }) => xs.reduce((t) => rator(t), atom));

  const assumed = onFirstUse(() => CONJUNCTS(EQ_MP(named, ASSUME(isClosed))));
  const least = onFirstUse(() =>
    definitions.map(({ xs, unfolded, atom }) =>
      GENL(xs, DISCH(atom, UNDISCH(SPECL(predicates, EQ_MP(unfolded, ASSUME(atom)))))),
    ),
  );

  const larger = predicates.map((predicate) => genvar(typeOf(predicate)));
  const monotone = rules.map(({ premise = T }, i) =>
    onFirstUse(() => proveMonotone(premise, predicates, larger, (obstacle) => refuse(i, obstacle))),
  );

  function weaken(position: number, inclusions: readonly Thm[]): Thm {
    const sides = inclusions.map(sidesOf);
    const pairs = sides.flatMap(([from, to], i) => [[predicates[i], from] as const, [larger[i], to] as const]);
    return UNDISCH(inclusions.reduce((th, inclusion) => PROVE_HYP(inclusion, th), INST(pairs, monotone[position]())));
  }

  const proved = rules.map(({ variables, premise, conclusion }, i) =>
    onFirstUse(() => {
      const general = SPECL(variables, assumed()[i]);
      const holds = premise ? MP(general, weaken(i, least())) : general;
      const [predicate, args] = stripComb(conclusion);
      const { xs, unfolded } = definitions[predicates.indexOf(predicate)];
      return EQ_MP(SYM(instanceOf(unfolded, xs, args)), GENL(predicates, DISCH(isClosed, holds)));
    }),
  );

  return {
    relations,
    weaken,
    rule: (position) => proved[position](),
    check: (position) => void monotone[position](),
    within(properties, rulesHold) {
      const folded = EQ_MP(SYM(instanceOf(named, predicates, properties)), rulesHold);
      return least().map((th) => PROVE_HYP(folded, instanceOf(th, predicates, properties)));
    },
  };
}
