#!/usr/bin/env node
import type { Main } from "./main.js";

// Each command is a bundle of its own, so that none pays at start-up for another.
const COMMANDS = new Map<string, () => Promise<{ main: Main }>>([
  ["prove", () => import("./commands/prove.js")],
  ["norm", () => import("./commands/norm.js")],
  ["taut", () => import("./commands/taut.js")],
  ["run", () => import("./commands/run.js")],
  ["check", () => import("./commands/check.js")],
  ["playground", () => import("./commands/playground.js")],
]);

const words = process.argv.slice(2);
const args = words[0] === "help" ? [...words.slice(1), "--help"] : words;
const named = COMMANDS.get(args[0]);
if (named) named().then(({ main }) => main(args.slice(1)));
else import("./commands/session.js").then(({ main }) => main(args));
