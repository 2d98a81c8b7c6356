import { lemma } from "../../base/control/lemma.js";
import { leftOperand, mkBinary } from "../../base/terms/terms.js";
import { ASSUME, DEDUCT_ANTISYM_RULE, EQ_MP, PROVE_HYP, rightOf, type Term, type Thm } from "../../kernel/index.js";
import { type Change, type Conv, UNCHANGED } from "../../rules/conv/conv.js";
import { conjoinLeft, leftOfConjunction, rightOfConjunction, withPQ } from "../../rules/logic/conjunction.js";
import { AND, mkDisj, mkImp, OR, p, q, r } from "../../rules/logic/connectives.js";
import { DISJ_CASES, leftIntoDisjunction, rightIntoDisjunction } from "../../rules/logic/disjunction.js";
import { instanceOf } from "../../rules/logic/equality.js";
import { DISCH, IMP_ANTISYM_RULE, MP, UNDISCH } from "../../rules/logic/implication.js";
import { type ACOperator, normalizer } from "./normalizer.js";
import { NO_CHILD, type OperandGraph } from "./operand-graph.js";

// A conjunction equals any other with the same set of conjuncts: each is taken apart, and the other is built
// from the parts. That takes a few inferences an operand, and the sorting needs no proof. So for disjunction.

/** Something that is true of `a op b` exactly when it is true of both `a` and `b`. */
interface Property {
  /** It holds of the term that it was made for. */
  readonly given: Thm;
  readonly ofLeft: (t: Term, whole: Thm) => Thm;
  readonly ofRight: (t: Term, whole: Thm) => Thm;
  readonly ofBoth: (t: Term, left: Thm, right: Thm) => Thm;
}

interface Connective {
  readonly propertyOf: (t: Term) => Property;
  /** `|- a = b`, if the property of `a` holds of `b`, and that of `b` holds of `a`. */
  readonly equate: (ofB: Thm, ofA: Thm) => Thm;
}

/** From the lemmas `W(p op q) |- W(p)`, `W(p op q) |- W(q)` and `W(p) |- W(q) = W(p op q)`. */
function property(given: Thm, [left, right, both]: readonly Thm[], at: (t: Term, th: Thm) => Thm): Property {
  return {
    given,
    ofLeft: (t, whole) => PROVE_HYP(whole, at(t, left)),
    ofRight: (t, whole) => PROVE_HYP(whole, at(t, right)),
    ofBoth: (t, a, b) => EQ_MP(PROVE_HYP(a, at(t, both)), b),
  };
}

/** The property of a conjunction `c` is "follows from `c`". */
const conjunction: Connective = {
  propertyOf: (c) =>
    property(ASSUME(c), [leftOfConjunction(), rightOfConjunction(), conjoinLeft()], (t, th) =>
      withPQ(leftOperand(t), rightOf(t), th),
    ),
  equate: (ofB, ofA) => DEDUCT_ANTISYM_RULE(ofA, ofB),
};

const disjunctionLemmas = lemma(() => {
  const [ifP, ifQ, ifEither] = [p, q, mkDisj(p, q)].map((t) => ASSUME(mkImp(t, r)));
  const left = DISCH(p, MP(ifEither, leftIntoDisjunction()));
  const right = DISCH(q, MP(ifEither, rightIntoDisjunction()));
  const both = DISCH(mkDisj(p, q), DISJ_CASES(ASSUME(mkDisj(p, q)), UNDISCH(ifP), UNDISCH(ifQ)));
  return [left, right, DEDUCT_ANTISYM_RULE(right, both)];
});

/** The property of a disjunction `d` is "implies `d`". */
const disjunction: Connective = {
  propertyOf: (d) =>
    property(DISCH(d, ASSUME(d)), disjunctionLemmas(), (t, th) =>
      instanceOf(th, [p, q, r], [leftOperand(t), rightOf(t), d]),
    ),
  equate: (ofB, ofA) => IMP_ANTISYM_RULE(ofA, ofB),
};

const UNNEEDED = -2;

/** For each node on the way to the first occurrence of an operand, the parent to reach it from. */
function routes(graph: OperandGraph): Int32Array {
  const from = new Int32Array(graph.terms.length).fill(UNNEEDED);
  const claim = (child: number, parent: number): void => {
    if (from[child] !== NO_CHILD) return;
    from[child] = parent;
    from[parent] = NO_CHILD;
  };
  for (let node = 0; node <= graph.root; node++) {
    if (graph.isOperand(node)) from[node] = NO_CHILD;
    else {
      claim(graph.left(node), node);
      claim(graph.right(node), node);
    }
  }
  return from;
}

/** Takes the graph apart, and builds the list. */
function listFromGraph(graph: OperandGraph, sorted: readonly number[], tails: readonly Term[], holds: Property): Thm {
  const from = routes(graph);
  const facts = graph.table<Thm>();
  facts[graph.root] = holds.given;
  for (let node = graph.root; node >= 0; node--) {
    const fact = facts[node];
    const left = graph.left(node);
    const right = graph.right(node);
    if (!fact || left === NO_CHILD) continue;
    if (from[left] === node) facts[left] = holds.ofLeft(graph.terms[node], fact);
    if (from[right] === node && right !== left) facts[right] = holds.ofRight(graph.terms[node], fact);
    facts[node] = undefined;
  }
  let th = facts[sorted[sorted.length - 1]] as Thm;
  for (let i = sorted.length - 2; i >= 0; i--) th = holds.ofBoth(tails[i], facts[sorted[i]] as Thm, th);
  return th;
}

/** Takes the list apart, and builds the graph. */
function graphFromList(graph: OperandGraph, sorted: readonly number[], tails: readonly Term[], holds: Property): Thm {
  const facts = graph.table<Thm>();
  let rest = holds.given;
  for (let i = 0; i < sorted.length - 1; i++) {
    facts[sorted[i]] = holds.ofLeft(tails[i], rest);
    rest = holds.ofRight(tails[i], rest);
  }
  facts[sorted[sorted.length - 1]] = rest;
  return graph.fold(facts, (node, left, right) => holds.ofBoth(graph.terms[node], left, right));
}

function setOperator(op: Term, { propertyOf, equate }: Connective): ACOperator {
  const arrange = (graph: OperandGraph, sorted: readonly number[]): Change => {
    if (graph.asList()?.every((node, i) => node === sorted[i])) return UNCHANGED;
    const tails = sorted.map((node) => graph.terms[node]);
    for (let i = tails.length - 2; i >= 0; i--) tails[i] = mkBinary(op, tails[i], tails[i + 1]);
    return equate(
      listFromGraph(graph, sorted, tails, propertyOf(graph.terms[graph.root])),
      graphFromList(graph, sorted, tails, propertyOf(tails[0])),
    );
  };
  return { at: (other) => (other === op ? arrange : undefined), reserved: [] };
}

export const conjunctionOperator: ACOperator = setOperator(AND, conjunction);
export const disjunctionOperator: ACOperator = setOperator(OR, disjunction);

/**
 * Proves a term equal to its normal form, in which every conjunction, at any depth, is grouped to the right,
 * sorted in canonical order, and free of repeats. It takes a few inferences for each different subterm.
 */
export const CONJ_NORM_CONV: Conv = normalizer([conjunctionOperator]);

/** As `CONJ_NORM_CONV`, for disjunctions. */
export const DISJ_NORM_CONV: Conv = normalizer([disjunctionOperator]);
