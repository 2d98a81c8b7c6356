import { listMkComb } from "../../../base/terms/terms.js";
import {
  type Constant,
  failure,
  instType,
  matchTypeInto,
  mkConst,
  type Term,
  type Type,
  typeArgs,
  typeOf,
} from "../../../kernel/index.js";

/** A constant applied to arguments, at the instance of its type that they determine. */
export function applyConstant(constant: Constant, ...args: Term[]): Term {
  const images = new Map<Type, Type>();
  let rest = constant.type;
  for (const arg of args) {
    const [domain, range] = typeArgs(rest);
    if (!matchTypeInto(images, domain, typeOf(arg))) {
      throw failure("mk_comb")`${constant.name} cannot take ${arg}, of type ${typeOf(arg)}`;
    }
    rest = range;
  }
  return listMkComb(mkConst(constant, instType(images, constant.type)), args);
}
