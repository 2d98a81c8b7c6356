// Keeping proofs, and writing them as OpenTheory articles.
import { UnrecordedProof } from "../../../exchange/article/error.js";
import { failure, type Thm } from "../../../kernel/index.js";
import { bindLazy } from "../../bindings/bind.js";
import type { Binding, SessionContext } from "../../bindings/binding.js";
import { failWith } from "../../runtime/failure.js";

const MEND = "set_flag(`record_proofs`, true) before it is proved, or start holt with --record-proofs";

function exportArticle({ loader }: SessionContext, path: string, theorems: readonly Thm[]): void {
  try {
    loader.withFiles("export_article", (files) => files.saveArticle(path, theorems));
  } catch (error) {
    if (!(error instanceof UnrecordedProof)) throw error;
    const cause = failure("export_article")`the proof of ${error.theorem} was not recorded\n${MEND}`;
    throw failWith("export_article", cause);
  }
}

export const ARTICLES: readonly Binding[] = [
  bindLazy(
    "record_proof",
    "bool -> void",
    "Sets the flag record_proofs: from the next phrase on, theorems keep their proofs for export_article.",
    (session) => (on) => session.flags.set("record_proofs", on),
  ),
  bindLazy(
    "is_recording_proof",
    "void -> bool",
    "Whether the flag record_proofs is set.",
    (session) => () => session.flags.get("record_proofs"),
  ),
  bindLazy(
    "export_article",
    "string -> thm list -> void",
    "Writes the recorded proofs of some theorems to a file, as an OpenTheory article.",
    (session) => (path, theorems) => exportArticle(session, path, theorems),
  ),
];
