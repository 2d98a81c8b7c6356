// Finds out how large the results of a function can be, as merge sort needs of the function that splits a list.

import { remembering } from "../../../base/support/remembering.js";
import { rand, rhs, stripComb } from "../../../base/terms/terms.js";
import { isFunType } from "../../../base/terms/types.js";
import { namedApart } from "../../../base/terms/variables.js";
import {
  ASSUME,
  boolType,
  type Constant,
  concl,
  constantOf,
  EQ_MP,
  mkEq,
  mkVar,
  nameOf,
  partsOf,
  postOrder,
  recordProofs,
  SYM,
  type Term,
  type Thm,
  typeArgs,
  typeOf,
} from "../../../kernel/index.js";
import { BINOP_CONV, CONV_RULE, type Conv, freeIn } from "../../../rules/conv/index.js";
import { conjuncts, isConj, isImp, listMkConj, mkDisj, mkImp, T } from "../../../rules/logic/connectives.js";
import { CONJUNCTS, LIST_CONJ } from "../../../rules/logic/propositional.js";
import { functions } from "../../define/knowledge.js";
import { constructorOf } from "../../standard/datatypes.js";
import { integers, naturals, numberTypeOf } from "../../theories/integer/syntax.js";
import { LENGTH_BUTFIRSTN, LENGTH_BUTLAST, LENGTH_FIRSTN } from "../../theories/list/segments.js";
import { mkList } from "../../theories/list/syntax.js";
import { zero } from "../../theories/num/syntax.js";
import { distinct, isListType, magnitudes, membership, operation } from "./measures.js";
import { bySimplifying, type Facts, instancesIn, simplified } from "./obligations.js";
import { principles, type Scheme, schemeOf, startInduction } from "./schemes.js";

const one = (): Term => naturals.literal(1n);

/** `a - b`, or 0 if that is less. */
function monus(a: Term, b: Term): Term {
  const difference = operation("-", a, b);
  return numberTypeOf(typeOf(difference)) === integers ? operation("MAX", difference, zero()) : difference;
}

/** What the size of a result might be at most, given the size of one argument, and those of the others. */
function guesses(result: Term, argument: Term, others: readonly Term[]): Term[] {
  const [twice, size] = [
    operation("+", result, result),
    numberTypeOf(typeOf(argument)) === integers ? monus(argument, zero()) : argument,
  ];
  const bounds = [
    size,
    monus(size, one()),
    operation("+", size, one()),
    ...others.flatMap((other) => [monus(size, other), operation("+", size, other)]),
  ];
  return [
    ...bounds.map((bound) => operation("<=", result, bound)),
    operation("<=", twice, size),
    operation("<=", twice, operation("+", size, one())),
    operation("<=", argument, result),
  ];
}

/** How large a result is. With `x` in `l`, it may be shorter than `l`, as when `x` is removed. */
function aboutSizes(call: Term, args: readonly Term[], deep: boolean): Term[] {
  const inputs = magnitudes(args, deep);
  return magnitudes([call], deep).flatMap((result) => [
    ...inputs.flatMap((input, i) => guesses(result, input, inputs.toSpliced(i, 1))),
    ...args.flatMap((l) =>
      args
        .flatMap((x) => membership(x, l))
        .map((isIn) => mkImp(isIn, operation("<", result, magnitudes([l], deep)[0]))),
    ),
  ]);
}

/** A result may be picked from a list. The elements of a result may come from one, or lie in a range. */
function aboutElements(call: Term, args: readonly Term[]): Term[] {
  const picked = args.flatMap((l) =>
    membership(call, l).map((isIn) => mkDisj(mkEq(l, mkList([], typeOf(call))), isIn)),
  );
  if (!isListType(typeOf(call))) return picked;
  const [x] = namedApart(args, [mkVar("element", typeArgs(typeOf(call))[0])]);
  const ends = args.filter((end) => typeOf(end) === typeOf(x) && numberTypeOf(typeOf(x)));
  const claims = [
    ...args.flatMap((l) => membership(x, l)),
    ...ends.flatMap((end) => [operation("<=", end, x), operation("<=", x, end), operation("<", x, end)]),
  ];
  return [...picked, ...claims.map((claim) => mkImp(membership(x, call)[0], claim))];
}

function conjecturesAbout(call: Term): Term[] {
  const [, args] = stripComb(call);
  return distinct([...aboutSizes(call, args, false), ...aboutSizes(call, args, true), ...aboutElements(call, args)]);
}

/** Simplifies each conjecture alone. Together, the false ones would do away with true ones that they imply. */
const separately: Conv = (t) =>
  isConj(t) || (isImp(t) && isConj(rand(t))) ? BINOP_CONV(separately)(t) : simplified(t);

/** Assumes all the conjectures as hypotheses of one induction, and drops those that fail, until none does. */
function survivors(scheme: Scheme): Thm[] {
  const calls = new Set(scheme.calls.map((call) => stripComb(call)[0]));
  const ofOthers: Facts = (formula) => boundsIn(formula, calls);
  let conjectures = scheme.calls.map(conjecturesAbout);
  while (conjectures.some((own) => own.length > 0)) {
    const { premises, conclude } = startInduction(
      scheme,
      conjectures.map((own) => listMkConj([...own, T])),
    );
    const failed = new Set<Term>();
    const proofs = premises.map(({ member, hypotheses, claim }) => {
      const given = hypotheses.map((hypothesis) => CONV_RULE(separately, ASSUME(hypothesis)));
      return conjuncts(claim).flatMap((part, i) => {
        if (failed.has(conjectures[member][i])) return [];
        const unfolding = scheme.unfold(part);
        const th = bySimplifying(rhs(concl(unfolding)), ofOthers, given);
        if (!th) failed.add(conjectures[member][i]);
        return th ? [EQ_MP(SYM(unfolding), th)] : [];
      });
    });
    if (failed.size === 0) return conclude(proofs.map(LIST_CONJ));
    conjectures = conjectures.map((own) => own.filter((conjecture) => !failed.has(conjecture)));
  }
  return [];
}

/** Of the built-in functions, only those that give lists are of interest: arithmetic knows the others. */
function mayHaveBounds(t: Term): boolean {
  const constant = constantOf(stripComb(t)[0]);
  if (!constant || constructorOf(constant) || isFunType(typeOf(t)) || typeOf(t) === boolType) return false;
  return principles.has(constant) ? functions.get(constant)?.induction !== undefined : isListType(typeOf(t));
}

/** These are defined only where the list is long enough, so no induction over their equations bounds them. */
const PARTIAL = new Map([
  ["BUTLAST", LENGTH_BUTLAST],
  ["FIRSTN", LENGTH_FIRSTN],
  ["BUTFIRSTN", LENGTH_BUTFIRSTN],
]);

const boundsOf = remembering((head: Term): Thm[] => {
  const law = principles.has(constantOf(head) as Constant) ? undefined : PARTIAL.get(nameOf(head));
  if (law) return [law()];
  const scheme = schemeOf(head);
  return scheme
    ? recordProofs(() => survivors(scheme))
        .flatMap(CONJUNCTS)
        .filter((th) => freeIn(head, concl(th)))
    : [];
});

/** What can be found out about the size of each call in a formula, other than those of `except`. */
export function boundsIn(formula: Term, except: ReadonlySet<Term> = new Set()): Thm[] {
  const heads = new Set(
    postOrder(formula, partsOf)
      .filter(mayHaveBounds)
      .map((t) => stripComb(t)[0]),
  );
  return [...heads]
    .filter((head) => !except.has(head))
    .flatMap(boundsOf)
    .flatMap((th) => instancesIn(formula, th));
}
