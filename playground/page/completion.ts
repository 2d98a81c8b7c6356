import {
  acceptCompletion,
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import type { Extension } from "@codemirror/state";
import { keymap } from "@codemirror/view";

const NAME = /[A-Za-z][\w']*/;

/** Completes names. `offer` gives those that may stand at the cursor and begin with a prefix. */
export function completing(offer: (prefix: string, context: CompletionContext) => Promise<Completion[]>): Extension {
  async function source(context: CompletionContext): Promise<CompletionResult | null> {
    const { pos, explicit } = context;
    const word = context.matchBefore(NAME) ?? { from: pos, text: "" };
    if (!explicit && word.text.length < 2) return null;
    const options = await offer(word.text, context);
    // After a whole word, such as `then`, Enter should start a new line.
    const isWhole = (text: string): boolean => options.some(({ label }) => label === text);
    if (options.length === 0 || (!explicit && isWhole(word.text))) return null;
    return {
      from: word.from,
      options,
      validFor: (text) => text.startsWith(word.text) && /^[\w']*$/.test(text) && !isWhole(text),
    };
  }

  return [
    autocompletion({ override: [source], icons: false }),
    // With no list open, Tab still leaves the editor.
    keymap.of([{ key: "Tab", run: acceptCompletion }]),
  ];
}
