// The statements of the editor's text, as they were last reported. Each moves with its text.
import { type ChangeDesc, StateEffect, StateField } from "@codemirror/state";
import type { Report } from "../worker/specification/checker.js";

/** While a statement waits, it keeps the finding that it had, so that the lines below it stay still. */
export interface Entry extends Report {
  readonly isWaiting: boolean;
}

export const setReports = StateEffect.define<readonly Report[]>();
export const changeReport = StateEffect.define<Report>();

function moved(entry: Entry, changes: ChangeDesc): Entry {
  const [from, to] = [changes.mapPos(entry.from, 1), changes.mapPos(entry.to, -1)];
  return { ...entry, from, to, isWaiting: entry.isWaiting || changes.touchesRange(entry.from, entry.to) !== false };
}

function entryOf(report: Report, earlier: readonly Entry[]): Entry {
  if (report.finding) return { ...report, isWaiting: false };
  const { finding } = earlier.find(({ from, to }) => from < report.to && report.from < to) ?? report;
  return { ...report, finding, isWaiting: true };
}

function affected(old: readonly Entry[], effect: StateEffect<unknown>): readonly Entry[] {
  if (effect.is(setReports)) return effect.value.map((report) => entryOf(report, old));
  if (!effect.is(changeReport)) return old;
  return old.map((entry) => (entry.from === effect.value.from ? entryOf(effect.value, [entry]) : entry));
}

export const entries = StateField.define<readonly Entry[]>({
  create: () => [],
  update(old, { changes, effects }) {
    const current = changes.empty ? old : old.map((entry) => moved(entry, changes)).filter(({ from, to }) => from < to);
    return effects.reduce(affected, current);
  },
});
