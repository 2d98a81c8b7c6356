import { lemma } from "../../../base/control/lemma.js";
import { type Recursion, recurse } from "../../../base/support/recurse.js";
import { isAbs, isComb, isConst, isVar, stripComb } from "../../../base/terms/terms.js";
import { constantOf, leftOf, rightOf, type Term, type Thm } from "../../../kernel/index.js";
import { joinApplication } from "../../../rules/conv/congruence.js";
import { type Change, chain, resultOf, UNCHANGED } from "../../../rules/conv/conv.js";
import { rewriteOnce } from "../../../rules/conv/rewrite.js";
import { AND_CLAUSES, COND_CLAUSES, IMP_CLAUSES, OR_CLAUSES } from "../../../rules/logic/clauses.js";
import { conditional, conjunction, disjunction, F, implication, T } from "../../../rules/logic/connectives.js";
import { argumentCount, functionOf, type Program } from "./program.js";

/** What a walk leaves to its user. */
export interface Calls {
  /** Evaluates a function whose arguments are values. */
  reduce(call: Term): Change;
  /** Hears of a test that is neither `T` nor `F`, and says whether what it guards is safe to evaluate. */
  stuck(test: Term, guarded: readonly Term[]): boolean;
}

const choosing = (clauses: () => Thm, arity: number) => ({ arity, choose: lemma(() => rewriteOnce([clauses()])) });

/** The constants whose first argument decides which of the others is evaluated. */
const LAZY = new Map([
  [conditional.constant, choosing(COND_CLAUSES, 3)],
  [conjunction.constant, choosing(AND_CLAUSES, 2)],
  [disjunction.constant, choosing(OR_CLAUSES, 2)],
  [implication.constant, choosing(IMP_CLAUSES, 2)],
]);

/** The order of evaluation: by value, from left to right, and never beneath a binder. */
class Walk {
  readonly #program: Program;
  readonly #calls: Calls;
  readonly #done = new Map<Term, Change>();

  constructor(program: Program, calls: Calls) {
    this.#program = program;
    this.#calls = calls;
  }

  *term(t: Term): Recursion<Change> {
    if (isVar(t) || isAbs(t) || this.#program.isLiteral(t)) return UNCHANGED;
    const known = this.#done.get(t);
    if (known) return known;
    const constant = constantOf(functionOf(t));
    const lazy = constant && LAZY.get(constant);
    const change = yield* lazy?.arity === argumentCount(t) ? this.#lazily(t, lazy.choose()) : this.#eagerly(t);
    this.#done.set(t, change);
    return change;
  }

  *#eagerly(t: Term): Recursion<Change> {
    const parts = isComb(t) ? joinApplication(t, yield this.term(leftOf(t)), yield this.term(rightOf(t))) : UNCHANGED;
    const call = resultOf(parts, t);
    return this.#isCall(call) ? chain(parts, this.#calls.reduce(call)) : parts;
  }

  #isCall(t: Term): boolean {
    const head = functionOf(t);
    return !isConst(head) || argumentCount(t) >= (this.#program.operationOf(head)?.arity ?? Infinity);
  }

  *#lazily(t: Term, choose: (t: Term) => Thm): Recursion<Change> {
    const [, [test, ...guarded]] = stripComb(t);
    const testing = yield this.term(test);
    const value = resultOf(testing, test);
    const tested = inFirstArgument(t, testing);
    const rest = resultOf(tested, t);
    if (value === T || value === F) {
      const chosen = choose(rest);
      return chain(chain(tested, chosen), yield this.term(resultOf(chosen, rest)));
    }
    // The branches of a conditional wait for their test. The other side of a connective may settle it.
    if (!this.#calls.stuck(value, guarded) || guarded.length > 1) return tested;
    const both = chain(tested, joinApplication(rest, UNCHANGED, yield this.term(guarded[0])));
    return chain(both, this.#calls.reduce(resultOf(both, t)));
  }
}

const inFirstArgument = (t: Term, change: Change): Change =>
  isComb(leftOf(t))
    ? joinApplication(t, inFirstArgument(leftOf(t), change), UNCHANGED)
    : joinApplication(t, UNCHANGED, change);

/** Evaluates a term as far as `calls` take it. */
export const walk = (t: Term, program: Program, calls: Calls): Change => recurse(new Walk(program, calls).term(t));
