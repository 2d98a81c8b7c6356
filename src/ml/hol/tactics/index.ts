import type { Binding } from "../../bindings/binding.js";
import { CONTINUATIONS } from "./continuations.js";
import { CONVERSIONALS } from "./conversions.js";
import { GOAL_PACKAGE } from "./goal-package.js";
import { GOAL_PRINTING } from "./goal-printing.js";
import { NETS } from "./nets.js";
import { NORMALIZERS } from "./normalizers.js";
import { PROVING } from "./proving.js";
import { REWRITING } from "./rewriting.js";
import { TACTICALS } from "./tacticals.js";
import { TACTICS } from "./tactics.js";

export { openGoals } from "./goal-package.js";

export const TACTIC_BINDINGS: readonly Binding[] = [
  ...CONVERSIONALS,
  ...REWRITING,
  ...NETS,
  ...NORMALIZERS,
  ...TACTICALS,
  ...CONTINUATIONS,
  ...TACTICS,
  ...PROVING,
  ...GOAL_PRINTING,
  ...GOAL_PACKAGE,
];
