import { existsSync } from "node:fs";
import { type MessagePort, parentPort, receiveMessageOnPort, workerData } from "node:worker_threads";
import colors from "picocolors";
import type { Libraries } from "../../ml/bindings/binding.js";
import { completions } from "../../ml/help.js";
import type { Host } from "../../ml/host.js";
import { describeProblem, type ProblemKind } from "../../ml/problem.js";
import { Session } from "../../ml/session.js";
import { Interrupt } from "../../ml/stops.js";
import { Source } from "../../ml/syntax/source.js";
import { report } from "../errors.js";
import { nameOfInput, readChunks, readText, STDIN } from "../input.js";
import { withinMemory } from "../memory.js";
import { print, printError, write } from "../output.js";
import { EXIT, exitWith } from "../status.js";
import { nodeHost } from "./node-host.js";
import { type Job, SIGNAL, type ToTerminal, type ToWorker } from "./protocol.js";

const STATUS: Record<ProblemKind, number> = {
  parse: EXIT.unreadable,
  typecheck: EXIT.unreadable,
  evaluation: EXIT.unproved,
  interrupt: EXIT.unproved,
  limit: EXIT.limit,
};

const job: Job = workerData;
const port = parentPort as MessagePort;
const palette = job.color ? colors.createColors(true) : undefined;
let libraries: Libraries = {};

const INIT_FILE = "hol-init.ml";

/** HOL88 runs this file unasked. A folder that came from elsewhere should not get to run code. */
function mentionInitFile(): void {
  const isAskedFor = job.kind === "scripts" && job.paths.some((path) => path.endsWith(INIT_FILE));
  if (isAskedFor || !existsSync(INIT_FILE)) return;
  const how = job.kind === "scripts" ? "name it before the other scripts" : "type loadt `hol-init`;;";
  printError(`note: ${INIT_FILE} is in this folder, and was not run; to load it, ${how}`);
}

/** A session whose standard input comes from `readMore`. */
function start(readMore: () => string | undefined, extras: Host = {}) {
  const session: Session = new Session(
    {
      ...nodeHost(),
      report: (problem) => (job.kind === "scripts" ? printError : print)(describeProblem(problem, palette)),
      readCharacter: () => input.character(),
      ...extras,
    },
    libraries,
  );
  session.flags.set("record_proofs", job.recordProofs ?? false);
  const input = session.lexer(new Source("stdin", "", readMore));
  return { session, input };
}

function pipedInput(): () => string | undefined {
  const chunks = readChunks(STDIN, Infinity);
  return () => chunks.next().value;
}

function runScripts(paths: readonly string[], quiet: boolean): void {
  const sources = paths.map((path) => new Source(nameOfInput(path), readText(path)));
  const { session } = start(pipedInput());
  session.flags.set("print_load", !quiet);
  for (const source of sources) session.recording.lookAhead(source);
  for (const source of sources) {
    // HOL88's scripts end with `quit`, since each had a process of its own.
    session.hasQuit = false;
    const problem = session.loader.runScript(source);
    if (problem) {
      exitWith(STATUS[problem.kind]);
      return;
    }
    if (session.hasQuit) session.finish();
  }
  session.finish();
}

function runPipe(): void {
  const { session, input } = start(pipedInput());
  for (const _ of session.phrases(input));
  session.finish();
}

function runTerminal(signals: Int32Array): void {
  const send = (message: ToTerminal): void => port.postMessage(message);

  function receive(): ToWorker {
    for (;;) {
      Atomics.store(signals, SIGNAL.message, 0);
      const received = receiveMessageOnPort(port);
      if (received) return received.message;
      Atomics.wait(signals, SIGNAL.message, 0);
    }
  }

  function readLine(): string | undefined {
    send({ kind: "read", prompt: session.flags.get("prompt") ? session.prompt : "" });
    for (;;) {
      const message = receive();
      if (message.kind === "cancel") throw new Interrupt();
      if (message.kind !== "complete") return message.kind === "line" ? `${message.text}\n` : undefined;
      send({ kind: "completions", names: completions(session, message.prefix) });
    }
  }

  const isInterrupted = (): boolean => Atomics.exchange(signals, SIGNAL.interrupt, 0) === 1;
  const { session, input } = start(readLine, { isInterrupted });
  session.recording.isInteractive = true;
  for (;;) {
    try {
      for (const { problem } of session.phrases(input)) {
        if (problem?.kind === "interrupt") input.discard();
        if (!session.hasQuit) write("\n");
      }
      session.finish();
      return;
    } catch (error) {
      // Ctrl-C at the prompt drops the phrase that was being typed.
      if (!(error instanceof Interrupt)) throw error;
      input.discard();
    }
  }
}

/** Does the worker's job, and ends it. */
export function main(given: Libraries): void {
  libraries = given;
  try {
    mentionInitFile();
    withinMemory(() => {
      if (job.kind === "scripts") runScripts(job.paths, job.quiet);
      else if (job.kind === "pipe") runPipe();
      else runTerminal(job.signals);
    });
  } catch (error) {
    report(error);
  }
  process.exit();
}
