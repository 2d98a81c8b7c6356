// The answers in the editor. Each belongs to a stretch of text, and moves with it.
import { type ChangeDesc, StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, WidgetType } from "@codemirror/view";
import { element } from "../page/dom.js";
import { highlighted } from "../page/notation.js";
import { under } from "../page/widgets.js";
import type { Answer } from "../worker/session.js";
import type { Range } from "./phrases.js";

export type Progress = "waiting" | "running" | "stopped" | Answer;

/** One request to run a phrase. */
export interface Run extends Range {
  readonly id: number;
  readonly progress: Progress;
  /** Whether the phrase has been edited since. */
  readonly isStale?: boolean;
}

/** A run takes the place of earlier ones on the same text. */
export const addRuns = StateEffect.define<readonly Run[]>();
/** With no progress, the run is forgotten. */
export const setProgress = StateEffect.define<{ id: number; progress?: Progress }>();

const WORDS = { waiting: "Waiting", running: "Running…", stopped: "Stopped. Earlier results are kept." };

function render(progress: Progress): HTMLElement {
  if (typeof progress === "string") return element("div", { className: `answer ${progress}` }, WORDS[progress]);
  const { output, fault } = progress;
  const lines = output.trim() ? [element("samp", {}, highlighted(output.trimEnd()))] : [];
  if (fault) lines.push(element("samp", { className: "failure" }, fault.message));
  if (fault?.note) lines.push(element("samp", {}, fault.note));
  return element("div", { className: fault ? "answer failed" : "answer" }, lines);
}

class AnswerWidget extends WidgetType {
  readonly #run: Run;

  constructor(run: Run) {
    super();
    this.#run = run;
  }

  override eq(other: AnswerWidget): boolean {
    return this.#run.progress === other.#run.progress && this.#run.isStale === other.#run.isStale;
  }

  toDOM(): HTMLElement {
    const { progress, isStale } = this.#run;
    return element("div", { className: isStale ? "answer-slot stale" : "answer-slot" }, render(progress));
  }
}

function moved(run: Run, changes: ChangeDesc): Run {
  const [from, to] = [changes.mapPos(run.from, 1), changes.mapPos(run.to, -1)];
  let isStale = run.isStale;
  changes.iterChangedRanges((start, end) => {
    if (start < run.to && end > run.from) isStale = true;
  });
  return { ...run, from, to, isStale };
}

function decorate(runs: readonly Run[], doc: Text): DecorationSet {
  const decorations = runs.flatMap((run) => {
    const answer = under(run.to, doc, new AnswerWidget(run));
    const place = typeof run.progress === "object" && !run.isStale && run.progress.fault?.place;
    if (!place || place.from >= place.to) return [answer];
    return [answer, Decoration.mark({ class: "fault" }).range(run.from + place.from, run.from + place.to)];
  });
  return Decoration.set(decorations, true);
}

const overlap = (a: Range, b: Range): boolean => a.from < b.to && b.from < a.to;

function affected(runs: readonly Run[], effect: StateEffect<unknown>): readonly Run[] {
  if (effect.is(addRuns)) {
    const kept = runs.filter((old) => !effect.value.some((run) => overlap(old, run)));
    return [...kept, ...effect.value].sort((a, b) => a.from - b.from);
  }
  if (!effect.is(setProgress)) return runs;
  const { id, progress } = effect.value;
  return runs.flatMap((run) => (run.id !== id ? [run] : progress ? [{ ...run, progress }] : []));
}

export const answers = StateField.define<readonly Run[]>({
  create: () => [],
  update(runs, { changes, effects }) {
    const current = changes.empty ? runs : runs.map((run) => moved(run, changes)).filter(({ from, to }) => from < to);
    return effects.reduce(affected, current);
  },
  provide: (field) =>
    EditorView.decorations.compute([field, "doc"], (state) => decorate(state.field(field), state.doc)),
});
