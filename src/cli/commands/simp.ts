import type { Command } from "commander";
import { standard } from "../../math/standard/scope.js";
import { SIMP_CONV } from "../../math/standard/simp.js";
import type { Conv } from "../../rules/conv/conv.js";
import { describeStep, type SimpStep } from "../../tools/simp/trace.js";
import { printError } from "../output.js";
import { converting } from "../terms/conversion.js";
import { runJob } from "../terms/driver.js";
import { mainWithMinus, type TermOptions, termCommand } from "../terms/options.js";

interface Options extends TermOptions {
  readonly split?: boolean;
  readonly trace?: boolean;
}

const showStep = (step: SimpStep): void => printError(describeStep(step, standard.print));

const conversionFor = ({ split, trace }: Options): Conv =>
  SIMP_CONV([], { split, trace: trace ? showStep : undefined });

const command: Command = termCommand("holt simp")
  .description("Proves a term equal to a simpler one.")
  .option("--split", "split on the tests of conditionals")
  .option("--trace", "show each rule that is tried, on standard error")
  .action((words: string[], options: Options) =>
    runJob(
      converting("simplifying", conversionFor(options), () => standard),
      words,
      options,
    ),
  );

export const main = mainWithMinus(command);
