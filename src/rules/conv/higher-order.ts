import { type Recursion, recurse } from "../../base/support/recurse.js";
import { matchHigherOrder, type PatternMatch } from "../../base/terms/higher-order.js";
import { lookUp, netOf } from "../../base/terms/net.js";
import { isAbs, isComb, isVar, lhs, rebind, rhs, stripComb, variant } from "../../base/terms/terms.js";
import {
  ABS,
  aconv,
  BETA_CONV,
  concl,
  EQ_MP,
  INST_TY_TERM,
  leftOf,
  mkVar,
  nameOf,
  partsOf,
  postOrder,
  REFL,
  rightOf,
  SMALL,
  sizeOf,
  type Term,
  type Thm,
  TRANS,
  typeOf,
} from "../../kernel/index.js";
import { fixedIn } from "../logic/matching.js";
import { joinApplication } from "./congruence.js";
import { type Change, type Conv, chain, conversion, resultOf, UNCHANGED } from "./conv.js";
import { REW_DEPTH_CONV } from "./depth.js";
import { basicNet, properEquations, rewriteWith } from "./rewrite.js";
import { noteRule } from "./rewriting.js";

/** The abstraction with its variable called `name`, primed if that would capture. */
function named(abs: Term, name: string | undefined): Term {
  if (name === undefined || name === nameOf(leftOf(abs))) return abs;
  return rebind(abs, variant([abs], mkVar(name, typeOf(leftOf(abs)))));
}

/** The instance of `th` by a higher-order match, with each `P x` reduced, and with the term's bound names. */
export function instanceBy({ types, terms, names, arities }: PatternMatch, th: Thm): Thm {
  const instance = INST_TY_TERM(types, terms, th);
  if (names.size === 0 && arities.size === 0) return instance;
  const done = new Map<Term, Change>();

  function* tidy(schema: Term, t: Term): Recursion<Change> {
    if (isAbs(schema)) {
      const abs = named(t, names.get(leftOf(schema)));
      const body = yield tidy(rightOf(schema), rightOf(abs));
      if (body !== UNCHANGED) return ABS(leftOf(abs), body);
      return abs === t ? UNCHANGED : REFL(abs);
    }
    if (!isComb(schema)) return UNCHANGED;
    const known = done.get(t);
    if (known) return known;
    const f = yield tidy(leftOf(schema), leftOf(t));
    let change = joinApplication(t, f, yield tidy(rightOf(schema), rightOf(t)));
    const [head, args] = stripComb(schema);
    const applied = resultOf(change, t);
    if (args.length <= (arities.get(head) ?? 0) && isAbs(leftOf(applied))) change = chain(change, BETA_CONV(applied));
    if (sizeOf(schema) > SMALL) done.set(t, change);
    return change;
  }

  const change = recurse(tidy(concl(th), concl(instance)));
  return change === UNCHANGED ? instance : EQ_MP(change, instance);
}

/** The applications of variables in a term, each as its head and its arguments. */
const usesIn = (t: Term): [Term, Term[]][] =>
  postOrder(t, partsOf)
    .filter(isComb)
    .map(stripComb)
    .filter(([head]) => isVar(head));

/** The pairs `[z, x]` for which an equation has `P x` on its left, and `P z` in the same way on its right. */
function alikeIn(equation: Term): [Term, Term][] {
  const left = usesIn(lhs(equation));
  return usesIn(rhs(equation)).flatMap(([head, args]) =>
    left
      .filter(([other, parameters]) => other === head && parameters.length === args.length)
      .map(([, parameters]): [Term, Term] => [args[args.length - 1], parameters[args.length - 1]]),
  );
}

const alike = new WeakMap<Thm, [Term, Term][]>();

/** `instanceBy` for an equation whose left side was matched. A binder on its right is named after its use. */
export function equationBy(found: PatternMatch, equation: Thm): Thm {
  const { names } = found;
  if (names.size > 0) {
    const pairs = alike.get(equation) ?? alikeIn(concl(equation));
    alike.set(equation, pairs);
    for (const [z, x] of pairs) {
      const name = names.get(x);
      if (name !== undefined && !names.has(z)) names.set(z, name);
    }
  }
  return instanceBy(found, equation);
}

function ruleOf(equation: Thm) {
  const [pattern, fixed] = [lhs(concl(equation)), fixedIn(equation)];
  function apply(t: Term): Thm | undefined {
    const found = matchHigherOrder(pattern, t, fixed);
    const instance = found && equationBy(found, equation);
    if (!instance || !aconv(lhs(concl(instance)), t)) return undefined;
    noteRule(equation);
    return TRANS(REFL(t), instance);
  }
  return { pattern, fixed, apply };
}

/**
 * `REWRITE_CONV` with higher-order patterns: under a binder of `x`, `P x` matches any term. So
 * `~(?x. P x) = !x. ~P x` takes `~(?y. y /\ q)` to `!y. ~(y /\ q)`, which keeps the term's own name.
 */
export function HO_REWRITE_CONV(theorems: readonly Thm[] = []): Conv {
  const rules = properEquations(theorems).map(ruleOf);
  const net = netOf(rules.map((rule) => [rule.pattern, rule, { fixed: rule.fixed?.variables, higherOrder: true }]));
  return REW_DEPTH_CONV(conversion((t) => rewriteWith([...lookUp(net, t), ...lookUp(basicNet(), t)], t)));
}
