import { type EditorView, placeholder } from "@codemirror/view";
import { createEditor } from "../page/editor.js";
import { highlighting } from "../page/highlighting.js";
import { TOKEN } from "../page/notation.js";
import type { Failed } from "../worker/findings.js";

export const createTermEditor = (label: string, text: string, onChange: (text: string) => void): EditorView =>
  createEditor({ label, text, onChange, extensions: [highlighting(TOKEN), placeholder("Type a term")] });

/** It is loaded for the first failure. */
let lint: Promise<typeof import("./underlining.js")> | undefined;

/** Underlines the place of a failure. With none, it clears the underline. */
export async function underline(editor: EditorView, failure?: Failed): Promise<void> {
  if (failure) lint ??= import("./underlining.js");
  const { doc } = editor.state;
  const loaded = await lint;
  if (editor.state.doc === doc) loaded?.underline(editor, failure);
}
