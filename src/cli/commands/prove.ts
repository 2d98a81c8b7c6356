import type { Command } from "commander";
import { readTerm } from "../../front/reading.js";
import { settle } from "../../math/auto/settle.js";
import { standard } from "../../math/standard/scope.js";
import { findingOf, searched } from "../prove/answer.js";
import { isSpecification } from "../prove/is-specification.js";
import { isTptp } from "../prove/is-tptp.js";
import { type OutlineOption, withOutline } from "../prove/outline.js";
import { refuseDimacs } from "../terms/conversion.js";
import { runJob } from "../terms/driver.js";
import { checkBoolean, counting, type Job } from "../terms/job.js";
import { isFile, mainWithMinus, type TermOptions, termCommand } from "../terms/options.js";
import { favorQuickCompilation } from "../tuning.js";

/** Whether a word of the call names a file. `!p.p` is a goal, and so is `p`, whatever files there are. */
const namesFile = (word: string): boolean =>
  /^[\p{L}\d_./~][^\s!?()]*\.(holt|p|tptp)$/iu.test(word) || (/[./\\]/.test(word) && isFile(word));

const proving =
  (options: TermOptions & OutlineOption): Job =>
  async (source) => {
    if (isSpecification(source)) return (await import("../prove/specification.js")).checking(options)(source);
    if (isTptp(source)) return (await import("../prove/tptp.js")).solvingTptp(source, options);
    refuseDimacs(source);
    if (source.line === 1) favorQuickCompilation();
    return (stage) => {
      const goal = checkBoolean(readTerm(standard, source.text), standard);
      stage(counting("proving"));
      const measured = searched(() => settle(goal));
      const finding = findingOf(measured, standard);
      return options.outline ? withOutline(finding, measured.value) : finding;
    };
  };

const command: Command = termCommand("holt prove")
  .usage("[options] [goal or file]")
  .description(
    "Proves a claim, or shows values that make it false. " +
      "It also reads a specification (.holt), or a TPTP problem (.p or .tptp).",
  )
  .option("--outline", "show how each proof went: its inductions, and the lemmas that were found")
  .action((words: string[], options: TermOptions) =>
    words.length === 1 && options.file === undefined && namesFile(words[0])
      ? runJob(proving(options), [], { ...options, file: words[0] })
      : runJob(proving(options), words, options),
  );

export const main = mainWithMinus(command);
