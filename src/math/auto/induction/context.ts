import { TermMap } from "../../../base/terms/term-map.js";
import { headOfTerm } from "../../../base/terms/terms.js";
import { type Constant, concl, frees, mkConst, sizeOf, type Term, type Thm } from "../../../kernel/index.js";
import type { RuleSet } from "../../../tools/simp/rule-set.js";
import type { SimpRule } from "../../../tools/simp/rules/rule-index.js";
import type { SimpOptions } from "../../../tools/simp/state.js";
import { arithmeticSolver } from "../../standard/simp/arithmetic.js";
import { SIMP_CONV, standardRules } from "../../standard/simp.js";
import { MULT, MULT_SUC } from "../../theories/arithmetic/multiplication.js";
import { naturals } from "../../theories/integer/syntax.js";
import { subtermsOf } from "../calls.js";
import { Dice } from "../testing/generate.js";
import { notableNumbers } from "../testing/refute.js";
import { Trial } from "../testing/trial.js";
import { Lemmas } from "./lemmas.js";
import { arithmeticOf } from "./recursion.js";

/** The rewrites that one simplification may make. */
const STEPS = 1000;
/** A test ends after this many choices of values that meet the premises, or four times as many tries. */
const SAMPLES = 50;
const FUEL = 1500;
/** So many calls of compiled code cost as much as one unit of work, which is about one rewrite. */
export const CALLS_IN_A_UNIT = 150;

/** A claim passed its tests, or failed one, or has no value in one. */
export type Tested = "passed" | "failed" | "open";

/** The work of deciding some formulas. Each quotient and remainder brings variables and cases of its own. */
export function costOfArithmetic(formulas: readonly Term[]): number {
  const terms = subtermsOf(formulas);
  const divisions = terms.filter((t) => ["DIV", "MOD"].includes(arithmeticOf(headOfTerm(t)) ?? "")).length;
  return (6 + terms.length / 2) * (1 + divisions);
}

let rules: RuleSet | undefined;

/** Induction on numbers needs the recursion of `*`, which does not make a term simpler. */
function inductionRules(): RuleSet {
  const source = (constant: Constant): SimpRule[] | undefined =>
    constant.name === "*" && naturals.operatorOf(mkConst(constant)) ? [MULT, MULT_SUC] : undefined;
  rules ??= standardRules.withSource(source);
  return rules;
}

/** What all the steps of one search share. */
export class Context {
  /** The claim that the search began with. */
  readonly claim: Term;
  readonly lemmas: Lemmas = new Lemmas(inductionRules().withSolver((goal, facts) => this.#solve(goal, facts)));
  /** The work done so far. It is counted, so that it is the same on every machine. */
  work = 0;
  readonly #notable: readonly bigint[];
  readonly #tested = new TermMap<Tested>();

  constructor(claim: Term) {
    this.claim = claim;
    this.#notable = notableNumbers(claim);
  }

  /** `|- t = u`, by the lemmas and the standard rules. `fired` gets the statement of each rule that was used. */
  simplify(t: Term, options: SimpOptions = {}, more: readonly Thm[] = [], fired: Term[] = []): Thm {
    this.work += 4 + sizeOf(t) / 10;
    const trace: SimpOptions["trace"] = ({ kind, rule }) => {
      this.work++;
      if (kind === "rewrote" && typeof rule !== "string") fired.push(rule);
    };
    return SIMP_CONV(more, { ...options, rules: this.lemmas.rules, steps: STEPS, trace })(t);
  }

  /** The simplifier's solver, with its work counted. It asks for the facts only if it is going to search. */
  #solve(goal: Term, facts: () => readonly Thm[]): Thm | undefined {
    return arithmeticSolver(goal, () => {
      const known = facts();
      this.work += costOfArithmetic([goal, ...known.map(concl)]);
      return known;
    });
  }

  /** Tries a claim on random values, of which the first are the smallest. */
  test(claim: Term): Tested {
    return this.#tested.get(claim) ?? this.#tested.set(claim, this.#test(claim));
  }

  /** Whether a claim is worth trying to prove. */
  holds(claim: Term): boolean {
    return this.test(claim) === "passed";
  }

  #test(claim: Term): Tested {
    const [trial, dice] = [new Trial(claim, frees(claim), FUEL), new Dice(7, this.#notable)];
    let [passed, result]: [number, Tested | undefined] = [0, undefined];
    const enough = trial.variables.length === 0 ? 1 : SAMPLES;
    for (let i = 0; !result && passed < enough && i < 4 * enough; i++) {
      const frame = trial.draw(dice, 1 + (i % 5));
      const outcome = frame && trial.outcome(frame);
      if (outcome === true) passed++;
      else if (outcome === "costly") passed += 0.5;
      else if (outcome !== undefined) result = outcome === "open" ? outcome : "failed";
    }
    this.work += 2 + trial.work / CALLS_IN_A_UNIT;
    return result ?? "passed";
  }
}
