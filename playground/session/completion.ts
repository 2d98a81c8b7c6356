import type { Completion } from "@codemirror/autocomplete";
import { syntaxTree } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { completing } from "../page/completion.js";
import { element } from "../page/dom.js";
import type { Runner } from "./runner.js";

const NOT_CODE = ["comment", "heading", "string", "literal"];

/** Completes the names that the session knows, and shows the type of the chosen one. */
export function completion(runner: Runner): Extension {
  async function info({ label }: Completion): Promise<HTMLElement | null> {
    const entry = await runner.entry(label);
    if (!entry) return null;
    return element(
      "div",
      {},
      element("code", {}, entry.type),
      element("p", {}, entry.description ?? "Declared in this session."),
    );
  }

  return completing(async (prefix, { state, pos }) => {
    if (NOT_CODE.includes(syntaxTree(state).resolveInner(pos, -1).name)) return [];
    return (await runner.names(prefix)).map((label) => ({ label, info }));
  });
}
