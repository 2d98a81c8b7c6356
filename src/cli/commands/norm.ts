import { type Command, InvalidArgumentError, Option } from "commander";
import { measure } from "../../base/control/limits.js";
import { UNICODE } from "../../base/syntax/names/characters.js";
import { rhs } from "../../base/terms/terms.js";
import type { METHODS } from "../../front/methods.js";
import { normalizerFor, OPERATORS } from "../../front/operators.js";
import { readTerm, scopeFor } from "../../front/reading.js";
import { concl, inferenceCount } from "../../kernel/index.js";
import type { Conv } from "../../rules/conv/conv.js";
import { CommandError } from "../errors.js";
import { mainOf } from "../main.js";
import { runJob } from "../terms/driver.js";
import { costOf, describeCost, figure, type Job } from "../terms/job.js";
import { type TermOptions, termCommand } from "../terms/options.js";
import { isDimacs } from "../terms/source.js";

type Method = keyof typeof METHODS;
const METHOD_NAMES: readonly Method[] = ["fast", "rewrite", "tactic", "rule", "taut"];

const CONJUNCTION = "/\\";

interface Options extends TermOptions {
  readonly op?: ReadonlySet<string>;
  readonly method: Method;
}

function addOperator(text: string, earlier: ReadonlySet<string> = new Set()): ReadonlySet<string> {
  const name = UNICODE.get(text) ?? text;
  if (OPERATORS.has(name)) return new Set([...earlier, name]);
  throw new InvalidArgumentError(
    "Choose '/\\', '\\/', '+' or '*', in single quotes so that the shell leaves it alone.",
  );
}

async function conversionFor({ op = new Set([CONJUNCTION]), method }: Options): Promise<Conv> {
  if (method === "fast") return normalizerFor(op);
  const other = [...op].find((name) => name !== CONJUNCTION);
  if (other)
    throw new CommandError(`--method ${method} normalizes only conjunctions: for --op '${other}', leave it out`);
  return (await import("../../front/methods.js")).METHODS[method];
}

const normalizing =
  (conv: Conv): Job =>
  async (source) => {
    if (isDimacs(source)) throw new CommandError("these are clauses in DIMACS format, which only `holt taut` reads");
    const scope = await scopeFor(source.text);
    return (stage) => {
      const t = readTerm(scope, source.text);
      const start = inferenceCount();
      stage(() => `normalizing: ${figure(inferenceCount() - start)} inferences`);
      const measured = measure(() => conv(t));
      const { value: theorem } = measured;
      return {
        theorems: [theorem],
        text: (layout) => scope.print(theorem, layout),
        json: () => ({
          result: scope.print(rhs(concl(theorem))),
          theorem: scope.print(theorem),
          ...costOf(measured),
        }),
        stats: () => describeCost(measured),
      };
    };
  };

const command: Command = termCommand("holt norm")
  .description("Proves a term equal to its normal form: operands grouped to the right, and sorted.")
  .option("--op <operator>", "'/\\', '\\/', '+' or '*'; repeat it for several (default: '/\\')", addOperator)
  .addOption(new Option("--method <name>", "how to normalize conjunctions").choices(METHOD_NAMES).default("fast"))
  .action(async (words: string[], options: Options) =>
    runJob(normalizing(await conversionFor(options)), words, options),
  );

export const main = mainOf(command);
