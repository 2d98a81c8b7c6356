import { type Command, CommanderError } from "commander";
import { report } from "./errors.js";
import { write } from "./output.js";
import { EXIT, exitWith } from "./status.js";

export type Main = (args: readonly string[]) => Promise<void>;

/** Runs a command. Whatever goes wrong ends as a message and an exit status. */
export function mainOf(command: Command): Main {
  return async (args) => {
    try {
      await command.exitOverride().configureOutput({ writeOut: write }).parseAsync(args, { from: "user" });
    } catch (error) {
      // Commander has printed its own message, and also throws once it has shown the help.
      if (!(error instanceof CommanderError)) report(error);
      else if (error.exitCode !== 0) exitWith(EXIT.unreadable);
    }
  };
}
