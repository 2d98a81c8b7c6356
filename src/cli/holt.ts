#!/usr/bin/env node
import { load } from "./bytecode.js";
import type { Main } from "./main.js";

// Each command is a bundle of its own, so that none pays at start-up for another.
const COMMANDS = ["prove", "simp", "eval", "norm", "taut", "run", "check", "playground"];

const words = process.argv.slice(2);
const args = words[0] === "help" ? [...words.slice(1), "--help"] : words;
const isNamed = COMMANDS.includes(args[0]);
const { main } = load(`./${isNamed ? args[0] : "session"}.js`) as { main: Main };
main(isNamed ? args.slice(1) : args);
