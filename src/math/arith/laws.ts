// What the search is told of each operator that is not a ring's. Bounds serve it better than a definition by cases:
// most goals need only those that hold outright. The procedure proves them itself, from the definitions.
import { lemma } from "../../base/control/lemma.js";
import { ASSUME, compare, frees, instantiate, type Term, type Thm } from "../../kernel/index.js";
import { theoremOf } from "../../rules/logic/answer.js";
import { INST } from "../../rules/logic/equality.js";
import { DISCH_ALL, UNDISCH } from "../../rules/logic/propositional.js";
import { SPEC, SPECL } from "../../rules/logic/quantifiers.js";
import { solved } from "../../rules/tactics/goal.js";
import { ACCEPT_TAC, MATCH_ACCEPT_TAC, REWRITE_TAC, SPEC_TAC, type Tactic } from "../../rules/tactics/index.js";
import { Script } from "../define/script.js";
import { DIVISION } from "../theories/arithmetic/division.js";
import { EXP, FACT_LESS } from "../theories/arithmetic/powers.js";
import { PRE_SUB1, SUB_ADD, SUB_EQ_0 } from "../theories/arithmetic/subtraction.js";
import { INT_ABS, INT_EXP, INT_MAX, INT_MIN, notationScript } from "../theories/integer/constants.js";
import { EVEN_MOD, INT_DIVISION, ODD_MOD } from "../theories/integer/division.js";
import { MAX_DEF, MIN_DEF, minmaxScript } from "../theories/minmax.js";
import { INDUCT_ON } from "../theories/num/induction.js";
import { decideWith } from "./decision.js";
import type { Laws } from "./encoding/encoding.js";
import type { Operation } from "./encoding/operations.js";

const num = new Script(undefined, [minmaxScript]);
const int = new Script(undefined, [notationScript]);

/** A formula about the operands `x` and `y`. It is proved only if a refutation uses it. */
interface Law {
  readonly statement: () => { readonly formula: Term; readonly operands: readonly Term[] };
  readonly theorem: () => Thm;
}

/** Solves a goal from its assumptions and some theorems, with no laws. */
const FROM_TAC =
  (...theorems: Thm[]): Tactic =>
  (goal) => {
    const facts = [...theorems, ...goal.assumptions.map(ASSUME)];
    const answer = decideWith(() => undefined, goal.conclusion, { facts });
    return solved(theoremOf(answer, "ARITH_TAC"));
  };

function law(script: Script, text: string, proof: (...operands: Term[]) => Tactic | Tactic[]): Law {
  const theorem = script.theorem`${text}`(() => proof(...statement().operands));
  const statement = lemma(() => {
    const formula = theorem.statement();
    return { formula, operands: frees(formula).sort(compare) };
  });
  return { statement, theorem };
}

/** The proof from some theorems, each at the operands. */
const by =
  (...theorems: (() => Thm)[]) =>
  (...operands: Term[]): Tactic =>
    FROM_TAC(...theorems.map((th) => SPECL(operands, th())));

const MAX = String.raw`x <= (MAX x y) /\ y <= (MAX x y) /\ ((MAX x y) <= x \/ (MAX x y) <= y)`;
const MIN = String.raw`(MIN x y) <= x /\ (MIN x y) <= y /\ (x <= (MIN x y) \/ y <= (MIN x y))`;

/** A law of powers, by induction on the exponent. */
const power = (script: Script, zero: string, one: string, definition: () => Thm): Law =>
  law(script, String.raw`(${zero} < x ==> ${zero} < (x EXP y)) /\ ((y = 0) ==> (x EXP y = ${one}))`, (_, y) => [
    SPEC_TAC(y, y),
    INDUCT_ON("y"),
    REWRITE_TAC([definition()]),
    FROM_TAC(),
  ]);

const LAWS: Record<"num" | "int", Partial<Record<Operation["op"], Law>>> = {
  num: {
    MAX: law(num, MAX, by(MAX_DEF)),
    MIN: law(num, MIN, by(MIN_DEF)),
    "-": law(num, String.raw`x <= ((x - y) + y) /\ (((x - y) + y) <= x \/ (x - y) <= 0)`, by(SUB_ADD, SUB_EQ_0)),
    PRE: law(num, "PRE x = x - 1", by(PRE_SUB1)),
    DIV: law(num, String.raw`0 < y ==> (x = ((x DIV y) * y) + (x MOD y)) /\ (x MOD y) < y`, (x, y) =>
      ACCEPT_TAC(DISCH_ALL(SPEC(x, UNDISCH(SPEC(y, DIVISION()))))),
    ),
    EVEN: law(num, "EVEN x = (x MOD 2 = 0)", by(EVEN_MOD)),
    ODD: law(num, "ODD x = (x MOD 2 = 1)", by(ODD_MOD)),
    EXP: power(num, "0", "1", EXP),
    FACT: law(num, "0 < (FACT x)", by(FACT_LESS)),
  },
  int: {
    MAX: law(int, MAX, by(INT_MAX)),
    MIN: law(int, MIN, by(INT_MIN)),
    ABS: law(int, String.raw`x <= (ABS x) /\ (--x) <= (ABS x) /\ ((ABS x) <= x \/ (ABS x) <= (--x))`, by(INT_ABS)),
    DIV: law(
      int,
      String.raw`~(y = &0) ==> (x = ((x DIV y) * y) + (x MOD y)) /\ &0 <= (x MOD y) /\ (x MOD y) < (ABS y)`,
      () => MATCH_ACCEPT_TAC(INT_DIVISION()),
    ),
    EXP: power(int, "&0", "&1", INT_EXP),
  },
};

/** The law of an operation, at its operands. */
export const lawOf: Laws = ({ op, numbers, operands }) => {
  const found = LAWS[numbers.name][op];
  if (!found) return undefined;
  const statement = found.statement();
  const pairs = operands.map((operand, i) => [statement.operands[i], operand] as const);
  return {
    premises: [],
    conclusion: instantiate([], pairs, statement.formula),
    prove: () => INST(pairs, found.theorem()),
  };
};
