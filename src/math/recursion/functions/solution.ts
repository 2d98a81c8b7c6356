// Makes the constants, and proves their equations.

import { genvar, lhs, listMkAbs, listMkComb, mkBinary, rand } from "../../../base/terms/terms.js";
import {
  ASSUME,
  BETA_CONV,
  concl,
  defineConst,
  leftOf,
  MK_COMB,
  mkAbs,
  mkComb,
  mkConst,
  mkEq,
  mkFunType,
  nameOf,
  PROVE_HYP,
  REFL,
  SYM,
  type Term,
  type Thm,
  TRANS,
  typeOf,
} from "../../../kernel/index.js";
import { mkForall, mkImp } from "../../../rules/logic/connectives.js";
import { AP_THM, instanceOf, RIGHT_BETA, unfold } from "../../../rules/logic/equality.js";
import { DISCH, MP, UNDISCH } from "../../../rules/logic/propositional.js";
import { GENL, ISPECL, SPEC } from "../../../rules/logic/quantifiers.js";
import { chooseAll, satisfied } from "../../define/choice.js";
import { recursionTheorem } from "../../theories/arithmetic/well-founded.js";
import { wherever } from "./calls.js";
import { byCases, selected, selection, type Tree } from "./cases.js";
import type { Descent } from "./descent.js";
import { type Domain, Sum } from "./encoding.js";
import type { Body, Edge, Group } from "./group.js";
import { type Case, inPlaces, type Matching, placed } from "./matching.js";

/** The constants of a group, in its order, and for each case `|- f patterns = right` with its variables free. */
export interface Solution {
  readonly constants: readonly Term[];
  readonly equations: ReadonlyMap<Case, Thm>;
}

/** A theorem in the tree's names, in those of its case. */
const named = ({ places, variables }: Case, th: Thm): Thm => instanceOf(th, places, variables);

/** A function that does not recur is its own decision tree. */
export function solveByCases({ head, parameters, tree }: Matching): Solution {
  const body = selection(tree, (leaf) => placed(leaf, leaf.right));
  const definition = defineConst(nameOf(head), listMkAbs(parameters, body));
  const found = selected(tree, unfold(definition, ...parameters));
  const equations = new Map([...found].map(([leaf, th]) => [leaf, named(leaf, th)]));
  return { constants: [mkConst(definition.constant)], equations };
}

/** The right sides of a group, as one constant: `step f1 ... fk (point fi patterns) = inject i right`. */
class Step {
  readonly constant: Term;
  readonly heads: readonly Term[];
  readonly range: Sum;
  readonly tree: Tree<Case>;
  readonly values: ReadonlyMap<Case, Thm>;
  readonly #members: readonly Matching[];
  readonly #domain: Domain;

  constructor({ members }: Group, domain: Domain) {
    this.#members = members;
    this.#domain = domain;
    this.heads = members.map(({ head }) => head);
    this.range = new Sum(members.map(({ cases }) => typeOf(cases[0].right)));
    this.tree = domain.tree(({ tree }) => tree);
    const body = selection(this.tree, (leaf) =>
      this.range.inject(this.heads.indexOf(leaf.head), placed(leaf, leaf.right)),
    );
    const variables = [...this.heads, domain.variable];
    const definition = defineConst(`${nameOf(this.heads[0])}_step`, listMkAbs(variables, body));
    this.constant = mkConst(definition.constant);
    const values = selected(this.tree, unfold(definition, ...variables));
    this.values = new Map([...values].map(([leaf, th]) => [leaf, named(leaf, th)]));
  }

  /** The functions of the group, as parts of one function on the domain. */
  views(whole: Term): Term[] {
    return this.#members.map((member, i) => {
      const point = this.#domain.point(member, member.parameters);
      return listMkAbs(member.parameters, this.range.project(i, mkComb(whole, point)));
    });
  }
}

/** `|- !F G x. (!y. R y x ==> F y = G y) ==> H F x = H G x`, where `H F` is the step for the views of `F`. */
function congruence(
  { members, twins, bodies }: Group,
  { domain, wellFounded, goesDown }: Descent,
  step: Step,
  H: Term,
): Thm {
  const [one, other, y] = [typeOf(leftOf(H)), typeOf(leftOf(H)), typeOf(domain.variable)].map(genvar);
  const [views, otherViews] = [step.views(one), step.views(other)];
  const agreeBelow = (x: Term): Term =>
    mkForall(y, mkImp(mkBinary(rand(concl(wellFounded)), y, x), mkEq(mkComb(one, y), mkComb(other, y))));
  const viewed = (f: Term, view: Term, args: readonly Term[]): Thm =>
    args.reduce((th, arg) => RIGHT_BETA(AP_THM(th, arg)), ASSUME(mkEq(f, view)));

  const atCall = (edge: Edge, below: Term): Thm => {
    const [i, { args }] = [members.indexOf(edge.target), edge];
    const agrees = step.range.projectBoth(i, MP(SPEC(domain.point(edge.target, args), ASSUME(below)), goesDown(edge)));
    const [before, after] = [viewed(step.heads[i], views[i], args), viewed(twins[i], otherViews[i], args)];
    return wherever(edge, TRANS(TRANS(before, agrees), SYM(after)));
  };
  const atCase = (leaf: Case): Thm => {
    const [{ edges, agreement }, value] = [bodies.get(leaf) as Body, step.values.get(leaf) as Thm];
    const below = agreeBelow(rand(lhs(concl(value))));
    const agrees = edges.reduce((th, edge) => PROVE_HYP(atCall(edge, below), th), agreement);
    const injected = step.range.injectBoth(step.heads.indexOf(leaf.head), agrees);
    return inPlaces(leaf, DISCH(below, TRANS(TRANS(value, injected), SYM(instanceOf(value, step.heads, twins)))));
  };

  const x = domain.variable;
  const [left, right] = [step.heads, twins].map((fs) => listMkComb(step.constant, [...fs, x]));
  const general = byCases(step.tree, mkImp(agreeBelow(x), mkEq(left, right)), atCase);
  const instance = instanceOf(general, [...step.heads, ...twins], [...views, ...otherViews]);
  const agrees = UNDISCH([...views, ...otherViews].reduce((th, view) => PROVE_HYP(REFL(view), th), instance));
  const [before, after] = [one, other].map((f) => AP_THM(BETA_CONV(mkComb(H, f)), x));
  return GENL([one, other, x], DISCH(agreeBelow(x), TRANS(TRANS(before, agrees), SYM(after))));
}

/** Functions whose calls all go down are the views of the one function that the recursion theorem gives. */
export function solveByRecursion(group: Group, descent: Descent): Solution {
  const { domain, wellFounded } = descent;
  const step = new Step(group, domain);
  const whole = genvar(mkFunType(typeOf(domain.variable), step.range.type));
  const H = mkAbs(whole, listMkComb(step.constant, step.views(whole)));
  const principle = ISPECL([rand(concl(wellFounded)), H], recursionTheorem());
  const exists = MP(MP(principle, wellFounded), congruence(group, descent, step, H));
  const chosen = chooseAll([`${nameOf(step.heads[0])}_whole`], concl(exists));
  const [fixed, solution] = [satisfied(chosen, exists), mkConst(chosen[0].constant)];

  const definitions = step.views(solution).map((view, i) => defineConst(nameOf(step.heads[i]), view));
  const constants = definitions.map(({ constant }) => mkConst(constant));
  const folded = definitions.reduce((th, { theorem }) => MK_COMB(th, SYM(theorem)), REFL(step.constant));
  const stepped = TRANS(BETA_CONV(mkComb(H, solution)), folded);
  const equations = new Map<Case, Thm>();
  for (const [i, { cases }] of group.members.entries()) {
    for (const leaf of cases) {
      const value = instanceOf(step.values.get(leaf) as Thm, step.heads, constants);
      const point = rand(lhs(concl(value)));
      const result = TRANS(TRANS(SPEC(point, fixed), AP_THM(stepped, point)), value);
      equations.set(leaf, TRANS(unfold(definitions[i], ...leaf.patterns), step.range.projectOut(i, result)));
    }
  }
  return { constants, equations };
}
