import { boolType, type Term, type Type, typeOf } from "../../../kernel/index.js";
import { T } from "../../../rules/logic/connectives.js";
import type { Literal } from "../../../tools/sat/literal.js";
import type { Encoding } from "../encoding/encoding.js";
import type { Graph } from "../encoding/graph.js";
import type { Point } from "../search/branching.js";
import type { Application, Node } from "../search/congruence.js";
import { evaluateSum, type Sum } from "../search/sums.js";
import { type Entry, element, isFunctionType, keyOf, plainValue, table, type Value } from "./values.js";

/** The values that a complete assignment gives to terms. It is good until the search moves on. */
export class Valuation {
  readonly holds: (literal: Literal) => boolean;
  readonly #encoding: Encoding;
  readonly #point: Point;
  /** By class, for the types other than numbers and `bool`. */
  readonly #values = new Map<Node, Value>();
  readonly #elements = new Map<Type, number>();
  /** By the class of their operator. */
  readonly #calls = new Map<Node, Application[]>();

  constructor(encoding: Encoding, point: Point, holds: (literal: Literal) => boolean) {
    this.#encoding = encoding;
    this.#point = point;
    this.holds = holds;
    const closure = encoding.graph?.closure;
    for (const call of closure?.applications.values() ?? []) {
      const operator = this.#classOf(call.operator);
      if (!this.#calls.get(operator)?.push(call)) this.#calls.set(operator, [call]);
    }
  }

  numberOf(sum: Sum): bigint {
    return evaluateSum(sum, (variable) => this.#point.get(variable) ?? 0n);
  }

  /** The value of any term that the search met, and the plain value of any other. */
  valueOf(t: Term): Value {
    const { clauses, expressions, graph } = this.#encoding;
    if (typeOf(t) === boolType) return t === T || this.holds(clauses.circuit.add(t));
    const expression = expressions.find(t);
    if (expression) return this.numberOf(expression.sum);
    const node = graph?.find(t);
    return node === undefined ? plainValue(typeOf(t)) : this.#valueOfClass(this.#classOf(node), typeOf(t));
  }

  keyOf(node: Node): string {
    return keyOf(this.#valueOfNode(node));
  }

  /** Pairs of calls of one function that have equal arguments and different results. */
  clashes(): [Application, Application][] {
    return [...this.#calls.values()].flatMap((calls) => {
      const firsts = this.#firstCalls(calls);
      return calls.flatMap((call): [Application, Application][] => {
        const first = firsts.get(this.keyOf(call.operand)) as Application;
        return first === call || this.keyOf(first.node) === this.keyOf(call.node) ? [] : [[first, call]];
      });
    });
  }

  #classOf(node: Node): Node {
    return (this.#encoding.graph as Graph).closure.classOf(node);
  }

  #valueOfNode(node: Node): Value {
    return this.valueOf((this.#encoding.graph as Graph).terms[node]);
  }

  #valueOfClass(root: Node, type: Type): Value {
    const value = this.#values.get(root) ?? (isFunctionType(type) ? this.#tableOf(root, type) : this.#newElement(type));
    this.#values.set(root, value);
    return value;
  }

  #tableOf(root: Node, type: Type): Value {
    const calls = [...this.#firstCalls(this.#calls.get(root) ?? []).values()];
    return table(
      type,
      calls.map(({ operand, node }): Entry => [this.#valueOfNode(operand), this.#valueOfNode(node)]),
    );
  }

  #newElement(type: Type): Value {
    const index = this.#elements.get(type) ?? 0;
    this.#elements.set(type, index + 1);
    return element(index);
  }

  /** By the key of an argument: the first call that has it. */
  #firstCalls(calls: readonly Application[]): Map<string, Application> {
    const firsts = new Map<string, Application>();
    for (const call of calls) {
      const key = this.keyOf(call.operand);
      if (!firsts.has(key)) firsts.set(key, call);
    }
    return firsts;
  }
}
