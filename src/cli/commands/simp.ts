import type { Command } from "commander";
import { boolType, typeOf } from "../../kernel/index.js";
import { POLY_CONV } from "../../math/arith/polynomials/index.js";
import { standard } from "../../math/standard/scope.js";
import { SIMP_CONV } from "../../math/standard/simp.js";
import { ALL_CONV, type Conv, THENC } from "../../rules/conv/index.js";
import { describeStep, type SimpStep } from "../../tools/simp/trace.js";
import { printError } from "../output.js";
import { converting } from "../terms/conversion.js";
import { runJob } from "../terms/driver.js";
import { mainWithMinus, type TermOptions, termCommand } from "../terms/options.js";

interface Options extends TermOptions {
  readonly expand?: boolean;
  readonly split?: boolean;
  readonly trace?: boolean;
}

const showStep = (step: SimpStep): void => printError(describeStep(step, standard.print));

function conversionFor({ expand, split, trace }: Options): Conv {
  const simplify = SIMP_CONV([], { split, trace: trace ? showStep : undefined });
  // Expanding may make the sides of a comparison alike. A polynomial itself must end in its canonical form.
  const finish: Conv = (t) => (typeOf(t) === boolType ? simplify : ALL_CONV)(t);
  return expand ? THENC(simplify, POLY_CONV, finish) : simplify;
}

const command: Command = termCommand("holt simp")
  .description("Proves a term equal to a simpler one.")
  .option("--expand", "multiply out polynomials, into their canonical form")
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
