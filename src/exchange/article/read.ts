import { wrongArgument } from "../../base/control/arguments.js";
import { ProofFailure, poll, type Thm } from "../../kernel/index.js";
import { meansAnAxiom } from "./axioms.js";
import { ArticleError, Malformed } from "./error.js";
import { HASH, isBlank, Lexicon, NEWLINE, numberIn, QUOTE, quoted, RETURN, startsNumber } from "./lines.js";
import { COMMANDS, type Command, Machine } from "./machine.js";
import { spellingOn, UNFINISHED } from "./names.js";

/** What an article proves, and from what. No sequent is listed twice, however its bound variables are named. */
export interface Article {
  readonly theorems: readonly Thm[];
  /** All that the article assumes. `axiomsOf` tells which of these a theorem depends on. */
  readonly assumptions: readonly Thm[];
  /** The assumptions that are not among the three axioms. The theorems hold only if these do. */
  readonly unproved: readonly Thm[];
  /** Reasons to suspect that the article was meant to go on. Its theorems hold all the same. */
  readonly warnings: readonly string[];
}

const BYTE_ORDER_MARK = "\uFEFF";
const LONGEST_LINE = 2 ** 24;
const CUT_OFF = "the article is cut off";
const NO_ARTICLE = "this is not an OpenTheory article";

const objects = (count: number): string => (count === 1 ? "1 object" : `${count} objects`);

/** Checks an article as its text arrives, in chunks that may end anywhere. */
export class ArticleReader {
  readonly #machine: Machine;
  readonly #commands = new Lexicon(COMMANDS.map((command) => [command.name, command]));
  #unfinished = "";
  /** Whether the last line ended in a carriage return, which a line feed may yet follow. */
  #afterReturn = false;
  #line = 0;
  /** How many lines so far were neither blank nor comments. */
  #steps = 0;
  /** The command on the latest of those, if it was one. */
  #command: Command | undefined;
  #hasMetCommand = false;

  constructor(machine = new Machine()) {
    this.#machine = machine;
  }

  /** The number of the line being checked. */
  get line(): number {
    return this.#line;
  }

  push(chunk: string): void {
    const afterLast = Math.max(chunk.lastIndexOf("\n"), chunk.lastIndexOf("\r")) + 1;
    if (afterLast > 0) {
      const afterFirst = chunk.search(/[\n\r]/) + 1;
      this.#finishLine(chunk.slice(0, afterFirst));
      this.#run(chunk, afterFirst, afterLast);
    }
    this.#unfinished += chunk.slice(afterLast);
    if (this.#unfinished.length > LONGEST_LINE) {
      throw new ArticleError("broken", this.#line + 1, undefined, `${NO_ARTICLE}: the line is too long`);
    }
  }

  end(): Article {
    if (this.#unfinished !== "") this.#finishLine("\n", `${CUT_OFF}: `);
    if (this.#machine.stack[0] === UNFINISHED) throw this.#refusal("broken", `${CUT_OFF}: its last line is missing`);
    if (this.#steps === 0) throw this.#refusal("broken", `${NO_ARTICLE}: it is empty`);
    if (!this.#hasMetCommand) throw this.#refusal("broken", `${NO_ARTICLE}: it has no command`);
    const assumptions = this.#machine.assumptions.all();
    const unproved = assumptions.filter((th) => !meansAnAxiom(th));
    return { theorems: this.#machine.theorems.all(), assumptions, unproved, warnings: this.#leftovers() };
  }

  #leftovers(): string[] {
    const { stack, hasRemoved, dictionary } = this.#machine;
    const stored = hasRemoved ? Object.values(dictionary).filter((value) => value !== undefined).length : 0;
    const left =
      stack.length > 0 ? `${objects(stack.length)} on the stack` : `${objects(stored)} stored and not removed`;
    return stack.length + stored > 0 ? [`it may be cut off, since it ends with ${left}`] : [];
  }

  #finishLine(rest: string, diagnosis?: string): void {
    const line = this.#unfinished + rest;
    this.#unfinished = "";
    this.#run(line, this.#line === 0 && line.startsWith(BYTE_ORDER_MARK) ? 1 : 0, line.length, diagnosis);
  }

  /** Runs the whole lines between `start` and `limit`. `diagnosis` is what a malformed one would suggest. */
  #run(text: string, start: number, limit: number, diagnosis = ""): void {
    try {
      for (let at = start; at < limit; at++) {
        const code = text.charCodeAt(at);
        if (code > RETURN || (code !== NEWLINE && code !== RETURN)) continue;
        if (at > start || code === RETURN || !this.#afterReturn) this.#runLine(text, start, at);
        this.#afterReturn = code === RETURN;
        start = at + 1;
      }
    } catch (error) {
      if (error instanceof Malformed) {
        throw this.#refusal("broken", (this.#hasMetCommand ? diagnosis : `${NO_ARTICLE}: `) + error.message);
      }
      if (!(error instanceof ProofFailure)) throw error;
      throw this.#refusal("wrong", error.message.replace(`${error.token}: `, ""));
    }
  }

  #runLine(text: string, start: number, end: number): void {
    poll();
    this.#line++;
    while (start < end && isBlank(text.charCodeAt(start))) start++;
    while (start < end && isBlank(text.charCodeAt(end - 1))) end--;
    const first = text.charCodeAt(start);
    if (start === end || first === HASH) return;
    this.#steps++;
    this.#command = undefined;
    if (startsNumber(first)) this.#machine.stack.push(numberIn(text, start, end));
    else if (first === QUOTE) this.#machine.stack.push(spellingOn(text.slice(start, end)));
    else this.#runCommand(text, start, end);
  }

  #runCommand(text: string, start: number, end: number): void {
    const machine = this.#machine;
    const command = this.#commands.find(text, start, end);
    if (!command) throw new Malformed(`${quoted(text.slice(start, end))} is not a command`);
    this.#command = command;
    this.#hasMetCommand = true;
    if (command.since > machine.version) {
      throw new Malformed(
        `this command needs version ${command.since}, and the article has version ${machine.version}`,
      );
    }
    if (command.name === "version" && this.#steps > 2) throw new Malformed("the version must open the article");
    command.run(machine.stack, machine);
  }

  #refusal(kind: ArticleError["kind"], cause: string): ArticleError {
    return new ArticleError(kind, Math.max(this.#line, 1), this.#command?.name, cause);
  }
}

/**
 * Checks an OpenTheory article of version 5 or 6 by replaying it through the kernel. It takes the whole text, or
 * any sequence of chunks, and throws an `ArticleError` if the article is wrong or broken.
 */
export function readArticle(text: string | Iterable<string>): Article {
  if (!text?.[Symbol.iterator]) throw wrongArgument("the text of an article", text);
  const reader = new ArticleReader();
  for (const chunk of typeof text === "string" ? [text] : text) {
    if (typeof chunk !== "string") throw new TypeError("readArticle: expected text; decode bytes as UTF-8 first");
    reader.push(chunk);
  }
  return reader.end();
}
