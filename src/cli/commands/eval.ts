import type { Command } from "commander";
import { EVAL_CONV } from "../../math/standard/eval.js";
import { standard } from "../../math/standard/scope.js";
import { converting } from "../terms/conversion.js";
import { runJob } from "../terms/driver.js";
import { mainWithMinus, type TermOptions, termCommand } from "../terms/options.js";

const evaluating = converting("evaluating", EVAL_CONV, () => standard);

const command: Command = termCommand("holt eval")
  .description("Proves a term equal to its value. What is stuck on a variable stays as it is.")
  .action((words: string[], options: TermOptions) => runJob(evaluating, words, options));

export const main = mainWithMinus(command);
