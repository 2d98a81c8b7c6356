import {
  CONST,
  type Constant,
  concl,
  constantOf,
  definitionOf,
  headOf,
  kindOf,
  LAMBDA,
  leftOf,
  rightOf,
  type Term,
  type Type,
  type TypeDefinition,
  type TypeOp,
  typeArgs,
  typeOf,
  VAR,
} from "../../kernel/index.js";

type Named = Constant | TypeOp;

const predicateOf = ({ witness }: TypeDefinition): Term => leftOf(concl(witness));
const roleOf = (symbol: Named, { op, abs, rep }: TypeDefinition): number => [op, abs, rep].indexOf(symbol);

/**
 * Whether `copy` has the definition of `original`, in terms of constants and types that have the definitions of
 * their originals, all the way down. It recurses only as deep as the definitions of the originals are.
 */
export function definedAlike(original: Constant, copy: Constant): boolean {
  /** The symbols that have met opposite each other. Each pair is checked in its turn. */
  const copies = new Map<Named, Named>([[original, copy]]);

  function pair(a: Named, b: Named): boolean {
    if (!copies.has(a)) copies.set(a, b);
    return copies.get(a) === b;
  }

  function typesAlike(a: Type, b: Type): boolean {
    const [f, g] = [headOf(a), headOf(b)];
    if (typeof f === "string" || typeof g === "string") return f === g;
    return f.arity === g.arity && pair(f, g) && typeArgs(a).every((arg, i) => typesAlike(arg, typeArgs(b)[i]));
  }

  /** `xs` and `ys` are the variables bound round `a` and `b`, innermost first. */
  function termsAlike(a: Term, b: Term, xs: readonly Term[] = [], ys: readonly Term[] = []): boolean {
    if (kindOf(a) !== kindOf(b) || !typesAlike(typeOf(a), typeOf(b))) return false;
    if (kindOf(a) === VAR) return xs.indexOf(a) === ys.indexOf(b);
    if (kindOf(a) === CONST) return pair(constantOf(a) as Constant, constantOf(b) as Constant);
    if (kindOf(a) === LAMBDA) return termsAlike(rightOf(a), rightOf(b), [leftOf(a), ...xs], [leftOf(b), ...ys]);
    return termsAlike(leftOf(a), leftOf(b), xs, ys) && termsAlike(rightOf(a), rightOf(b), xs, ys);
  }

  function definitionsAlike(a: Named, b: Named): boolean {
    const [d, e] = [definitionOf(a), definitionOf(b)];
    if (!d || !e) return false;
    if ("theorem" in d) return "theorem" in e && termsAlike(rightOf(concl(d.theorem)), rightOf(concl(e.theorem)));
    return (
      "op" in e &&
      roleOf(a, d) === roleOf(b, e) &&
      typesAlike(d.abs.type, e.abs.type) &&
      termsAlike(predicateOf(d), predicateOf(e))
    );
  }

  for (const [a, b] of copies) if (a !== b && !definitionsAlike(a, b)) return false;
  return true;
}
