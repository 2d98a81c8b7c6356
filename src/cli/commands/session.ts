import { createRequire } from "node:module";
import { isatty } from "node:tty";
import { Command } from "commander";
import { CommandError } from "../errors.js";
import { mainOf } from "../main.js";
import { finish, startWorker, wantsColor } from "../ml/launch.js";
import type { SessionOptions } from "../ml/protocol.js";

const OTHER_COMMANDS = `
Commands:
  prove GOAL     prove a claim or a file of claims, or show a counterexample
  simp TERM      prove a term equal to a simpler one
  eval TERM      prove a term equal to its value
  norm TERM      prove a term equal to its normal form
  taut TERM      prove a tautology, or show a counterexample
  run FILE...    run ML scripts
  check FILE...  check OpenTheory articles
  playground     serve the playground on this machine

Each has its own help, as in: holt norm --help`;

/** The path starts from dist/cli, where this file is built to. */
const { version }: { version: string } = createRequire(import.meta.url)("../../package.json");

const command: Command = new Command("holt")
  .description("With no command, starts an ML session. Piped input is answered with no banner or prompts.")
  .usage("[command]")
  .option("--record-proofs", "keep the proofs of theorems, for export_article")
  .version(version, "-V, --version", "print the version of Holt")
  .allowExcessArguments()
  .addHelpText("after", OTHER_COMMANDS)
  .action(async (options: SessionOptions, { args: [word] }: Command) => {
    if (word !== undefined) {
      const advice = word.endsWith(".ml") ? `to run a script, use: holt run ${word}` : "holt --help lists them";
      throw new CommandError(`there is no command ${word}; ${advice}`);
    }
    if (isatty(0)) await (await import("../ml/terminal.js")).runTerminal(options);
    else await finish(startWorker({ ...options, kind: "pipe", color: wantsColor(1) }));
  });

export const main = mainOf(command);
