import { FILES } from "../general/files.js";
import { FUNCTIONS } from "../general/functions.js";
import { LISTS } from "../general/lists.js";
import { NOTATION } from "../general/notation.js";
import { PRIMITIVES } from "../general/primitives.js";
import { PRINTING } from "../general/printing.js";
import { STRINGS } from "../general/strings.js";
import { SYSTEM } from "../general/system.js";
import { RULE_BINDINGS } from "../hol/rules/index.js";
import { TACTIC_BINDINGS } from "../hol/tactics/index.js";
import { TAUT_LIBRARY } from "../hol/tactics/taut.js";
import { THEORY_BINDINGS } from "../hol/theories/index.js";
import type { Binding, Libraries } from "./binding.js";

/** The names with which a session starts, but for its theorems. */
export const BUILT_INS: readonly Binding[] = [
  PRIMITIVES,
  FUNCTIONS,
  LISTS,
  STRINGS,
  PRINTING,
  FILES,
  NOTATION,
  SYSTEM,
  RULE_BINDINGS,
  TACTIC_BINDINGS,
  THEORY_BINDINGS,
].flat();

/** The libraries that `load_library` finds without any file. */
export const LIBRARIES: Libraries = { taut: () => ({ bindings: TAUT_LIBRARY }) };
