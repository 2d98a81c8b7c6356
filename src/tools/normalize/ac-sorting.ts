import { type Recursion, recurse } from "../../base/support/recurse.js";
import { TermMap } from "../../base/terms/term-map.js";
import { mkBinary } from "../../base/terms/terms.js";
import {
  aconv,
  concl,
  LimitReached,
  leftOf,
  REFL,
  recordProofs,
  rightOf,
  sizeOf,
  type Term,
  type Thm,
  TRANS,
} from "../../kernel/index.js";
import { joinApplication } from "../../rules/conv/congruence.js";
import { type Change, type Conv, chain, UNCHANGED } from "../../rules/conv/conv.js";
import { AP_TERM, AP_THM } from "../../rules/logic/equality.js";
import { type SortSteps, sortSteps } from "./ac-lemmas.js";
import { merge, mergeAll, prune, type Run, type Sorted, UNIT_RANK } from "./ac-runs.js";
import { type ACOptions, LawFamily } from "./laws.js";
import { type ACOperator, type Arrange, normalizer } from "./normalizer.js";
import type { OperandGraph } from "./operand-graph.js";

/** A tree up to this size is merged as it stands. A larger one may be lopsided, so it is flattened first. */
const FOLLOWED = 100;

/** Repeats that stay can make a small graph into a list that no memory holds. */
const MAX_OPERANDS = 2 ** 23;

/** Sorts each shared node of a graph once. It then stands, as one run, wherever it occurs. */
class Sorter {
  readonly #steps: SortSteps;
  readonly #graph: OperandGraph;
  readonly #ranks: readonly (number | undefined)[];
  readonly #shared = new Map<number, Sorted>();

  constructor(steps: SortSteps, graph: OperandGraph, ranks: readonly (number | undefined)[]) {
    this.#steps = steps;
    this.#graph = graph;
    this.#ranks = ranks;
  }

  run(): Change {
    const { root } = this.#graph;
    const uses = this.#graph.countUses();
    for (let node = 0; node < root; node++) {
      if (uses[node] > 1 && !this.#graph.isOperand(node)) this.#shared.set(node, this.#sort(node));
    }
    return this.#sort(root).change;
  }

  #sort(node: number): Sorted {
    if (this.#isRun(node)) return prune(this.#steps, this.#follow(node));
    const runs: Run[] = [];
    const flat = recurse(this.#flatten(node, undefined, runs));
    const { run, change } = mergeAll(this.#steps, rightOf(concl(flat)), runs.reverse());
    return prune(this.#steps, { run, change: chain(flat, change) });
  }

  /** Whether a node can be sorted with no flattening. */
  #isRun(node: number): boolean {
    return this.#graph.isOperand(node) || sizeOf(this.#graph.terms[node]) <= FOLLOWED || this.#shared.has(node);
  }

  #follow(node: number): Sorted {
    const { terms } = this.#graph;
    const rank = this.#ranks[node];
    if (rank !== undefined) return { run: { term: terms[node], ranks: [rank] }, change: UNCHANGED };
    const known = this.#shared.get(node);
    if (known) return known;
    const [a, b] = [this.#follow(this.#graph.left(node)), this.#follow(this.#graph.right(node))];
    const [run, merged] = merge(this.#steps, a.run, b.run);
    const children = joinApplication(terms[node], joinApplication(leftOf(terms[node]), UNCHANGED, a.change), b.change);
    return { run, change: chain(children, merged) };
  }

  /** `|- node + list = longer list`, or with no list `|- node = list`. Collects the runs from the right. */
  *#flatten(node: number, list: Term | undefined, runs: Run[]): Recursion<Thm> {
    const { op, terms } = this.#graph;
    if (this.#isRun(node)) {
      const { run, change } = this.#follow(node);
      runs.push(run);
      if (change === UNCHANGED) return REFL(list ? mkBinary(op, terms[node], list) : terms[node]);
      return list ? AP_THM(AP_TERM(op, change), list) : change;
    }
    const second = yield this.#flatten(this.#graph.right(node), list, runs);
    const first = yield this.#flatten(this.#graph.left(node), rightOf(concl(second)), runs);
    return list ? this.#steps.append(terms[node], second, first) : TRANS(AP_TERM(leftOf(terms[node]), second), first);
  }
}

function arranger(steps: SortSteps): Arrange {
  return (graph, sorted) => {
    const ranks = graph.table<number>();
    for (const [rank, node] of sorted.entries()) {
      ranks[node] = steps.unit && aconv(graph.terms[node], steps.unit.term) ? UNIT_RANK : rank;
    }
    const list = graph.asList()?.map((node) => ranks[node] as number);
    const gap = steps.dropRepeat ? 1 : 0;
    if (list?.every((rank, i) => rank >= (i === 0 ? 0 : list[i - 1] + gap))) return UNCHANGED;
    if (!steps.dropRepeat) checkLength(graph, ranks);
    return new Sorter(steps, graph, ranks).run();
  };
}

function checkLength(graph: OperandGraph, ranks: readonly (number | undefined)[]): void {
  const lengths = ranks.map((rank): number => (rank === UNIT_RANK ? 0 : 1));
  if (graph.fold(lengths, (_, left, right) => left + right) > MAX_OPERANDS) {
    throw new LimitReached(`the normal form would have more than ${MAX_OPERANDS} operands`);
  }
}

/** The operator of these laws, for `normalizer`. */
export function acOperator(assoc: Thm, comm: Thm, options?: ACOptions): ACOperator {
  const family = new LawFamily("FAST_AC_CANON_CONV", assoc, comm, options);
  const instances = new TermMap<{ arrange: Arrange | undefined }>();
  const prepare = (op: Term): { arrange: Arrange | undefined } => {
    const laws = family.at(op);
    return { arrange: laws && arranger(sortSteps(laws)) };
  };
  return {
    reserved: family.hypotheses,
    at(op) {
      if (!family.mayInclude(op)) return undefined;
      const known = instances.get(op) ?? recordProofs(() => prepare(op));
      return instances.set(op, known).arrange;
    },
  };
}

/**
 * Groups every tree of an associative and commutative operator to the right and sorts it, inner trees first,
 * in N log N inferences. Alpha-equivalent terms get alpha-equivalent results. The laws may be quantified,
 * either way round, polymorphic, and have hypotheses. Repeats stay unless `idempotence` is given.
 */
export function FAST_AC_CANON_CONV(assoc: Thm, comm: Thm, options?: ACOptions): Conv {
  return normalizer([acOperator(assoc, comm, options)]);
}
