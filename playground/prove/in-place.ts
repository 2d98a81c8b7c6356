// Puts each finding under its statement, and underlines the places of errors and warnings.
import type { Extension, Range, Text } from "@codemirror/state";
import { Decoration, EditorView, WidgetType } from "@codemirror/view";
import { element } from "../page/dom.js";
import { under } from "../page/widgets.js";
import type { Finding, Note } from "../worker/specification/findings.js";
import { type Entry, entries } from "./entries.js";
import { render } from "./verdicts.js";

interface Proofs {
  /** The names of those that the reader has opened. They stay open through edits and scrolling. */
  readonly opened: Set<string>;
  readonly save: (name: string) => void;
}

class FindingWidget extends WidgetType {
  readonly #entry: Entry;
  readonly #proofs: Proofs;

  constructor(entry: Entry, proofs: Proofs) {
    super();
    this.#entry = entry;
    this.#proofs = proofs;
  }

  override eq(other: FindingWidget): boolean {
    const look = ({ name, finding, isWaiting }: Entry): string => JSON.stringify([name, finding, isWaiting]);
    return look(this.#entry) === look(other.#entry);
  }

  toDOM(view: EditorView): HTMLElement {
    const { name = "", finding, isWaiting } = this.#entry;
    const { opened, save } = this.#proofs;
    const body = element("div", { inert: isWaiting }, finding ? render(finding, () => save(name)) : []);
    const proof = body.querySelector("details");
    if (proof) {
      proof.open = opened.has(name);
      proof.ontoggle = () => {
        opened[proof.open ? "add" : "delete"](name);
        view.requestMeasure();
      };
    }
    const progress = isWaiting ? element("span", { className: "progress" }, "Checking…") : "";
    return element("div", { className: isWaiting ? "findings waiting" : "findings" }, body, progress);
  }
}

const notesOf = (finding: Finding | undefined): readonly Note[] =>
  finding?.kind === "failed" ? [finding.error] : finding?.kind === "defined" ? finding.warnings : [];

function decorate(entry: Entry, doc: Text, proofs: Proofs): Range<Decoration>[] {
  const { from, to, keyword, finding, isWaiting } = entry;
  const notes = notesOf(finding);
  if (keyword !== "theorem" && keyword !== "eval" && notes.length === 0) return [];
  const mark = Decoration.mark({ class: finding?.kind === "failed" ? "fault" : "doubt" });
  // What is missing at the end of a statement is shown on its last character.
  const underlines = (isWaiting ? [] : notes).map((note) => {
    const start = Math.min(from + note.from, to - 1);
    return mark.range(start, Math.max(start + 1, Math.min(from + note.to, to)));
  });
  return [under(to, doc, new FindingWidget(entry, proofs)), ...underlines];
}

/** `save` downloads the proof of a claim. */
export function findingsInPlace(save: (name: string) => void): Extension {
  const proofs = { opened: new Set<string>(), save };
  return EditorView.decorations.compute([entries], (state) =>
    Decoration.set(
      state.field(entries).flatMap((entry) => decorate(entry, state.doc, proofs)),
      true,
    ),
  );
}
