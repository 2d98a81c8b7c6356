import type { Extension } from "@codemirror/state";
import { Decoration, MatchDecorator, ViewPlugin, type ViewUpdate } from "@codemirror/view";
import { styleOf } from "./notation.js";

/** Colours an editor's text, a line at a time. The group of `token` that matches names the style. */
export function highlighting(token: RegExp): Extension {
  const tokens = new MatchDecorator({
    regexp: new RegExp(token),
    decoration(match) {
      const style = styleOf(match);
      return style ? Decoration.mark({ class: style }) : null;
    },
  });
  return ViewPlugin.define(
    (view) => ({
      marks: tokens.createDeco(view),
      update(update: ViewUpdate) {
        this.marks = tokens.updateDeco(update, this.marks);
      },
    }),
    { decorations: ({ marks }) => marks },
  );
}
