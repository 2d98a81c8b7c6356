// Colouring and completion for a `.holt` text.
import type { Completion, CompletionContext } from "@codemirror/autocomplete";
import { EditorState, type Extension } from "@codemirror/state";
import { completing } from "../page/completion.js";
import { element } from "../page/dom.js";
import { highlighting } from "../page/highlighting.js";
import { TOKEN } from "../page/notation.js";
import type { Remote } from "../worker/remote.js";
import { type Entry, entries } from "./entries.js";

const STATEMENTS = ["datatype", "define", "inductive", "theorem", "eval"];
const WORDS = ["if", "then", "else", "let", "in", "and", "forall", "exists"];
const HINTS = ["measure", "induct", "using"];

const anyOf = (words: readonly string[]): string => `(?:${words.join("|")})(?![\\w'])`;

const TOKENS = new RegExp(
  [
    "(?<comment>//.*)",
    `(?<statement>${anyOf(STATEMENTS)})`,
    `(?<keyword>${anyOf(WORDS)}|(?<=[{;]\\s*)${anyOf(HINTS)})`,
    `(?<literal>${anyOf(["true", "false"])})`,
    TOKEN.source,
  ].join("|"),
  "g",
);

const plain = (labels: readonly string[]): Completion[] => labels.map((label) => ({ label }));

function madeBy({ makes, finding }: Entry): Completion[] {
  const types = finding?.kind === "defined" ? finding.types : undefined;
  return makes.map((label) => ({ label, boost: 1, detail: types?.get(label) ?? "" }));
}

export function holt(prover: Remote<"prove">): Extension {
  let known: Completion[] | undefined;
  async function builtIns(): Promise<Completion[]> {
    known ??= (await prover.call("builtIns")).map((label) => ({ label, info }));
    return known;
  }
  // They are asked for before any search, behind which the request would have to wait.
  void builtIns();

  async function info({ label }: Completion): Promise<HTMLElement | null> {
    const type = await prover.call("typeOfBuiltIn", label);
    return type ? element("code", {}, type) : null;
  }

  async function namesAt(context: CompletionContext): Promise<Completion[]> {
    const above = context.state.field(entries).filter(({ from }) => from < context.pos);
    if (context.matchBefore(/\/\/.*|\btheorem\s+[\w']*/)) return [];
    if (context.matchBefore(/[{;]\s*using\s[^;}]*/)) return plain(above.slice(0, -1).flatMap(({ name }) => name ?? []));
    if (context.matchBefore(/\{(?:[^}]*;)?\s*\w*/)) return plain(HINTS);
    return [...plain([...STATEMENTS, ...WORDS]), ...(await builtIns()), ...above.flatMap(madeBy)];
  }

  return [
    highlighting(TOKENS),
    EditorState.languageData.of(() => [{ commentTokens: { line: "//" }, wordChars: "'" }]),
    completing(async (prefix, context) => {
      // A later meaning of a name hides an earlier one.
      const latest = new Map((await namesAt(context)).map((option) => [option.label, option]));
      return [...latest.values()].filter(({ label }) => label.startsWith(prefix));
    }),
  ];
}
