import { mapped } from "../../base/support/lists.js";
import { TermMap } from "../../base/terms/term-map.js";
import { listMkComb } from "../../base/terms/terms.js";
import { poll, postOrder, rightOf, SMALL, sizeOf, type Term } from "../../kernel/index.js";
import { mkNeg } from "../../rules/logic/connectives.js";
import { isNegative, type Literal, negate, positive, variableOf } from "../sat/literal.js";
import { type Gate, gateOf, negation, operandsOf, type Rule } from "./gates.js";

/** A subterm, which stands for itself in proofs and is a variable to the solver. */
export interface Wire {
  /** Its operands are the very terms of their wires, so the kernel compares them at a glance. */
  readonly term: Term;
  /** An atom has none. */
  readonly gate: Gate | undefined;
  readonly operands: readonly Literal[];
  /** How many times it is an operand. */
  uses: number;
}

const isLarge = (t: Term): boolean => sizeOf(t) > SMALL;

/** A pair of literals fits in one number, which is a far quicker key than a string. */
const keyOf = (operands: readonly Literal[]): number | string =>
  operands.length === 2 ? operands[0] * 2 ** 26 + operands[1] : operands.join();

/** A boolean term as a graph of gates, in which alpha-equivalent subterms are one wire. */
export class Circuit {
  readonly wires: Wire[] = [];
  readonly output: Literal;
  readonly #atoms = new TermMap<Literal>();
  readonly #gates = new Map<Gate, Map<number | string, Literal>>();
  readonly #large = new Map<Term, Literal>();

  constructor(t: Term) {
    this.output = this.add(t);
  }

  /** The literal of a boolean term, which gets wires for the parts that have none yet. */
  add(t: Term): Literal {
    if (!isLarge(t)) return this.#read(t);
    for (const part of postOrder(t, (u) => operandsOf(u).filter(isLarge))) this.#large.set(part, this.#read(part));
    const literal = this.#large.get(t) as Literal;
    this.#large.clear();
    return literal;
  }

  wireOf(literal: Literal): Wire {
    return this.wires[variableOf(literal)];
  }

  termOf(literal: Literal): Term {
    const { term } = this.wireOf(literal);
    return isNegative(literal) ? mkNeg(term) : term;
  }

  isUnsharedGate(literal: Literal): boolean {
    const { gate, uses } = this.wireOf(literal);
    return gate !== undefined && uses === 1;
  }

  /** What follows from a literal. For an atom, nothing does. */
  rulesOf(literal: Literal): readonly Rule[] {
    const { gate } = this.wireOf(literal);
    return gate ? (isNegative(literal) ? gate.whenFalse : gate.whenTrue) : [];
  }

  /** The literals of which one must hold, by a rule of `literal`. */
  outcomesOf(literal: Literal, rule: Rule): Literal[] {
    const { operands } = this.wireOf(literal);
    return mapped(rule.outcomes, (outcome) => (outcome[1] ? operands[outcome[0]] : negate(operands[outcome[0]])));
  }

  /** It recurses only into small operands: the large ones have been read already. */
  #read(t: Term): Literal {
    poll();
    const gate = gateOf(t);
    if (!gate) return this.#atoms.get(t) ?? this.#atoms.set(t, this.#wire(t, undefined, []));
    const parts = operandsOf(t, gate.arity);
    const operands = mapped(parts, (part) => (isLarge(part) ? (this.#large.get(part) as Literal) : this.#read(part)));
    // Only a double negation needs a gate.
    if (gate === negation && !isNegative(operands[0])) return negate(operands[0]);

    const known = this.#gates.get(gate) ?? new Map<number | string, Literal>();
    if (known.size === 0) this.#gates.set(gate, known);
    const key = keyOf(operands);
    let literal = known.get(key);
    if (literal === undefined) {
      const reusable = parts.every((part, i) => this.#isTermOf(operands[i], part));
      const term = reusable ? t : listMkComb(gate.head, operands.map(this.termOf, this));
      literal = this.#wire(term, gate, operands);
      known.set(key, literal);
    }
    return literal;
  }

  #isTermOf(literal: Literal, t: Term): boolean {
    return this.wireOf(literal).term === (isNegative(literal) ? rightOf(t) : t);
  }

  #wire(term: Term, gate: Gate | undefined, operands: readonly Literal[]): Literal {
    for (const operand of operands) this.wireOf(operand).uses++;
    return positive(this.wires.push({ term, gate, operands, uses: 0 }) - 1);
  }
}
