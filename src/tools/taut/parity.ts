// A chain of `=` says that an even number of its operands are false, in whatever order they stand. A search has to
// assign all of a chain again for each thing that it learns, so a long one is first proved equal to a sorted chain in
// which equal operands have cancelled. That equation is the sum, modulo 2, of one for each gate.
import { lemma } from "../../base/control/lemma.js";
import {
  boolType,
  DEDUCT_ANTISYM_RULE,
  EQ_MP,
  MK_COMB,
  mkEq,
  mkVar,
  PROVE_HYP,
  REFL,
  type Term,
  type Thm,
  TRANS,
} from "../../kernel/index.js";
import { F, mkImp, mkNeg, p, q, r, T } from "../../rules/logic/connectives.js";
import { AP_TERM, instanceOf } from "../../rules/logic/equality.js";
import { UNDISCH } from "../../rules/logic/propositional.js";
import { isNegative, type Literal, positive, variableOf } from "../sat/literal.js";
import { Circuit } from "./circuit.js";
import { equivalence } from "./gates.js";
import { search } from "./search.js";

/** The search is quick on a chain with fewer gates than this. */
const LONG = 64;

/** The term `first = rest`, or at the end `T`. Each `first` is a wire, or else `F`, and their ranks fall. */
type Chain = Readonly<{ first: Term; rank: number; rest: Chain | undefined; term: Term }>;
/** A chain, and a theorem about it. */
type Proved = readonly [Chain, Thm];

const END: Chain = { first: T, rank: -2, rest: undefined, term: T };
const RANK_OF_F = -1;

const chain = (first: Term, rank: number, rest: Chain): Chain => ({ first, rank, rest, term: mkEq(first, rest.term) });

const laws = lemma(() => {
  const s = mkVar("s", boolType);
  const prove = (t: Term): Thm => search(new Circuit(t)) as Thm;
  const step = (conclusion: Term): Thm => UNDISCH(prove(mkImp(mkEq(mkEq(q, r), s), conclusion)));
  return {
    variables: [p, q, r, s],
    fromLeft: step(mkEq(mkEq(mkEq(p, q), r), mkEq(p, s))),
    fromRight: step(mkEq(mkEq(q, mkEq(p, r)), mkEq(p, s))),
    cancel: step(mkEq(mkEq(mkEq(p, q), mkEq(p, r)), s)),
    leftEnds: prove(mkEq(mkEq(T, p), p)),
    rightEnds: prove(mkEq(mkEq(p, T), p)),
    plain: prove(mkEq(p, mkEq(p, T))),
    negated: prove(mkEq(mkNeg(p), mkEq(p, mkEq(F, T)))),
  };
});

/** `|- (a = b) = c`, where `c` has the operands that just one of them has. */
function merge(a: Chain, b: Chain): Proved {
  const { variables, fromLeft, fromRight, cancel, leftEnds, rightEnds } = laws();
  const steps: [law: Thm, taken: Chain, a: Chain, b: Chain][] = [];
  while (a.rest && b.rest) {
    const order = a.rank - b.rank;
    const taken = order > 0 ? a : b;
    if (order >= 0) a = a.rest;
    if (order <= 0) b = b.rest;
    steps.push([order > 0 ? fromLeft : order < 0 ? fromRight : cancel, taken, a, b]);
  }
  let c = a === END ? b : a;
  let th = instanceOf(a === END ? leftEnds : rightEnds, [p], [c.term]);
  for (const [law, { first, rank }, left, right] of steps.reverse()) {
    th = PROVE_HYP(th, instanceOf(law, variables, [first, left.term, right.term, c.term]));
    if (law !== cancel) c = chain(first, rank, c);
  }
  return [c, th];
}

/** `|- t = c`, for the term of a literal. */
function single(circuit: Circuit, literal: Literal): Proved {
  const { term } = circuit.wireOf(literal);
  const [rest, law] = isNegative(literal) ? [chain(F, RANK_OF_F, END), laws().negated] : [END, laws().plain];
  return [chain(term, variableOf(literal), rest), instanceOf(law, [p], [term])];
}

/** `|- (s = t) = c`, from `|- s = a` and `|- t = b`. */
function both([a, left]: Proved, [b, right]: Proved): Proved {
  const [c, merged] = merge(a, b);
  return [c, TRANS(MK_COMB(AP_TERM(equivalence.head, left), right), merged)];
}

/** `|- c`, where `c` is the sum of `g = (x = y)` for each gate `g`. Adding by halves keeps most sums short. */
function sum(circuit: Circuit, gates: readonly Literal[]): Proved {
  if (gates.length === 1) {
    const { term, operands } = circuit.wireOf(gates[0]);
    const [g, x, y] = [gates[0], ...operands].map((literal) => single(circuit, literal));
    const [c, th] = both(g, both(x, y));
    return [c, EQ_MP(th, REFL(term))];
  }
  const half = gates.length >> 1;
  const [[a, left], [b, right]] = [sum(circuit, gates.slice(0, half)), sum(circuit, gates.slice(half))];
  const [c, merged] = merge(a, b);
  return [c, EQ_MP(merged, DEDUCT_ANTISYM_RULE(left, right))];
}

/** The gates of each largest tree of `=` that shares none of them, from the top down. */
function* trees(circuit: Circuit): Generator<Literal[]> {
  const isTaken = new Uint8Array(circuit.wires.length);
  for (let root = circuit.wires.length - 1; root >= 0; root--) {
    if (circuit.wires[root].gate !== equivalence || isTaken[root]) continue;
    const gates: Literal[] = [];
    const pending = [root];
    for (let gate = pending.pop(); gate !== undefined; gate = pending.pop()) {
      isTaken[gate] = 1;
      gates.push(positive(gate));
      for (const operand of circuit.wires[gate].operands) {
        if (circuit.wireOf(operand).gate === equivalence && circuit.isUnsharedGate(operand)) {
          pending.push(variableOf(operand));
        }
      }
    }
    yield gates;
  }
}

/** `|- t = c`, for each long chain `t` of a circuit and its sorted form. */
export function sortedChains(circuit: Circuit): Thm[] {
  const facts: Thm[] = [];
  for (const gates of trees(circuit)) if (gates.length >= LONG) facts.push(sum(circuit, gates)[1]);
  return facts;
}
