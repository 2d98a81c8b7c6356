import type { Measured } from "../../base/control/limits.js";
import type { PrintOptions } from "../../base/syntax/scope.js";
import type { Thm } from "../../kernel/index.js";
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
export type Job = (source: Source) => Promise<Task | Iterable<Task>>;

/** A count for people to read. */
export const figure = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ",");

export const costOf = ({ inferences, ms }: Measured<unknown>): { inferences: number; ms: number } => ({
  inferences,
  ms: Number(ms.toFixed(3)),
});

export const describeCost = ({ inferences, ms }: Measured<unknown>): string =>
  `${inferences} inference${inferences === 1 ? "" : "s"}, ${ms.toFixed(1)} ms`;
