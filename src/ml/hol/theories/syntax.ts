import { isConst, leftOperand, rand } from "../../../base/terms/terms.js";
import { failure, type Term, type Thm, typeArgs, typeOf } from "../../../kernel/index.js";
import { ADD_CONV, num_CONV, num_EQ_CONV } from "../../../math/theories/arithmetic/conversions.js";
import { destNumeral, isNumeral, mkNumeral } from "../../../math/theories/arithmetic/numerals.js";
import { destCons, destList, isCons, isList, mkCons, mkList } from "../../../math/theories/list/syntax.js";
import { GEN_BETA_CONV, let_CONV, PAIRED_BETA_CONV, PAIRED_ETA_CONV } from "../../../math/theories/pair/conversions.js";
import {
  destLet,
  destPabs,
  destPair,
  isLet,
  isPabs,
  isPair,
  listMkPair,
  mkLet,
  mkPabs,
  mkPair,
} from "../../../math/theories/pair/syntax.js";
import { bind, bindRaw } from "../../bindings/bind.js";
import type { Binding } from "../../bindings/binding.js";
import { failWith } from "../../runtime/failure.js";
import { fromBigInt } from "../../runtime/integers.js";
import type { Int } from "../../runtime/values.js";

// Making and taking apart pairs, let-terms, lists and numerals, and their simplest conversions.

function stripPair(t: Term): Term[] {
  const parts: Term[] = [];
  for (; isPair(t); t = rand(t)) parts.push(leftOperand(t));
  return [...parts, t];
}

function numeralOf(n: Int): Term {
  if (n < 0) throw failWith(`mk_const: ${n} not a constant`, "a numeral cannot be negative");
  return mkNumeral(n);
}

function numberOf(t: Term): Int {
  if (isNumeral(t)) return fromBigInt(destNumeral(t));
  throw failWith(isConst(t) ? "int_of_string" : "dest_const", failure("int_of_term")`expected a numeral, and got ${t}`);
}

function predecessor(t: Term): Thm {
  if (isNumeral(t) && destNumeral(t) === 0n) throw failWith("num_CONV: argument less than 1");
  return num_CONV(t);
}

export const SYNTAX: readonly Binding[] = [
  bind("mk_pair", "term # term -> term", "Makes a pair.", mkPair),
  bind("dest_pair", "term -> term # term", "The parts of a pair.", destPair, { when: isPair }),
  bind("is_pair", "term -> bool", "Whether a term is a pair.", isPair),
  bind("list_mk_pair", "term list -> term", "Makes a tuple.", listMkPair),
  bind("strip_pair", "term -> term list", "The parts of a tuple.", stripPair),
  bind("mk_pabs", "term # term -> term", "Abstracts over a tuple of variables.", (tuple, body) => {
    destPair(tuple);
    return mkPabs(tuple, body);
  }),
  bind("dest_pabs", "term -> term # term", "The tuple and the body of a paired abstraction.", destPabs, {
    when: isPabs,
  }),
  bind("is_pabs", "term -> bool", "Whether a term is an abstraction over a tuple.", isPabs),
  bind("mk_let", "term # term -> term", "Makes the term LET f x.", mkLet),
  bind("dest_let", "term -> term # term", "The f and x of LET f x.", destLet, { when: isLet }),
  bind("is_let", "term -> bool", "Whether a term is a let-term.", isLet),
  bind("mk_cons", "term # term -> term", "Makes the term CONS h t.", mkCons),
  bind("dest_cons", "term -> term # term", "The h and t of CONS h t.", destCons, { when: isCons }),
  bind("is_cons", "term -> bool", "Whether a term is CONS h t.", isCons),
  bind("mk_list", "term list # type -> term", "Makes a list of terms of the given type.", mkList),
  bind(
    "dest_list",
    "term -> term list # type",
    "The elements of a list, and their type.",
    (t) => [destList(t), typeArgs(typeOf(t))[0]],
    { when: isList },
  ),
  bind("is_list", "term -> bool", "Whether a term is a list written out in full.", isList),
  bindRaw("term_of_int", "int -> term", "The numeral for a number.", () => numeralOf),
  bindRaw("int_of_term", "term -> int", "The number that a numeral stands for.", () => numberOf),

  bind("PAIRED_BETA_CONV", "conv", "Reduces a paired abstraction that is applied to a tuple.", PAIRED_BETA_CONV),
  bind("GEN_BETA_CONV", "conv", "Reduces a plain or paired abstraction that is applied to any term.", GEN_BETA_CONV),
  bind("PAIRED_ETA_CONV", "conv", "Proves (\\(x, y). f (x, y)) = f.", PAIRED_ETA_CONV),
  bind("let_CONV", "conv", "Puts the values of a let-term into its body.", let_CONV),
  bind("num_CONV", "conv", "Proves a numeral equal to SUC of the one before.", predecessor),
  bind("ADD_CONV", "conv", "Adds two numerals.", ADD_CONV),
  bind("num_EQ_CONV", "conv", "Decides an equation between numerals or their successors.", num_EQ_CONV),
];
