import { isComb, isConst } from "../../../base/terms/terms.js";
import { aconv, compare, leftOf, nameOf, rightOf, sizeOf, type Term } from "../../../kernel/index.js";

/**
 * Whether `a` comes before `b`: by size, and then by the first parts that differ. So `x + (y + z)` is before
 * `(x + y) + z` whatever the operands are, as ordered rewriting needs. A shorter name comes first, as `9` before `10`.
 */
export function isSmaller(a: Term, b: Term): boolean {
  while (sizeOf(a) === sizeOf(b) && isComb(a) && isComb(b)) {
    const part = aconv(leftOf(a), leftOf(b)) ? rightOf : leftOf;
    [a, b] = [part(a), part(b)];
  }
  const byName = isConst(a) && isConst(b) ? nameOf(a).length - nameOf(b).length : 0;
  return (sizeOf(a) - sizeOf(b) || byName || compare(a, b)) < 0;
}
