import type { EditorView } from "@codemirror/view";
import { download } from "../page/dom.js";
import { Latest } from "../worker/latest.js";
import type { Remote } from "../worker/remote.js";
import type { Report } from "../worker/specification/checker.js";
import { changeReport, setReports } from "./entries.js";

/** A pause in typing that is long enough to check the text. */
const PAUSE_MS = 200;
/** How long outdated work may go on before its worker is ended, and all that it has proved is lost. */
const GRACE_MS = crossOriginIsolated ? 5000 : 1500;

/** Keeps an editor's findings up to date. */
export class Checking {
  readonly #prover: Remote<"prove">;
  readonly #jobs: Latest;
  /** Set to interrupt the worker. That needs shared memory, which not every server allows. */
  readonly #outdated = new Int32Array(new (crossOriginIsolated ? SharedArrayBuffer : ArrayBuffer)(4));
  /** The claims whose articles have been asked for. */
  readonly #wanted = new Set<string>();

  constructor(prover: Remote<"prove">) {
    this.#prover = prover;
    this.#jobs = new Latest(prover, GRACE_MS);
  }

  /** Drops any check that is under way. */
  check(editor: EditorView, delayMs = PAUSE_MS): void {
    const due = new Promise((resolve) => setTimeout(resolve, delayMs));
    Atomics.store(this.#outdated, 0, 1);
    this.#jobs.run(async (isCurrent) => {
      if (delayMs > 0) await due;
      if (isCurrent()) await this.#follow(editor, isCurrent);
    });
  }

  /** A search that is under way makes room, and then starts again. */
  download(editor: EditorView, name: string): void {
    this.#wanted.add(name);
    this.check(editor, 0);
  }

  async #follow(editor: EditorView, isCurrent: () => boolean): Promise<void> {
    Atomics.store(this.#outdated, 0, 0);
    const reports = await this.#prover.call("read", editor.state.doc.toString(), this.#outdated);
    if (isCurrent()) editor.dispatch({ effects: setReports.of(reports) });
    for (const report of reports) await this.#deliver(report);
    while (isCurrent()) {
      const report = await this.#prover.call("next");
      if (!report || !isCurrent()) return;
      editor.dispatch({ effects: changeReport.of(report) });
      await this.#deliver(report);
    }
  }

  async #deliver({ name = "", finding }: Report): Promise<void> {
    if (!finding || !this.#wanted.has(name)) return;
    const article = await this.#prover.call("article", name);
    this.#wanted.delete(name);
    if (article) download(`${name}.art`, article);
  }
}
