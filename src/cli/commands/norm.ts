import { type Command, InvalidArgumentError, Option } from "commander";
import { UNICODE } from "../../base/syntax/names/characters.js";
import type { METHODS } from "../../front/methods.js";
import { normalizerFor, OPERATORS } from "../../front/operators.js";
import { scopeFor } from "../../front/reading.js";
import type { Conv } from "../../rules/conv/conv.js";
import { CommandError } from "../errors.js";
import { mainOf } from "../main.js";
import { converting } from "../terms/conversion.js";
import { runJob } from "../terms/driver.js";
import { type TermOptions, termCommand } from "../terms/options.js";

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

const command: Command = termCommand("holt norm")
  .description("Proves a term equal to its normal form: operands grouped to the right, and sorted.")
  .option("--op <operator>", "'/\\', '\\/', '+' or '*'; repeat it for several (default: '/\\')", addOperator)
  .addOption(new Option("--method <name>", "how to normalize conjunctions").choices(METHOD_NAMES).default("fast"))
  .action(async (words: string[], options: Options) =>
    runJob(converting("normalizing", await conversionFor(options), scopeFor), words, options),
  );

export const main = mainOf(command);
