import { lemma } from "../../base/control/lemma.js";
import { genvar, isAbs, listMkComb, stripComb } from "../../base/terms/terms.js";
import {
  aconv,
  concl,
  constantOf,
  definitionOf,
  frees,
  hyp,
  instantiate,
  isVarType,
  leftOf,
  matchTypeInto,
  mkComb,
  rightOf,
  sizeOf,
  type Term,
  type Thm,
  type Type,
  typeOf,
  typeVarsIn,
} from "../../kernel/index.js";
import { ETA_AX, INFINITY_AX, SELECT_AX } from "../../rules/logic/axioms.js";

/** Far more than any way of stating an axiom needs. They bound the work on a statement that is none. */
const MAX_REDUCTIONS = 200;
const MAX_NODES = 4000;

const theAxioms = lemma(() =>
  [ETA_AX(), SELECT_AX(), INFINITY_AX()].map((axiom) => ({ axiom, variables: typeVarsIn(concl(axiom)) })),
);

/** Holt's own axiom with exactly this statement, if there is one. */
export const axiomStating = (statement: Term): Thm | undefined =>
  theAxioms().find(({ axiom }) => aconv(concl(axiom), statement))?.axiom;

/**
 * Whether an assumption says what one of the three axioms says: whether the two are the same, but for the names
 * of type variables, once all definitions are unfolded and all redexes reduced. No constant counts by its name.
 */
export function meansAnAxiom(assumption: Thm): boolean {
  const statement = concl(assumption);
  if (hyp(assumption).length > 0 || sizeOf(statement) > MAX_NODES) return false;
  // The axioms are closed. A free variable could also be named like one of those that open the binders below.
  if (frees(statement).length > 0) return false;
  const theirs = typeVarsIn(statement);
  return theAxioms().some(({ axiom, variables: ours }) => {
    if (ours.length !== theirs.length) return false;
    const renaming = ours.map((v, i) => [v, theirs[i]] as const);
    return sameNormalForm(instantiate(renaming, [], concl(axiom)), statement);
  });
}

/** It reduces only as far as the first difference. */
function sameNormalForm(a: Term, b: Term): boolean {
  if (typeOf(a) !== typeOf(b)) return false;
  if (aconv(a, b)) return true;
  const [s, t] = [headNormalForm(a), headNormalForm(b)];
  if (!s || !t) return false;
  if (isAbs(s) && isAbs(t)) {
    const v = genvar(typeOf(leftOf(s)));
    return sameNormalForm(mkComb(s, v), mkComb(t, v));
  }
  const [[f, xs], [g, ys]] = [stripComb(s), stripComb(t)];
  return f === g && xs.every((x, i) => sameNormalForm(x, ys[i]));
}

/** `t` with neither a redex nor a defined constant at its head, unless that takes too much work. */
function headNormalForm(t: Term): Term | undefined {
  for (let i = 0; i < MAX_REDUCTIONS && sizeOf(t) <= MAX_NODES; i++) {
    const [head, args] = stripComb(t);
    const reduct = isAbs(head) && args.length > 0 ? applied(head, args.shift() as Term) : unfolded(head);
    if (!reduct) return t;
    t = listMkComb(reduct, args);
  }
  return undefined;
}

const applied = (abs: Term, x: Term): Term => instantiate([], [[leftOf(abs), x]], rightOf(abs));

/** What `t` abbreviates, if it is a defined constant. */
function unfolded(t: Term): Term | undefined {
  const constant = constantOf(t);
  const definition = constant && definitionOf(constant);
  if (!definition || !("theorem" in definition)) return undefined;
  const images = new Map<Type, Type>();
  matchTypeInto(images, definition.constant.type, typeOf(t));
  return instantiate(
    [...images].filter(([part]) => isVarType(part)),
    [],
    rightOf(concl(definition.theorem)),
  );
}
