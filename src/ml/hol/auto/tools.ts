import { POLY_CONV, POLY_PROVE } from "../../../math/arith/polynomials/index.js";
import { ARITH_PROVE, ARITH_TAC } from "../../../math/arith/prove.js";
import { AUTO_TAC } from "../../../math/auto/tactic.js";
import { RULE_INDUCT_TAC } from "../../../math/recursion/tactics/rule.js";
import { CASES_ON_TAC, INDUCT_ON_TAC } from "../../../math/recursion/tactics/structural.js";
import { EVAL_CONV, GEN_EVAL_CONV } from "../../../math/standard/eval.js";
import { findTheorems } from "../../../math/standard/search.js";
import { ASM_SIMP_TAC, SIMP_CONV, SIMP_RULE, SIMP_TAC } from "../../../math/standard/simp.js";
import { HO_REWRITE_CONV } from "../../../rules/conv/higher-order.js";
import { NNF_CONV } from "../../../rules/conv/nnf.js";
import { HO_MATCH_MP_TAC, HO_REWRITE_TAC } from "../../../rules/tactics/higher-order.js";
import { PROVE } from "../../../rules/tactics/prove.js";
import { FOL_PROVE } from "../../../tools/first-order/prove.js";
import { FOL_TAC } from "../../../tools/first-order/tactic.js";
import { bind } from "../../bindings/bind.js";
import type { Binding } from "../../bindings/binding.js";

export const TOOLS: readonly Binding[] = [
  bind("HO_REWRITE_CONV", "thm list -> conv", "Rewrites with higher-order patterns.", HO_REWRITE_CONV),
  bind("HO_REWRITE_TAC", "thm list -> tactic", "Applies HO_REWRITE_CONV to the goal.", HO_REWRITE_TAC),
  bind("HO_MATCH_MP_TAC", "thm_tactic", "MATCH_MP_TAC with higher-order patterns.", HO_MATCH_MP_TAC),
  bind("NNF_CONV", "conv", "Moves negations in as far as the atoms.", NNF_CONV),
  bind("SIMP_CONV", "thm list -> conv", "Simplifies, with the standard rules and these.", SIMP_CONV),
  bind("SIMP_RULE", "thm list -> thm -> thm", "Simplifies the conclusion of a theorem.", SIMP_RULE),
  bind("SIMP_TAC", "thm list -> tactic", "Simplifies the goal.", SIMP_TAC),
  bind("ASM_SIMP_TAC", "thm list -> tactic", "Simplifies the goal, with its assumptions too.", ASM_SIMP_TAC),
  bind("EVAL_CONV", "conv", "Proves a term equal to its value.", EVAL_CONV),
  bind("GEN_EVAL_CONV", "thm list -> conv", "EVAL_CONV with more equations.", GEN_EVAL_CONV),
  bind("POLY_CONV", "conv", "Multiplies out polynomials, into their canonical form.", POLY_CONV),
  bind("POLY_PROVE", "conv", "Proves two polynomials equal.", POLY_PROVE),
  bind("ARITH_PROVE", "conv", "Proves a formula of arithmetic and equality.", ARITH_PROVE),
  bind("ARITH_TAC", "tactic", "Proves a goal by arithmetic, with its assumptions.", ARITH_TAC),
  bind("FOL_PROVE", "thm list -> term -> thm", "Proves a formula by first-order logic.", (ths, t) => FOL_PROVE(t, ths)),
  bind("FOL_TAC", "thm list -> tactic", "Proves a goal by first-order logic, with its assumptions.", FOL_TAC),
  bind("AUTO_TAC", "thm list -> tactic", "Proves a goal with all these tools, and by induction.", AUTO_TAC),
  bind("AUTO_PROVE", "thm list -> term -> thm", "Proves a formula by AUTO_TAC.", (ths, t) => PROVE(t, AUTO_TAC(ths))),
  bind("INDUCT_ON_TAC", "term -> tactic", "Induction on a variable of any datatype.", INDUCT_ON_TAC),
  bind("CASES_ON_TAC", "term -> tactic", "Cases on a term of any datatype.", CASES_ON_TAC),
  bind("RULE_INDUCT_TAC", "tactic", "Induction on the rules of a relation that the goal assumes.", RULE_INDUCT_TAC()),
  bind(
    "search_theorems",
    "string -> (string # term) list",
    "The names and statements of the built-in theorems that match a name, or a pattern in the standard notation.",
    (query) => findTheorems(query).map(({ name, statement }) => [name, statement] as const),
  ),
];
