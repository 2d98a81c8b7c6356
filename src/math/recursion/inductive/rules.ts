import { firstRepeat } from "../../../base/support/lists.js";
import { cited } from "../../../base/syntax/read/parse-error.js";
import { genvar, isVar, leftOperand, listMkComb, rand, rhs, stripComb, variant } from "../../../base/terms/terms.js";
import { namedApart } from "../../../base/terms/variables.js";
import { BETA_CONV, concl, frees, mkComb, mkVar, nameOf, type Term, typeOf, varFreeIn } from "../../../kernel/index.js";
import { subst } from "../../../rules/conv/index.js";
import { destForall, isForall, isImp, listMkConj, T } from "../../../rules/logic/connectives.js";
import { hiddenTypeVars } from "../../define/new-specification.js";
import { mkRule, type Rule } from "../../define/structural/family.js";
import { replacing } from "../../define/structural/names.js";
import { areDistinctVariables } from "../../define/structural/recursion-theorem.js";
import type { RuleSet } from "./least.js";
import { argumentsFor } from "./monotone.js";

// Takes apart the rules of an inductive definition, and finds its parameters. Nothing is proved here.

/** Makes the error for what is wrong with the rule at a position. */
export type Blame = (position: number, reason: string, hint?: string) => Error;

/** `!x. p ==> !y. q ==> c` is read as `!x y. p /\ q ==> c`. Free variables are left as they are. */
function takeApart(statement: Term): Rule {
  const [bound, premises]: Term[][] = [[], []];
  let rest = statement;
  while (isForall(rest) || isImp(rest)) {
    if (isImp(rest)) {
      premises.push(leftOperand(rest));
      rest = rand(rest);
    } else {
      bound.push(variant([statement, ...bound], destForall(rest)[0]));
      rest = rhs(concl(BETA_CONV(mkComb(rand(rest), bound[bound.length - 1]))));
    }
  }
  return { variables: bound, premise: premises.length > 0 ? listMkConj(premises) : undefined, conclusion: rest };
}

function relationsIn(rules: readonly Rule[], blame: Blame): Term[] {
  const heads = rules.map(({ variables, conclusion }, i) => {
    const [head] = stripComb(conclusion);
    if (isVar(head) && !variables.includes(head)) return head;
    throw blame(
      i,
      "a rule must end with a relation that is being defined, and its arguments",
      "write `premise ==> r x y`",
    );
  });
  const relations = [...new Set(heads)];
  const twice = firstRepeat(relations.map(nameOf));
  if (twice === undefined) return relations;
  throw blame(
    heads.indexOf(relations.findLast((r) => nameOf(r) === twice) as Term),
    `${cited(twice)} is used at two types`,
    "give it the same arguments in every rule",
  );
}

function checkRule(rule: Rule, position: number, relations: readonly Term[], blame: Blame): void {
  const inside = relations.find((r) => stripComb(rule.conclusion)[1].some((t) => varFreeIn(r, t)));
  if (inside)
    throw blame(
      position,
      `${cited(nameOf(inside))} occurs in an argument of the conclusion, so the rule is not monotone`,
    );
  const lacking = relations.find((r) => hiddenTypeVars(r, mkRule(rule)).length > 0);
  if (!lacking) return;
  const reason = `this rule has a type variable that is not in the type of ${cited(nameOf(lacking))}`;
  const apart = relations.length > 1 ? `, or define ${cited(nameOf(lacking))} by itself` : "";
  throw blame(position, reason, `say which type is meant, as in \`(x : num)\`${apart}`);
}

/** The rules with `count` parameters, if each passes the first `count` variables of its conclusion to every relation. */
function withParameters(rules: readonly Rule[], relations: readonly Term[], count: number): RuleSet | undefined {
  const passed = rules.map(({ conclusion }) => stripComb(conclusion)[1].slice(0, count));
  const [parameters] = passed;
  const isAlike = (own: readonly Term[]): boolean =>
    areDistinctVariables(own) && own.every((v, i) => typeOf(v) === typeOf(parameters[i]));
  if (!passed.every(isAlike)) return undefined;
  const predicates = relations.map((r) => mkVar(nameOf(r), typeOf(listMkComb(r, parameters))));

  const uniform = rules.map((rule, i): Rule | undefined => {
    const others = rule.variables.filter((v) => !passed[i].includes(v));
    const variables = namedApart([...parameters, ...predicates], others);
    const markers = predicates.map((predicate) => genvar(typeOf(predicate)));
    const uses = relations.map((r, k) => [listMkComb(r, passed[i]), markers[k]] as const);
    const parts = [rule.conclusion, rule.premise ?? T].map((t) => subst(uses, t));
    if (relations.some((r) => varFreeIn(r, parts[1]))) return undefined;
    const [from, to] = [
      [...passed[i], ...others, ...markers],
      [...parameters, ...variables, ...predicates],
    ];
    const [conclusion, premise] = parts.map((t) => replacing(from, to, t));
    return { variables, premise: rule.premise && premise, conclusion };
  });
  return uniform.every((rule) => rule !== undefined) ? { predicates, parameters, rules: uniform } : undefined;
}

/** The relations are the heads of the conclusions. Every other free variable is its rule's own. */
export function readRuleSet(statements: readonly Term[], blame: Blame): RuleSet {
  const open = statements.map(takeApart);
  const relations = relationsIn(open, blame);
  const rules = open.map((rule) => {
    const free = frees(mkRule({ ...rule, variables: [] })).filter((v) => !relations.includes(v));
    return { ...rule, variables: [...new Set([...rule.variables, ...free])] };
  });
  for (const [position, rule] of rules.entries()) checkRule(rule, position, relations, blame);
  // Each relation keeps at least one argument for induction to range over.
  for (let count = Math.min(...relations.map((r) => argumentsFor(r).length)) - 1; count > 0; count--) {
    const found = withParameters(rules, relations, count);
    if (found) return found;
  }
  return { predicates: relations, parameters: [], rules };
}
