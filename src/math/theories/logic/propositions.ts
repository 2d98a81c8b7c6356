import * as classical from "../../../rules/logic/classical.js";
import * as clauses from "../../../rules/logic/clauses.js";
import * as rules from "../../../rules/logic/propositional.js";
import { TAUT_TAC } from "../../../tools/taut/tactic.js";
import type { Fact } from "../../define/script.js";
import { lawScript } from "./equality.js";

// The laws of the connectives.

const { theorem } = lawScript;
const tautology = (text: TemplateStringsArray): Fact => theorem(text)(() => TAUT_TAC);

export const TRUTH = theorem`T`(rules.TRUTH);
export const EXCLUDED_MIDDLE = theorem`!t. t \/ ~t`(classical.EXCLUDED_MIDDLE);

export const NOT_CLAUSES = theorem`(!t. ~~t = t) /\ (~T = F) /\ (~F = T)`(clauses.NOT_CLAUSES);

export const AND_CLAUSES = theorem`
  !t. (T /\ t = t) /\ (t /\ T = t) /\ (F /\ t = F) /\ (t /\ F = F) /\ (t /\ t = t)`(clauses.AND_CLAUSES);

export const OR_CLAUSES = theorem`
  !t. (T \/ t = T) /\ (t \/ T = T) /\ (F \/ t = t) /\ (t \/ F = t) /\ (t \/ t = t)`(clauses.OR_CLAUSES);

export const IMP_CLAUSES = theorem`
  !t. (T ==> t = t) /\ (t ==> T = T) /\ (F ==> t = T) /\ (t ==> t = T) /\ (t ==> F = ~t)`(clauses.IMP_CLAUSES);

export const EQ_CLAUSES = theorem`
  !t. ((T = t) = t) /\ ((t = T) = t) /\ ((F = t) = ~t) /\ ((t = F) = ~t)`(clauses.EQ_CLAUSES);

export const AND_INTRO_THM = tautology`!t1 t2. t1 ==> t2 ==> t1 /\ t2`;
export const AND1_THM = tautology`!t1 t2. t1 /\ t2 ==> t1`;
export const AND2_THM = tautology`!t1 t2. t1 /\ t2 ==> t2`;
export const CONJ_SYM = tautology`!t1 t2. t1 /\ t2 = t2 /\ t1`;
export const CONJ_ASSOC = tautology`!t1 t2 t3. t1 /\ t2 /\ t3 = (t1 /\ t2) /\ t3`;

export const OR_INTRO_THM1 = tautology`!t1 t2. t1 ==> t1 \/ t2`;
export const OR_INTRO_THM2 = tautology`!t1 t2. t2 ==> t1 \/ t2`;
export const OR_ELIM_THM = tautology`!t t1 t2. t1 \/ t2 ==> (t1 ==> t) ==> (t2 ==> t) ==> t`;
export const DISJ_SYM = tautology`!t1 t2. t1 \/ t2 = t2 \/ t1`;
export const DISJ_ASSOC = tautology`!t1 t2 t3. t1 \/ t2 \/ t3 = (t1 \/ t2) \/ t3`;

export const LEFT_AND_OVER_OR = tautology`!t1 t2 t3. t1 /\ (t2 \/ t3) = t1 /\ t2 \/ t1 /\ t3`;
export const RIGHT_AND_OVER_OR = tautology`!t1 t2 t3. (t2 \/ t3) /\ t1 = t2 /\ t1 \/ t3 /\ t1`;
export const LEFT_OR_OVER_AND = tautology`!t1 t2 t3. t1 \/ t2 /\ t3 = (t1 \/ t2) /\ (t1 \/ t3)`;
export const RIGHT_OR_OVER_AND = tautology`!t1 t2 t3. t2 /\ t3 \/ t1 = (t2 \/ t1) /\ (t3 \/ t1)`;

export const FALSITY = tautology`!t. F ==> t`;
export const IMP_F = tautology`!t. (t ==> F) ==> ~t`;
export const F_IMP = tautology`!t. ~t ==> t ==> F`;
export const NOT_F = tautology`!t. ~t ==> (t = F)`;
export const IMP_F_EQ_F = tautology`!t. t ==> F = (t = F)`;
export const NOT_AND = tautology`~(t /\ ~t)`;
export const NOT_IMP = tautology`!t1 t2. ~(t1 ==> t2) = t1 /\ ~t2`;
export const DE_MORGAN_THM = tautology`!t1 t2. (~(t1 /\ t2) = ~t1 \/ ~t2) /\ (~(t1 \/ t2) = ~t1 /\ ~t2)`;

export const IMP_DISJ_THM = tautology`!t1 t2. t1 ==> t2 = ~t1 \/ t2`;
export const OR_IMP_THM = tautology`!t1 t2. (t1 = t2 \/ t1) = t2 ==> t1`;
export const AND_IMP_INTRO = tautology`!t1 t2 t3. t1 ==> t2 ==> t3 = t1 /\ t2 ==> t3`;
export const BOOL_EQ_DISTINCT = tautology`~(T = F) /\ ~(F = T)`;
export const EQ_IMP_THM = tautology`!t1 t2. (t1 = t2) = (t1 ==> t2) /\ (t2 ==> t1)`;
export const EQ_EXPAND = tautology`!t1 t2. (t1 = t2) = t1 /\ t2 \/ ~t1 /\ ~t2`;
export const COND_EXPAND = tautology`!b t1 t2. (b => t1 | t2) = (~b \/ t1) /\ (b \/ t2)`;
