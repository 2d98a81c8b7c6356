// Taking types apart.
import { failure, funOp, headOf, Type, type TypeOp, typeArgs } from "../../kernel/index.js";
import { wrongArgument } from "../control/arguments.js";

function checked(type: Type): Type {
  if (type instanceof Type) return type;
  throw wrongArgument("a type", type);
}

/** The operator and the arguments of a type that is not a variable. */
export function destType(type: Type, rule = "destType"): [op: TypeOp, args: readonly Type[]] {
  const head = headOf(checked(type));
  if (typeof head !== "string") return [head, typeArgs(type)];
  throw failure(rule)`expected a type operator and its arguments, and got the type variable ${type}`;
}

/** The name of a type variable. */
export function destVarType(type: Type, rule = "destVarType"): string {
  const head = headOf(checked(type));
  if (typeof head === "string") return head;
  throw failure(rule)`expected a type variable, and got ${type}`;
}

/** Whether a type is that of functions. */
export const isFunType = (type: Type): boolean => headOf(checked(type)) === funOp;

/** The domain and the range of a function type. */
export function destFunType(type: Type, rule = "destFunType"): [domain: Type, range: Type] {
  if (!isFunType(type)) throw failure(rule)`expected a function type, and got ${type}`;
  const [domain, range] = typeArgs(type);
  return [domain, range];
}
