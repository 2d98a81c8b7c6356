import "../styles/prove.css";
import { EditorView, lineNumbers, placeholder } from "@codemirror/view";
import { button, download, element, introduction, panel, remark } from "../page/dom.js";
import { createEditor, replaceText } from "../page/editor.js";
import { prose } from "../page/notation.js";
import type { Desk } from "../work/desk.js";
import type { Remote } from "../worker/remote.js";
import { Checking } from "./checking.js";
import { entries } from "./entries.js";
import { EXAMPLES } from "./examples.js";
import { findingsInPlace } from "./in-place.js";
import { holt } from "./language.js";
import { summaryOf } from "./verdicts.js";

/** In pixels. The toolbar floats above the text. */
const TOOLBAR_HEIGHT = 56;

const STATEMENTS = [
  "`define` a function, by equations.",
  "`theorem` names a claim. It must hold for all values of its variables.",
  "`eval` gives the value of a term.",
  "`datatype` and `inductive` make types and relations.",
];

function guide(): HTMLElement {
  const link = element("a", { href: "manual/docs/specifications.html", target: "_blank" }, "More in the manual");
  return panel("Statements", "", ...STATEMENTS.map((line) => remark(prose(line))), remark(link));
}

export function mount(parent: HTMLElement, desk: Desk, prover: Remote<"prove">): void {
  const checking = new Checking(prover);
  const summary = element("p", { className: "remark", role: "status" });
  const choices = EXAMPLES.map(({ title, text }) => button(title, () => open(text), "chip"));
  const textNow = (): string => desk.work.specification ?? EXAMPLES[0].text;
  const editor: EditorView = createEditor({
    label: "Specification",
    text: textNow(),
    onChange(text) {
      desk.change({ specification: text === EXAMPLES[0].text ? undefined : text });
      markChoice();
      checking.check(editor);
    },
    extensions: [
      entries,
      holt(prover),
      findingsInPlace((name) => checking.download(editor, name)),
      lineNumbers(),
      placeholder("theorem first: x < x + 1"),
      EditorView.scrollMargins.of(() => ({ top: TOOLBAR_HEIGHT })),
      EditorView.updateListener.of(({ state, startState }) => {
        if (state.field(entries) !== startState.field(entries)) summary.textContent = summaryOf(state.field(entries));
      }),
    ],
  });

  function markChoice(): void {
    for (const [i, choice] of choices.entries()) choice.ariaCurrent = String(EXAMPLES[i].text === textNow());
  }

  function open(text: string): void {
    const isOwn = textNow().trim() !== "" && EXAMPLES.every((example) => example.text !== textNow());
    if (!isOwn || confirm("Replace the text that you have written?")) replaceText(editor, text);
  }

  function clear(): void {
    open("");
    editor.focus();
  }

  const actions = element(
    "span",
    {},
    button("Save as file", () => download("playground.holt", textNow()), "quiet"),
    button("Clear", clear, "quiet"),
  );
  markChoice();
  checking.check(editor, 0);
  parent.append(
    introduction(
      "Is your program right?",
      "Define a function and make a claim about it. As you type, Holt proves the claim or finds values that break it.",
    ),
    element(
      "div",
      { className: "prove" },
      panel("Examples", "", element("div", { className: "menu" }, choices)),
      element("div", { className: "card" }, element("div", { className: "toolbar" }, summary, actions), editor.dom),
      guide(),
    ),
  );
}
