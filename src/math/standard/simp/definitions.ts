import { match } from "../../../base/terms/match.js";
import { destEq, lhs, stripComb } from "../../../base/terms/terms.js";
import {
  boolType,
  type Constant,
  concl,
  constantOf,
  INST_TY_TERM,
  mkEq,
  type Term,
  typeOf,
} from "../../../kernel/index.js";
import { conversion, UNCHANGED } from "../../../rules/conv/conv.js";
import { x, y } from "../../../rules/logic/connectives.js";
import type { SimpRule } from "../../../tools/simp/rules/rule-index.js";
import { functions, relations } from "../../define/knowledge.js";
import { type Constructor, constructorOf } from "../datatypes.js";

/** The constructor at the head of a term, if it has all its arguments. */
export function constructorAt(t: Term): Constructor | undefined {
  const [head, args] = stripComb(t);
  const constant = constantOf(head);
  const found = constant && constructorOf(constant);
  return found?.arity === args.length ? found : undefined;
}

/** Different constructors make different values, and each is one to one. */
const CONSTRUCTORS_CONV = conversion((t) => {
  const [left, right] = destEq(t).map(constructorAt);
  if (!left || !right || typeOf(lhs(t)) === boolType) return UNCHANGED;
  const law = left.datatype.equality(left.index, right.index);
  const found = match(lhs(concl(law)), t);
  return found ? INST_TY_TERM(found.types, found.terms, law) : UNCHANGED;
});

/** The rules that a constant has from its definition, as a constructor, a function or a relation. */
export function definedRules(constant: Constant): readonly SimpRule[] | undefined {
  const family = functions.get(constant)?.family;
  if (family)
    return [{ equations: [...new Set(family.flatMap((member) => functions.get(member)?.equations() ?? []))] }];
  if (!constructorOf(constant)) return relations.get(constant)?.rules();
  return [{ name: "the laws of constructors", pattern: mkEq(x, y), conv: CONSTRUCTORS_CONV }];
}
