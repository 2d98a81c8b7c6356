import { ETA_AX } from "../../rules/logic/axioms.js";
import { REWRITE_TAC } from "../../rules/tactics/index.js";
import { Script } from "../define/script.js";
import { UNFOLD_TAC } from "../define/unfold.js";
import { basicScript } from "./logic/bijections.js";

export const combinScript = new Script("combin", [basicScript]);
const { theorem, definition } = combinScript;

export const o_DEF = definition("o", "infix")`!(f:**->***) (g:*->**). f o g = (\x. f(g x))`;

export const K_DEF = definition("K")`K = (\(x:*) (y:**). x)`;

export const S_DEF = definition("S")`S = (\(f:*->**->***) g x. f x(g x))`;

export const I_DEF = definition("I")`I = S K (K:*->*->*)`;

export const o_THM = theorem`!(f:**->***) g (x:*). (f o g)x = f(g x)`(() => UNFOLD_TAC(o_DEF()));

export const o_ASSOC = theorem`!(f:***->****) (g:**->***) (h:*->**). f o (g o h) = (f o g) o h`(() =>
  UNFOLD_TAC(o_DEF()),
);

export const K_THM = theorem`!(x:*) (y:**). K x y = x`(() => UNFOLD_TAC(K_DEF()));

export const S_THM = theorem`!(f:*->**->***) g x. S f g x = f x(g x)`(() => UNFOLD_TAC(S_DEF()));

export const I_THM = theorem`!x:*. I x = x`(() => REWRITE_TAC([I_DEF(), S_THM(), K_THM()]));

export const I_o_ID = theorem`!f:*->**. (I o f = f) /\ (f o I = f)`(() => REWRITE_TAC([o_DEF(), I_THM(), ETA_AX()]));
