import { TermMap } from "../../../base/terms/term-map.js";
import { poll, postOrder, SMALL, sizeOf, type Term, typeOf } from "../../../kernel/index.js";
import { integers, type NumberType, naturals, numberTypeOf } from "../../theories/integer/syntax.js";
import { combine, constant, type Sum, single, ZERO } from "../search/sums.js";
import { Monomials } from "./monomials.js";
import { asInteger, type Operation, operationOf, resultOf } from "./operations.js";

/** A term of type `num` or `int`, with the sum that it equals as an integer. */
export interface Expression {
  readonly term: Term;
  readonly sum: Sum;
  /** How the sum was found. A polynomial's comes from its operands' by the laws of a ring. */
  readonly kind: "literal" | "polynomial" | "calculated" | "unknown";
  readonly operation: Operation | undefined;
  readonly operands: readonly Expression[];
}

const ONE = constant(1n);

/** Whether an operation of a polynomial multiplies variables. */
const isNonlinear = ({ op }: Operation, operands: readonly Expression[]): boolean =>
  op === "EXP" || (op === "*" && operands.every(({ sum }) => sum.rest));

/** Reads terms as sums, and proves nothing. Alpha-equivalent terms are one expression. */
export class Expressions {
  readonly monomials = new Monomials();
  /** Those that are unknown or not linear, in the order in which they were read. */
  readonly notable: Expression[] = [];
  readonly #known = new TermMap<Expression>();

  /** The expression of a term that has been read. */
  find(t: Term): Expression | undefined {
    return this.#known.get(t);
  }

  read(t: Term): Expression {
    const isNew = (u: Term): boolean => sizeOf(u) > SMALL && !this.#known.get(u);
    if (isNew(t))
      for (const part of postOrder(t, (u) => operationOf(u)?.operands.filter(isNew) ?? [])) this.#read(part);
    return this.#read(t);
  }

  /** It recurses only into small operands: the large ones have been read already. */
  #read(t: Term): Expression {
    poll();
    return this.#known.get(t) ?? this.#known.set(t, this.#make(t));
  }

  #make(term: Term): Expression {
    const numbers = numberTypeOf(typeOf(term)) as NumberType;
    const value = numbers.valueOf(term);
    if (value !== undefined) return { term, sum: constant(value), kind: "literal", operation: undefined, operands: [] };
    const operation = operationOf(term);
    const operands = operation ? operation.operands.map((operand) => this.#read(operand)) : [];
    if (operation?.op === "&") return operands[0];
    const polynomial = operation && this.#polynomial(operation, operands[0].sum, operands[1]?.sum);
    const known = polynomial ?? (operation && calculated(operation, operands));
    const sum = known ?? single(this.monomials.add(asInteger(term), numbers === naturals));
    const kind = polynomial ? "polynomial" : known ? "calculated" : "unknown";
    const expression: Expression = { term, sum, kind, operation, operands };
    if (!known || (polynomial && isNonlinear(operation, operands))) this.notable.push(expression);
    return expression;
  }

  #polynomial({ op, numbers }: Operation, p: Sum, q: Sum): Sum | undefined {
    switch (op) {
      case "+":
        return combine(1n, q, p);
      case "-":
        return numbers === integers ? combine(-1n, q, p) : undefined;
      case "neg":
        return combine(-1n, p, ZERO);
      case "SUC":
        return combine(1n, ONE, p);
      case "*":
        return this.monomials.multiply(p, q);
      case "EXP":
        return p.rest && !q.rest ? this.monomials.power(p, q.coefficient) : undefined;
      default:
        return undefined;
    }
  }
}

function calculated(operation: Operation, operands: readonly Expression[]): Sum | undefined {
  if (operands.some(({ sum }) => sum.rest)) return undefined;
  const value = resultOf(
    operation,
    operands.map(({ sum }) => sum.coefficient),
  );
  return typeof value === "bigint" ? constant(value) : undefined;
}
