import type { Thm } from "../../../kernel/index.js";
import { REWRITE_TAC, type Tactic } from "../../../rules/tactics/index.js";
import { Script } from "../../define/script.js";
import { basicScript } from "./bijections.js";
import { CONJ_ASSOC, DISJ_ASSOC } from "./propositions.js";

// The algebraic properties of operators.

export const funScript = new Script("fun", [basicScript]);
const { theorem, definition } = funScript;

export const ASSOC_DEF = definition("ASSOC")`!f:*->*->*. ASSOC f = (!x y z. f x(f y z) = f(f x y)z)`;

export const COMM_DEF = definition("COMM")`!f:*->*->**. COMM f = (!x y. f x y = f y x)`;

export const FCOMM_DEF = definition("FCOMM")`
  !(f:*->**->*) (g:***->*->*). FCOMM f g = (!x y z. g x(f y z) = f(g x y)z)`;

export const RIGHT_ID_DEF = definition("RIGHT_ID")`!(f:*->**->*) e. RIGHT_ID f e = (!x. f x e = x)`;

export const LEFT_ID_DEF = definition("LEFT_ID")`!(f:**->*->*) e. LEFT_ID f e = (!x. f e x = x)`;

export const MONOID_DEF = definition("MONOID")`!f (e:*). MONOID f e = ASSOC f /\ RIGHT_ID f e /\ LEFT_ID f e`;

/** Proves that an operator is associative, has an identity or is a monoid, from the laws that say so. */
export const ALGEBRA_TAC = (...laws: Thm[]): Tactic =>
  REWRITE_TAC([MONOID_DEF(), ASSOC_DEF(), RIGHT_ID_DEF(), LEFT_ID_DEF(), ...laws]);

export const ASSOC_CONJ = theorem`ASSOC $/\ `(() => ALGEBRA_TAC(CONJ_ASSOC()));

export const ASSOC_DISJ = theorem`ASSOC $\/`(() => ALGEBRA_TAC(DISJ_ASSOC()));

export const FCOMM_ASSOC = theorem`!f:*->*->*. FCOMM f f = ASSOC f`(() => ALGEBRA_TAC(FCOMM_DEF()));

export const MONOID_CONJ_T = theorem`MONOID $/\ T`(() => ALGEBRA_TAC(CONJ_ASSOC()));

export const MONOID_DISJ_F = theorem`MONOID $\/ F`(() => ALGEBRA_TAC(DISJ_ASSOC()));
