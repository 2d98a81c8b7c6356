import { checkedArray, checkOptions } from "../../base/control/arguments.js";
import { boolType, failure, frees, hyp, type Term, type Thm, typeOf } from "../../kernel/index.js";
import { theoremOf } from "../../rules/logic/answer.js";
import { GENL } from "../../rules/logic/quantifiers.js";
import { concluding } from "../taut/sequents.js";
import { type CounterModel, ModelFinder } from "./models/finder.js";
import { replay } from "./replay.js";
import { Schedule } from "./schedule.js";
import { openGoal, premisesFor } from "./translation/premises.js";
import { Translation } from "./translation/translation.js";
import { Work } from "./work.js";

/** How far a first-order search may go. */
export interface FirstOrderOptions {
  /** The steps of search after which it gives up, 30 million unless given. The count is the same on every machine. */
  readonly work?: number;
  /** Whether to look for a small counter-model too. It does, unless this is false. */
  readonly models?: boolean;
}

/** A proof, with those of the given theorems that it rests on; a counter-model; or why there is neither. */
export type FirstOrderAnswer =
  | { readonly theorem: Thm; readonly used: readonly Thm[] }
  | CounterModel
  | { readonly reason: string; readonly saturated: boolean };

const DEFAULT_WORK = 30_000_000;
/** A formula with shared parts can have clauses without end, however much work is allowed. */
const MOST_FOR_CLAUSES = 50_000_000;

const SATURATED = {
  reason:
    "the first-order search saturated: the goal does not follow by logic alone, so give the theorems that it needs",
  saturated: true,
};

const RAN_OUT = {
  reason: "the first-order search ran out of work: give fewer theorems, prove a step first, or allow more work",
  saturated: false,
};

function check(goal: Term, theorems: readonly Thm[], options: FirstOrderOptions): void {
  if (typeOf(goal) !== boolType)
    throw failure("FOL_PROVE")`expected a boolean term, and got ${goal}, of type ${typeOf(goal)}`;
  checkedArray(theorems, "theorems");
  checkOptions("FOL_PROVE", options, ["work", "models"]);
  const { work = DEFAULT_WORK } = options;
  if (typeof work !== "number" || !(work >= 0)) {
    throw new RangeError(`FOL_PROVE: work must be a number, zero or more, and is ${String(work)}`);
  }
}

/** `FOL_PROVE`, for a caller who wants to know which theorems it used, or why it failed, and no exception. */
export function proveFirstOrder(
  goal: Term,
  theorems: readonly Thm[] = [],
  options: FirstOrderOptions = {},
): FirstOrderAnswer {
  check(goal, theorems, options);
  const work = new Work(options.work ?? DEFAULT_WORK);
  const hypotheses = [...new Set(theorems.flatMap(hyp))];
  const [variables, body] = openGoal(goal, new Set(hypotheses.flatMap(frees)));
  const used = new Set<Thm>();
  const translation = work.within(
    MOST_FOR_CLAUSES,
    () => new Translation(premisesFor(body, theorems, used, work), work),
  );
  if (!translation) return RAN_OUT;
  const outcome = new Schedule(translation, work).run(() =>
    options.models === false ? undefined : new ModelFinder(goal, hypotheses),
  );
  if (outcome === undefined) return RAN_OUT;
  if (outcome === "saturated") return SATURATED;
  if ("values" in outcome) return outcome;
  const theorem = GENL(
    variables,
    concluding(body, true)(translation.assumptions.discharge(replay(outcome, translation))),
  );
  return { theorem, used: theorems.filter((th) => used.delete(th)) };
}

/**
 * Proves a goal by first-order logic with equality, from some theorems. They may be polymorphic, and the result has
 * the hypotheses of those that were used. It fails with `Refuted` if the goal is false in a small model, and
 * otherwise with `GaveUp`.
 */
export const FOL_PROVE = (goal: Term, theorems: readonly Thm[] = [], options: FirstOrderOptions = {}): Thm =>
  theoremOf(proveFirstOrder(goal, theorems, options), "FOL_PROVE");
