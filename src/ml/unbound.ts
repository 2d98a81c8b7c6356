import { suggestion } from "./spelling.js";
import { KEYWORDS } from "./syntax/lexicon.js";

const LEFT_OUT: readonly [reason: string, names: string][] = [
  ["there is no Lisp beneath this ML", "lisp lsp dropout lisp_dir_pathname ml_dir_pathname"],
  ["an ML program cannot run other programs", "set_help"],
  ["every phrase is compiled as it is read, and no object file is written", "compile compilef compilet fast_arith"],
  ["a session cannot be saved as a program; load its scripts again", "save install"],
  [
    "quotations are typed in one step, with no preterms",
    "preterm_abs preterm_antiquot preterm_comb preterm_const preterm_to_term preterm_typed preterm_var",
  ],
  [
    "proofs are recorded by the kernel, under the flag record_proofs",
    "RecordStep get_steps resume_recording suspend_recording",
  ],
  [
    "it is a part of HOL88's own implementation",
    `check_lhs check_specification check_varstruct dest_definition mk_definition is_definition get_type
     list_of_binders store_binders store_definition pp_axiom mk_pp_thm paired_theorem paired_delete_thm
     paired_new_type new_predicate mk_form dest_form enter_form_rep enter_term_rep lookup_form_rep
     lookup_term_rep merge_nets_rep`,
  ],
];

/** Why a name of HOL88's is not bound, if that is on purpose. */
export function leftOut(name: string): string | undefined {
  const [reason] = LEFT_OUT.find(([, names]) => names.split(/\s+/).includes(name)) ?? [];
  return reason && `HOL88's ${name} is left out of Holt: ${reason}`;
}

/** How this ML says what other languages write with these names. */
const HABITS = new Map([
  ["<=", "write not a > b"],
  [">=", "write not a < b"],
  ["<>", "write not a = b"],
  ["==", "equality is ="],
  ["::", "an item is put before a list with a full stop: h . t"],
  ["val", "a declaration starts with let"],
  ["fn", "a function is written \\x. e"],
]);

/** What may help someone who wrote a name that is not bound. */
export function explainUnbound(name: string, known: readonly string[]): string | undefined {
  if (KEYWORDS.has(name)) return "it is a keyword, so something may be missing before it";
  return leftOut(name) ?? HABITS.get(name) ?? suggestion(name, known);
}
