import { checkOptions, wrongArgument } from "../../../base/control/arguments.js";
import { withinSeconds } from "../../../base/control/limits.js";
import type { ParseError } from "../../../base/syntax/read/parse-error.js";
import type { Scope } from "../../../base/syntax/scope.js";
import { rhs } from "../../../base/terms/terms.js";
import { concl, type Term, type Thm } from "../../../kernel/index.js";
import type { Definition } from "../../define/definition.js";
import { type Verdict, verdictOf } from "../decide.js";
import { statementsOf } from "./statements.js";
import { type Outcome, start, step, stopped } from "./step.js";

/** What `checkSpecification` may be told. */
export interface SpecificationOptions {
  /** The names that the text begins with. By default they are those of `standard`. */
  readonly scope?: Scope;
  /** Give up on a statement after this long. */
  readonly seconds?: number;
  /** Whether each proof comes with its outline. */
  readonly outline?: boolean;
}

/** What came of a specification. Each list is in the order of the text, and lines are counted from 1. */
export interface Specification {
  /** It has every definition that was made, so it can read claims about them. */
  readonly scope: Scope;
  /** The claims that were proved, by name. */
  readonly theorems: Readonly<Record<string, Thm>>;
  readonly verdicts: readonly (Verdict & { readonly name: string; readonly line: number })[];
  /** For each `eval`, its value and `|- term = value`. */
  readonly values: readonly { readonly line: number; readonly value: Term; readonly theorem: Thm }[];
  readonly definitions: readonly Definition[];
  /** One for each statement that could not be read or carried out. */
  readonly errors: readonly ParseError[];
  /** About missing cases, and equations that are never reached. */
  readonly warnings: readonly ParseError[];
}

/** Runs the text of a `.holt` file. A bad statement is among the `errors`, and the others still run. */
export function checkSpecification(text: string, options: SpecificationOptions = {}): Specification {
  if (typeof text !== "string") throw wrongArgument("the text of a specification", text);
  checkOptions("checkSpecification", options, ["scope", "seconds", "outline"]);
  let state = start(options.scope);
  const results = statementsOf(text).map((statement) => {
    const before = state;
    const next = withinSeconds(
      options.seconds ?? Infinity,
      () => step(before, statement),
      (reason) => stopped(before, statement, reason),
    );
    state = next.state;
    return { ...next.outcome, line: statement.line, name: statement.name ?? "", scope: before.scope };
  });
  const ofKind = <Kind extends Outcome["kind"]>(kind: Kind) =>
    results.filter((result): result is typeof result & { kind: Kind } => result.kind === kind);
  const verdicts = ofKind("claim").map(({ name, line, answer, scope }) => ({
    name,
    line,
    ...verdictOf(answer, scope, options.outline),
  }));
  return {
    scope: state.scope,
    theorems: Object.fromEntries(
      verdicts.flatMap((verdict) => (verdict.valid ? [[verdict.name, verdict.theorem]] : [])),
    ),
    verdicts,
    values: ofKind("value").map(({ line, theorem }) => ({ line, value: rhs(concl(theorem)), theorem })),
    definitions: ofKind("definition").map(({ definition }) => definition),
    errors: ofKind("error").map(({ error }) => error),
    warnings: ofKind("definition").flatMap(({ warnings }) => warnings),
  };
}
