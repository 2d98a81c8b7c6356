import type { Range, Text } from "@codemirror/state";
import { Decoration, type WidgetType } from "@codemirror/view";

/** A block under the line that has `position`. */
export function under(position: number, doc: Text, widget: WidgetType): Range<Decoration> {
  const { to } = doc.lineAt(position);
  // It hangs from the next line where it can: CodeMirror may lose a line break that follows a block widget.
  return to < doc.length
    ? Decoration.widget({ widget, block: true, side: -1 }).range(to + 1)
    : Decoration.widget({ widget, block: true, side: 1 }).range(to);
}
