import { checkedArray, checkOptions, wrongArgument } from "../../base/control/arguments.js";
import { withinSeconds } from "../../base/control/limits.js";
import type { Scope } from "../../base/syntax/scope.js";
import { boolType, failure, Term, type Thm, type Type, typeOf } from "../../kernel/index.js";
import { standard } from "../standard/scope.js";
import { type Settled, settle } from "./settle.js";
import { variablesNamed } from "./tactic.js";
import { type PlainValue, plainDomains, plainValues } from "./values.js";

/** A claim is proved, or false, or Holt gave up on it. */
export type Verdict =
  | { readonly valid: true; readonly theorem: Thm; readonly outline?: readonly string[] }
  | {
      readonly valid: false;
      readonly counterexample: Readonly<Record<string, PlainValue>>;
      /** All the elements of each type variable, for a claim that is false only where there are no others. */
      readonly domains?: Readonly<Record<string, readonly string[]>>;
    }
  | { readonly valid: undefined; readonly reason: string };

/** What `decide` may be told. */
export interface DecideOptions {
  /** Lemmas to use. */
  readonly using?: readonly Thm[];
  /** The variables to induct on, as terms or by name. */
  readonly induct?: readonly (Term | string)[];
  /** Whether a proof comes with its outline: a line for each induction, and for each lemma that it uses. */
  readonly outline?: boolean;
  /** Give up after this long. Without it, the search gives up after a fixed amount of work. */
  readonly seconds?: number;
  /** Reads a goal that is given as text, and prints values. By default it is `standard`. */
  readonly scope?: Scope;
}

function decideTerm(goal: Term, options: DecideOptions): Verdict {
  const { using = [], induct = [], outline = false, seconds = Infinity, scope = standard } = options;
  if (typeOf(goal) !== boolType) {
    throw failure("decide")`expected a claim, and got ${scope.print(goal)}, of type ${scope.print(typeOf(goal))}`;
  }
  const hints = {
    using: checkedArray(using, "theorems"),
    induct: variablesNamed(induct, goal, "decide"),
    show: scope.print,
  };
  const answer = withinSeconds(
    seconds,
    () => settle(goal, hints),
    (reason) => ({ reason }),
  );
  return verdictOf(answer, scope, outline);
}

/** An answer in the form that programs get. */
export function verdictOf(answer: Settled, scope: Scope, withOutline = false): Verdict {
  const outline = withOutline && answer.outline?.();
  if ("theorem" in answer) return { valid: true, theorem: answer.theorem, ...(outline && { outline }) };
  if ("values" in answer)
    return { valid: false, counterexample: plainValues(answer.values, scope), ...plainDomains(answer, scope) };
  return { valid: undefined, reason: answer.reason };
}

/**
 * Proves a claim, or finds values that make it false, or says why it gave up. It is also a template tag for the
 * standard notation: ``decide`x < x + 1` ``.
 */
export function decide(goal: Term | string, options?: DecideOptions): Verdict;
export function decide(text: TemplateStringsArray, ...values: readonly (Term | Type)[]): Verdict;
export function decide(goal: Term | string | TemplateStringsArray, ...rest: readonly unknown[]): Verdict {
  if (Array.isArray(goal) && "raw" in goal) {
    return decideTerm(standard.term(goal as TemplateStringsArray, ...(rest as (Term | Type)[])), {});
  }
  const [options = {}] = rest as DecideOptions[];
  checkOptions("decide", options, ["using", "induct", "outline", "seconds", "scope"]);
  if (typeof goal === "string") return decideTerm((options.scope ?? standard).parseTerm(goal), options);
  if (goal instanceof Term) return decideTerm(goal, options);
  throw wrongArgument("a claim, as a term or as text", goal);
}
