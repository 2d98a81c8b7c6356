import { describeProblem } from "../../../src/ml/problem.js";
import { Session } from "../../../src/ml/session.js";

/** Files in memory, for sessions that follow each other as processes would. Libraries are in `lib/`. */
export class Disk {
  /** The paths of the theories that were written, in order. */
  written = [];
  warnings = [];
  isFull = false;

  constructor(contents = {}) {
    this.texts = new Map(Object.entries(contents));
  }

  session(libraries) {
    const { texts } = this;
    const files = {
      isFile: (path) => texts.has(path),
      read: (path) => texts.get(path),
      remove: (path) => texts.delete(path),
    };
    const theoryFiles = {
      read: (path) => [texts.get(path)],
      replace: (path, chunks) => {
        if (this.isFull) throw new Error("the disk is full");
        texts.set(path, [...chunks].join(""));
        this.written.push(path);
      },
      list: (folder) => {
        const inside = [...texts.keys()].filter((path) => path.startsWith(folder));
        return [...new Set(inside.map((path) => /^[^/]*\/?/.exec(path.slice(folder.length))[0]))].sort();
      },
      cache: "cache/",
    };
    return new Session(
      { files, theoryFiles, libraryPath: ["lib/"], warn: (text) => this.warnings.push(text) },
      libraries,
    );
  }

  /** Runs a script, which must not fail, to its end. It gives the session. */
  run(script, libraries) {
    const session = this.session(libraries);
    for (const { problem, output } of session.run(script))
      if (problem) throw new Error(output + describeProblem(problem));
    session.finish();
    return session;
  }
}
