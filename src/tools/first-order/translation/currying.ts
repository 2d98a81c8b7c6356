import { typeArgs, typeOf } from "../../../kernel/index.js";
import { type InputLiteral, type Tree, tree } from "../problem.js";
import type { Encoder } from "./encoding.js";

/**
 * Makes `f a b` the application of `f a` to `b` wherever a value has the type of `f a`, since the two may be equal.
 * Which types have values is known only when all is encoded. Other functions keep their arguments.
 */
export function curry({ positive, left, right }: InputLiteral, encoder: Encoder): InputLiteral {
  const { signature, valueTypes } = encoder;
  const curried = (t: Tree): Tree => {
    if (t.args.length === 0) return t;
    const args = t.args.map(curried);
    const meaning = signature.meanings[t.head];
    if (meaning.kind !== "head") return tree(t.head, t.sort, args);
    let [arity, type] = [0, typeOf(meaning.head)];
    for (; arity < args.length && !valueTypes.has(type); arity++) type = typeArgs(type)[1];
    const sort = arity < args.length ? signature.sortOf(type) : t.sort;
    const value = tree(signature.head(meaning.head, arity, sort), sort, args.slice(0, arity));
    return encoder.apply(value, args.slice(arity), t.sort);
  };
  return { positive, left: curried(left), right: right && curried(right) };
}
