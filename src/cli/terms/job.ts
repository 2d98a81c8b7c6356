import type { Measured } from "../../base/control/limits.js";
import type { PrintOptions, Scope } from "../../base/syntax/scope.js";
import { boolType, inferenceCount, type Term, type Thm, typeOf } from "../../kernel/index.js";
import { CommandError } from "../errors.js";
import type { Source } from "./source.js";

/** What a command found out about a term, in each of the forms that may be asked for. */
export interface Finding {
  /** What was proved, for `--proof`. */
  readonly theorems?: readonly Thm[];
  /** The exit status that this calls for, if not success. */
  readonly status?: number;
  /** Where one of these gives nothing, nothing is printed. */
  readonly text: (layout: PrintOptions) => string | undefined;
  readonly json: () => object | undefined;
  readonly stats: () => string | undefined;
}

/** Sets what the progress line says from now on. */
export type Stage = (describe: () => string) => void;

/** The work on one term. It is synchronous, so that limits can stop it. */
export type Task = (stage: Stage) => Finding;

/** Loads what a source needs, and gives the work on it: one task, or several that are each asked for in turn. */
export type Job = (source: Source) => Promise<Task | Iterable<Task> | AsyncIterable<Task>>;

/** A count for people to read. */
export const figure = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ",");

export const costOf = ({ inferences, ms }: Measured<unknown>): { inferences: number; ms: number } => ({
  inferences,
  ms: Number(ms.toFixed(3)),
});

export const describeCost = ({ inferences, ms }: Measured<unknown>): string =>
  `${inferences} inference${inferences === 1 ? "" : "s"}, ${ms.toFixed(1)} ms`;

/** A progress line that counts the inferences from now on. */
export function counting(doing: string): () => string {
  const start = inferenceCount();
  return () => `${doing}: ${figure(inferenceCount() - start)} inferences`;
}

/** What follows "false": the values that make it so, on one line or on one each. */
export function when(equations: readonly string[], { width }: PrintOptions): string {
  if (equations.length === 0) return "";
  return width ? ` when\n  ${equations.join("\n  ")}` : ` when ${equations.join(", ")}`;
}

export function checkBoolean(t: Term, scope: Scope): Term {
  if (typeOf(t) === boolType) return t;
  throw new CommandError(`expected a boolean term, and this one has type ${scope.print(typeOf(t))}`);
}
