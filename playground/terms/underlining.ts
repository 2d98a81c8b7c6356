import { setDiagnostics } from "@codemirror/lint";
import type { EditorView } from "@codemirror/view";
import type { Failed } from "../worker/findings.js";

export function underline(editor: EditorView, failure?: Failed): void {
  const diagnostics = failure?.place
    ? [{ ...failure.place, message: failure.message, severity: "error" as const }]
    : [];
  editor.dispatch(setDiagnostics(editor.state, diagnostics));
}
