import { withLimits } from "../../base/control/limits.js";
import { recordProofs, type Thm } from "../../kernel/index.js";
import { messageOf, report } from "../errors.js";
import { expectLittleGarbage } from "../memory.js";
import { outliveReader, print, printError } from "../output.js";
import { Progress } from "../progress.js";
import { EXIT, exitWith } from "../status.js";
import type { Finding, Job, Stage, Task } from "./job.js";
import { checkCall, type TermOptions } from "./options.js";
import { prefixFor, reportFailure, toJson } from "./reporting.js";
import { type Source, sourcesOf } from "./source.js";

const WIDTH = 72;

/** One call of a command, which may ask about many terms. */
class Run {
  /** What has been proved, if an article will need it. */
  readonly theorems: Thm[] = [];
  readonly #options: TermOptions;
  #describe = (): string => "";
  readonly #progress = new Progress(() => this.#describe());

  constructor(options: TermOptions) {
    this.#options = options;
  }

  async answerAll(job: Job, argument: string | undefined): Promise<void> {
    const { json } = this.#options;
    try {
      for (const source of sourcesOf(argument, this.#options)) {
        try {
          const work = await job(source);
          for await (const task of typeof work === "function" ? [work] : work) this.#answer(task, source);
        } catch (error) {
          reportFailure(error, source, json);
        }
      }
    } catch (unreadable) {
      if (json) print(toJson({ error: { message: messageOf(unreadable) } }));
      report(unreadable);
    }
    this.#progress.clear();
  }

  /** The output is made within the limits, and printed only when it is whole. */
  #answer(task: Task, source: Source): void {
    const { timeout, stats, proof } = this.#options;
    const [finding, output] = this.#progress.during(() =>
      withLimits({ seconds: timeout }, () => this.#work(task, source)),
    );
    exitWith(finding.status ?? EXIT.done);
    if (proof !== undefined) this.theorems.push(...(finding.theorems ?? []));
    if (output !== undefined) print(output);
    const cost = stats && finding.stats();
    if (cost) printError(prefixFor(source) + cost);
  }

  #work(task: Task, source: Source): [Finding, output: string | undefined] {
    const { json, lines, proof } = this.#options;
    const stage: Stage = (describe) => {
      this.#describe = () => prefixFor(source) + describe();
    };
    stage(() => "reading");
    const finding = proof === undefined ? task(stage) : recordProofs(() => task(stage));
    stage(() => "printing");
    if (!json) return [finding, finding.text(lines ? {} : { width: WIDTH })];
    const fields = finding.json();
    return [finding, fields && toJson(fields, source)];
  }
}

/** Does a job for each term of a call, and writes the article if one is asked for. */
export async function runJob(job: Job, words: readonly string[], options: TermOptions): Promise<void> {
  checkCall(words, options);
  const run = new Run(options);
  const { proof } = options;
  if (proof === undefined) return run.answerAll(job, words[0]);
  const { checkWritable, saveArticleInterruptibly } = await import("../article-file.js");
  checkWritable(proof);
  outliveReader();
  expectLittleGarbage();
  await run.answerAll(job, words[0]);
  if (run.theorems.length > 0) await saveArticleInterruptibly(proof, run.theorems);
  else printError(`note: nothing was proved, so ${proof} was not written`);
}
