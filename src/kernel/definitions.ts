import { failure } from "./failure.js";
import { postOrder } from "./graph.js";
import { KEY } from "./guard.js";
import { EMPTY } from "./sets.js";
import {
  COMB,
  type Constant,
  declareConst,
  kindOf,
  leftOf,
  maskOf,
  mkAbs,
  mkComb,
  mkConst,
  mkEq,
  mkVar,
  POLYMORPHIC,
  rightOf,
  type Term,
  typeOf,
} from "./term.js";
import { axiomSet, concl, hypSet, NO_AXIOMS, Thm } from "./theorem.js";
import { declareTypeOp, isVarType, mkFunType, mkType, type Type, type TypeOp, typeVars } from "./type.js";
import { frees, partsOf } from "./variables.js";

/** A new constant, and `|- c = t`. */
export type ConstDefinition = Readonly<{ constant: Constant; theorem: Thm }>;

/** A new type, in bijection with the values that satisfy the predicate `P` of `witness`. */
export type TypeDefinition = Readonly<{
  op: TypeOp;
  abs: Constant;
  rep: Constant;
  /** `|- (\a. abs (rep a)) = (\a. a)` */
  absRep: Thm;
  /** `|- (\r. rep (abs r) = r) = (\r. P r)` */
  repAbs: Thm;
  parameters: readonly Type[];
  witness: Thm;
}>;

/** The type variables anywhere in a term, in the order in which they first occur. */
export function typeVarsIn(t: Term): Type[] {
  const parts = postOrder(t, (u) => (maskOf(u) & POLYMORPHIC ? partsOf(u) : []));
  const types = new Set(parts.filter((u) => kindOf(u) < COMB).map(typeOf));
  return [...new Set([...types].flatMap(typeVars))];
}

const definitions = new WeakMap<Constant | TypeOp, ConstDefinition | TypeDefinition>();

/** What made a constant or a type operator, unless it was only declared. */
export const definitionOf = (symbol: Constant | TypeOp): ConstDefinition | TypeDefinition | undefined =>
  definitions.get(symbol);

/** The value of a definition must depend on nothing that its uses do not show. */
function checkClosed(t: Term, shown: readonly Type[], rule: string): void {
  const [free] = frees(t);
  if (free) throw failure(rule)`the variable ${free} is free in ${t}`;
  const hidden = typeVarsIn(t).find((v) => !shown.includes(v));
  if (hidden) throw failure(rule)`the type variable ${hidden} is in ${t}, but not in the type of what is defined`;
}

/** Makes a fresh constant that equals the closed term `t`. */
export function defineConst(name: string, t: Term): ConstDefinition {
  checkClosed(t, typeVars(typeOf(t)), "defineConst");
  const constant = declareConst(name, typeOf(t));
  const theorem = new Thm(KEY, EMPTY, mkEq(mkConst(constant), t), NO_AXIOMS, ["defineConst", constant]);
  const definition = Object.freeze({ constant, theorem });
  definitions.set(constant, definition);
  return definition;
}

/** From `|- P t`, makes a fresh type operator over the type variables of `P`, in the order of `variables`. */
export function defineTypeOp(
  names: Readonly<{ type: string; abs: string; rep: string }>,
  variables: readonly Type[],
  witness: Thm,
): TypeDefinition {
  if (hypSet(witness).length > 0 || kindOf(concl(witness)) !== COMB) {
    throw failure("defineTypeOp")`expected a theorem |- P t with no hypotheses, and got ${witness}`;
  }
  const predicate = leftOf(concl(witness));
  const parameters = Object.freeze([...variables]);
  checkClosed(predicate, parameters, "defineTypeOp");
  if (!parameters.every(isVarType) || parameters.length !== typeVarsIn(predicate).length) {
    throw failure("defineTypeOp")`expected each type variable of ${predicate} once, and no other parameter`;
  }

  const op = declareTypeOp(names.type, parameters.length);
  const a = mkVar("a", mkType(op, parameters));
  const r = mkVar("r", typeOf(rightOf(concl(witness))));
  const abs = declareConst(names.abs, mkFunType(typeOf(r), typeOf(a)));
  const rep = declareConst(names.rep, mkFunType(typeOf(a), typeOf(r)));
  const both = (outer: Constant, inner: Constant, x: Term): Term => mkComb(mkConst(outer), mkComb(mkConst(inner), x));
  const law = (name: "absRep" | "repAbs", x: Term, left: Term, right: Term): Thm =>
    new Thm(KEY, EMPTY, mkEq(mkAbs(x, left), mkAbs(x, right)), axiomSet(witness), ["defineTypeOp", op, name]);

  const absRep = law("absRep", a, both(abs, rep, a), a);
  const repAbs = law("repAbs", r, mkEq(both(rep, abs, r), r), mkComb(predicate, r));
  const definition = Object.freeze({ op, abs, rep, absRep, repAbs, parameters, witness });
  for (const symbol of [op, abs, rep]) definitions.set(symbol, definition);
  return definition;
}
