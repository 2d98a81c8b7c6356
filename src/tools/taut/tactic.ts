import { ACCEPT_TAC, type Tactic } from "../../rules/tactics/index.js";
import { TAUT_PROVE } from "./prove.js";

/** Solves a goal whose conclusion is a tautology, whatever its assumptions. It fails as `TAUT_PROVE` does. */
export const TAUT_TAC: Tactic = (goal) => ACCEPT_TAC(TAUT_PROVE(goal.conclusion))(goal);
