import { isBinary, leftOperand, mkBinary, operatorOf, rand, stripComb } from "../../../base/terms/terms.js";
import { constantOf, type Term, typeOf } from "../../../kernel/index.js";
import { constructorOf } from "../../standard/datatypes.js";
import { naturals, numberTypeOf } from "../../theories/integer/syntax.js";

/** What a pattern asks of a value: which constructor made it, and the patterns for its fields. */
export interface Shape {
  readonly index: number;
  readonly parts: readonly Term[];
}

/** The number that a pattern is, if it is a literal of `num` or `int`. */
export const literalOf = (pattern: Term): bigint | undefined => numberTypeOf(typeOf(pattern))?.valueOf(pattern);

const successorOf = (part: Term): Shape => ({ index: 1, parts: [part] });

/** `n + 3` is the successor of `n + 2`. */
function shapeOfSum(pattern: Term): Shape | undefined {
  if (!isBinary(pattern) || naturals.operatorOf(operatorOf(pattern)) !== "+") return undefined;
  const [n, k] = [leftOperand(pattern), literalOf(rand(pattern))];
  if (!k) return undefined;
  return successorOf(k === 1n ? n : mkBinary(operatorOf(pattern), n, naturals.literal(k - 1n)));
}

/** The outermost constructor of a pattern. A natural numeral has one too. */
export function shapeOf(pattern: Term): Shape | undefined {
  const value = numberTypeOf(typeOf(pattern)) === naturals ? literalOf(pattern) : undefined;
  if (value) return successorOf(naturals.literal(value - 1n));
  const [head, parts] = stripComb(pattern);
  const constant = constantOf(head);
  const known = constant && constructorOf(constant);
  return known?.arity === parts.length ? { index: known.index, parts } : shapeOfSum(pattern);
}

/** What is left of a pattern without its constructors and literals: in a good one, only variables. */
export function variablesOf(pattern: Term): Term[] {
  const [found, pending]: Term[][] = [[], [pattern]];
  for (let t = pending.pop(); t; t = pending.pop()) {
    if (literalOf(t) !== undefined) continue;
    const shape = shapeOf(t);
    if (shape) pending.push(...shape.parts.toReversed());
    else found.push(t);
  }
  return found;
}
