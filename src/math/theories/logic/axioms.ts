import * as axioms from "../../../rules/logic/axioms.js";
import * as classical from "../../../rules/logic/classical.js";
import { REFL_TAC } from "../../../rules/tactics/index.js";
import { TAUT_TAC } from "../../../tools/taut/tactic.js";
import { Script } from "../../define/script.js";

// What HOL88 takes as axioms. Only ETA_AX, SELECT_AX and INFINITY_AX are axioms here.

export const boolScript = new Script("bool", []);
export const indScript = new Script("ind", [boolScript]);
const axiom = boolScript.stated("axiom");

boolScript.addConstant("ONE_ONE", () => axioms.oneToOne.constant);
boolScript.addConstant("ONTO", () => axioms.onto.constant);
indScript.addType("ind", () => axioms.indOp);

export const ARB_THM = axiom`($= :*->*->bool) = $=`(() => REFL_TAC);

export const BOOL_CASES_AX = axiom`!t. (t = T) \/ (t = F)`(classical.BOOL_CASES_AX);

export const IMP_ANTISYM_AX = axiom`!t1 t2. (t1 ==> t2) ==> (t2 ==> t1) ==> (t1 = t2)`(() => TAUT_TAC);

export const ETA_AX = axiom`!t:*->**. (\x. t x) = t`(axioms.ETA_AX);

export const SELECT_AX = axiom`!P (x:*). P x ==> P($@ P)`(axioms.SELECT_AX);

export const INFINITY_AX = indScript.stated("axiom")`?f:ind->ind. ONE_ONE f /\ ~ONTO f`(axioms.INFINITY_AX);
