import type { Namespace } from "../base/syntax/names/namespace.js";
import { expectingFailure, inferenceCount, watching } from "../kernel/index.js";
import type { Action, Binding, Libraries, SessionContext } from "./bindings/binding.js";
import { builtIn } from "./bindings/built-in.js";
import { BUILT_INS, LIBRARIES } from "./bindings/tables.js";
import { Environment } from "./environment.js";
import { Flags } from "./flags.js";
import { saveTheories } from "./hol/theories/files/saving.js";
import { builtInTheorems, startingNames } from "./hol/theories/index.js";
import type { Host } from "./host.js";
import { Loader, type ScriptRunner } from "./loader.js";
import { Output } from "./print/output.js";
import { ValuePrinter } from "./print/values.js";
import { describeProblem, Problem } from "./problem.js";
import { Recording } from "./recording.js";
import type { Trail } from "./runtime/failure.js";
import { Interrupt, problemOf, Quit } from "./stops.js";
import { callOnStrings, declarationOf, type Phrase } from "./syntax/ast.js";
import { foreignNotation } from "./syntax/habits.js";
import { Lexer, type LexerOptions, type Token } from "./syntax/lexer.js";
import { Lexicon } from "./syntax/lexicon.js";
import { parsePhrase } from "./syntax/parser.js";
import { Source, type Span, spanning } from "./syntax/source.js";
import { execute } from "./top-level.js";

/** How a phrase ended. */
export interface Outcome {
  readonly span: Span;
  readonly problem?: Problem;
}

export interface Answer extends Outcome {
  /** All that the phrase printed, but for its problem. */
  readonly output: string;
}

/** One ML session. Sessions share nothing that can change. */
export class Session implements SessionContext, ScriptRunner {
  readonly host: Host;
  readonly names: Namespace = startingNames();
  readonly lexicon = new Lexicon();
  readonly flags = new Flags();
  readonly out = new Output((text) => this.write(text), this.names, this.flags);
  readonly values = new ValuePrinter(this.out);
  readonly environment: Environment<Binding> = new Environment((binding) => builtIn(binding, this), builtInTheorems);
  readonly loader: Loader;
  readonly recording: Recording;
  readonly autoloads = new Map<string, Action>();
  readonly #libraries: Libraries;
  readonly trail: Trail = { latest: undefined };
  prompt = "#";
  /** Set by `quit`. No phrase runs until it is cleared. */
  hasQuit = false;
  /** What the running phrase has asked to be done after it. Each takes that phrase's place. */
  readonly #postponed: ((span: Span) => void)[] = [];
  /** How many phrases are running, each in a file that the one before is loading. */
  #depth = 0;
  #earlierInferences = 0;
  #countAtStart = 0;
  #atLineStart = true;
  #transcript: string[] | undefined;

  /** `libraries` are built in besides the usual ones. A host can fetch the code of each when it is asked for. */
  constructor(host: Host = {}, libraries: Libraries = {}) {
    this.#libraries = { ...LIBRARIES, ...libraries };
    this.host = host;
    this.loader = new Loader(this);
    this.recording = new Recording(this.loader);
    this.install(BUILT_INS);
  }

  get builtInLibraries(): string[] {
    return Object.keys(this.#libraries);
  }

  get inferences(): number {
    return this.#earlierInferences + inferenceCount() - this.#countAtStart;
  }

  install(bindings: readonly Binding[]): void {
    this.environment.install(bindings);
    for (const { name, options } of bindings) if (options.infix) this.lexicon.infixes.set(name, options.infix);
  }

  installLibrary(name: string): void {
    const library = this.#libraries[name]();
    library.prepare?.(this);
    this.install(library.bindings);
  }

  spawn(host: Host): SessionContext {
    return new Session(host, this.#libraries);
  }

  /** Writes the theories that have changed. It is for a session, or a script, that has ended well. */
  finish(): void {
    if (this.recording.isExpected || this.loader.libraries.length > 0) saveTheories(this);
  }

  warn(text: string): void {
    if (!this.#atLineStart) this.write("\n");
    if (this.host.warn) this.host.warn(text);
    else this.write(`warning: ${text}\n`);
  }

  write(text: string): void {
    if (text === "") return;
    this.#atLineStart = text.endsWith("\n");
    this.#transcript?.push(text);
    this.host.write?.(text);
  }

  showProgress(): void {
    this.out.flush();
    if (this.#depth > 1) this.write(".");
  }

  lexer(source: Source, options: LexerOptions = {}): Lexer {
    const termsHaveTerminator = (): boolean => this.names.isConstant(";;");
    const termSymbols = this.names.customs.specialSymbols;
    return new Lexer(source, this.lexicon, { ...options, termsHaveTerminator, termSymbols });
  }

  /** Runs the phrases of a text, one for each answer that is taken. It goes on after one that fails. */
  *run(text: string, name = "input"): Generator<Answer> {
    const lexer = this.lexer(new Source(name, text));
    while (!this.hasQuit) {
      const transcript: string[] = [];
      this.#transcript = transcript;
      const outcome = this.#next(lexer);
      this.#transcript = undefined;
      if (!outcome) return;
      yield { ...outcome, output: transcript.join("") };
    }
  }

  /** Runs phrases as `run` does, and leaves their output and their problems to the host. */
  *phrases(lexer: Lexer): Generator<Outcome> {
    while (!this.hasQuit) {
      const outcome = this.#next(lexer);
      if (!outcome) return;
      if (outcome.problem) this.#report(outcome.problem);
      yield outcome;
    }
  }

  declareLater(name: string, fn: string, args: readonly string[], when: "before" | "after"): void {
    const declare = (span: Span): void =>
      execute(declarationOf(name, callOnStrings(fn, args, span)), this, this.#expectsTheory);
    this.#postponed.splice(when === "before" ? 0 : this.#postponed.length, 0, declare);
  }

  runLater(text: string): void {
    this.#postponed.push(() => [...this.phrases(this.lexer(new Source("injected input", text)))]);
  }

  #report(problem: Problem): void {
    if (!this.#atLineStart) this.write("\n");
    if (this.host.report) this.host.report(problem);
    else this.write(`${describeProblem(problem)}\n`);
  }

  #next(lexer: Lexer): Outcome | undefined {
    let tokens: Token[] | undefined;
    try {
      tokens = lexer.phrase();
    } catch (error) {
      if (error instanceof Problem) return { span: error.span, problem: error };
      throw error;
    }
    return tokens && this.#attempt(tokens);
  }

  #attempt(tokens: readonly Token[]): Outcome {
    const span = spanning(tokens[0], tokens[tokens.length - 1]);
    const isOutermost = this.#depth++ === 0;
    if (isOutermost) this.#countAtStart = inferenceCount();
    this.trail.latest = undefined;
    const checkInterrupt = (): void => {
      if (this.host.isInterrupted?.()) throw new Interrupt();
    };
    try {
      watching(checkInterrupt, () => expectingFailure(() => this.#runPhrase(tokens, span), undefined));
      return { span };
    } catch (error) {
      this.#postponed.length = 0;
      this.out.flush();
      if (error instanceof Quit && isOutermost) {
        this.hasQuit = true;
        return { span };
      }
      const problem = this.#explained(problemOf(error, span, this.trail), tokens);
      // Only a plain failure in a file becomes a failure of `load`, which a trap can catch.
      if (isOutermost) return { span, problem };
      if (error instanceof Quit) throw error;
      if (problem.kind === "interrupt" || problem.kind === "limit") throw problem;
      return { span, problem };
    } finally {
      this.#depth--;
      if (isOutermost) this.#earlierInferences = this.inferences;
    }
  }

  #explained(problem: Problem, tokens: readonly Token[]): Problem {
    if (problem.kind !== "parse" && problem.kind !== "typecheck") return problem;
    return foreignNotation(tokens, (name) => this.environment.variable(name) !== undefined) ?? problem;
  }

  #runPhrase(tokens: readonly Token[], span: Span): void {
    const { lexicon, names, flags, environment } = this;
    const isConstructor = (name: string): boolean => environment.isConstructor(name);
    const takesPattern = (name: string): boolean => environment.binding(name)?.options.takesPattern ?? false;
    const phrase = parsePhrase(tokens, { lexicon, names, flags, isConstructor, takesPattern });
    for (const { kind, text } of tokens) {
      const action = kind === "word" && this.autoloads.get(text);
      if (action)
        this.#execute({ kind: "expression", expression: callOnStrings(...action, span), span }, this.#expectsTheory);
    }
    const canSave = this.host.theoryFiles !== undefined;
    this.#execute(phrase, canSave && this.recording.isWanted(tokens, phrase.kind === "declaration"));
  }

  get #expectsTheory(): boolean {
    return this.host.theoryFiles !== undefined && this.recording.isExpected;
  }

  #execute(phrase: Phrase, isRecorded: boolean): void {
    execute(phrase, this, isRecorded);
    for (let next = this.#postponed.shift(); next; next = this.#postponed.shift()) next(phrase.span);
  }
}
