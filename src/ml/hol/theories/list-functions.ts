import { rhs, stripComb } from "../../../base/terms/terms.js";
import { BETA_CONV, concl, constantOf, SYM, type Thm } from "../../../kernel/index.js";
import { num_CONV } from "../../../math/theories/arithmetic/conversions.js";
import { destNumeral, mkNumeral } from "../../../math/theories/arithmetic/numerals.js";
import { IS_EL } from "../../../math/theories/list/elements.js";
import { REVERSE_FOLDL } from "../../../math/theories/list/folds.js";
import {
  ALL_EL,
  APPEND,
  FILTER,
  FLAT,
  FOLDL,
  FOLDR,
  HD,
  LENGTH,
  MAP,
  MAP2,
  SCANL,
  SCANR,
  SNOC,
  SOME_EL,
} from "../../../math/theories/list/functions.js";
import { destList } from "../../../math/theories/list/syntax.js";
import {
  ALL_CONV,
  type Conv,
  LAND_CONV,
  ORELSEC,
  RAND_CONV,
  RATOR_CONV,
  REWR_CONV,
  THENC,
  TRY_CONV,
} from "../../../rules/conv/index.js";
import { AND_CLAUSES, COND_CLAUSES, OR_CLAUSES } from "../../../rules/logic/clauses.js";
import { SPEC_ALL } from "../../../rules/logic/quantifiers.js";
import { bind } from "../../bindings/bind.js";
import type { Binding } from "../../bindings/binding.js";
import { argumentsOf, clause, type Unrolling, unroll } from "./unrolling.js";

// Conversions for the functions that go through a whole list. Some take a conversion for its elements.

interface Extras {
  /** Which argument is the list, if not the last. */
  readonly position?: number;
  /** Applied straight after the function's equation for `CONS`. */
  readonly before?: Conv;
  readonly after?: Unrolling["after"];
}

/** Makes conversions for the function `name`, whose `equations` are for `[]` and then for `CONS`. */
function evaluator(name: string, arity: number, equations: () => Thm): (extras?: Extras) => Conv {
  const [base, step] = [clause(equations, 0), clause(equations, 1)];
  return ({ position = arity - 1, before = ALL_CONV, after } = {}) =>
    (t) =>
      unroll(t, destList(argumentsOf(name, arity, t)[position], `${name}_CONV`).length, {
        base,
        step: THENC(step, before),
        after,
      });
}

export const APPEND_CONV = evaluator("APPEND", 2, APPEND)({ position: 0 });

export const SNOC_CONV = evaluator("SNOC", 2, SNOC)();

export const LENGTH_CONV = evaluator(
  "LENGTH",
  1,
  LENGTH,
)({
  after: (call) => () => SYM(num_CONV(mkNumeral(destNumeral(rhs(concl(call))) + 1n))),
});

const FLAT_CONV = evaluator("FLAT", 1, FLAT)({ after: () => APPEND_CONV });

const MAP_CONV = (conv: Conv): Conv => evaluator("MAP", 2, MAP)({ before: LAND_CONV(conv) });

const MAP2_CONV = (conv: Conv): Conv => evaluator("MAP2", 3, MAP2)({ before: LAND_CONV(conv) });

const FOLDR_CONV = (conv: Conv): Conv => evaluator("FOLDR", 3, FOLDR)({ after: () => conv });

const FOLDL_CONV = (conv: Conv): Conv => evaluator("FOLDL", 3, FOLDL)({ before: LAND_CONV(conv) });

const SCANL_CONV = (conv: Conv): Conv => evaluator("SCANL", 3, SCANL)({ before: RAND_CONV(LAND_CONV(conv)) });

export const head = clause(HD);

const SCANR_CONV = (conv: Conv): Conv =>
  evaluator(
    "SCANR",
    3,
    SCANR,
  )({
    after: (call) =>
      LAND_CONV(
        THENC(
          RAND_CONV(
            THENC(
              RAND_CONV(() => call),
              head,
            ),
          ),
          conv,
        ),
      ),
  });

/** Rewrites by the first of these conjuncts of a law that applies. */
const settled = (law: () => Thm, ...indexes: number[]): Conv =>
  ORELSEC(...indexes.map((index) => clause(() => SPEC_ALL(law()), index)));

const FILTER_CONV = (conv: Conv): Conv =>
  evaluator("FILTER", 2, FILTER)({ before: THENC(RATOR_CONV(LAND_CONV(conv)), settled(COND_CLAUSES, 0, 1)) });

/** For a function that joins a test of each element by the connective whose laws are `clauses`. */
const joining =
  (name: string, equations: () => Thm, clauses: () => Thm) =>
  (conv: Conv): Conv => {
    const settle = TRY_CONV(settled(clauses, 0, 2));
    return evaluator(name, 2, equations)({ before: LAND_CONV(conv), after: () => settle });
  };

/** Evaluates a function by the theorem `|- f ... l = FOLDR g e l`, or the like for `FOLDL`. */
function list_FOLD_CONV(definition: Thm, conv: Conv): Conv {
  const fold: Conv = (t) => (constantOf(stripComb(t)[0])?.name === "FOLDL" ? FOLDL_CONV : FOLDR_CONV)(conv)(t);
  return THENC(REWR_CONV(definition), fold);
}

const REVERSE_CONV: Conv = (t) => list_FOLD_CONV(REVERSE_FOLDL(), THENC(RATOR_CONV(BETA_CONV), BETA_CONV))(t);

export const plain = (name: string, description: string, conv: Conv): Binding =>
  bind(`${name}_CONV`, "conv", description, conv);

export const onElements = (name: string, description: string, make: (conv: Conv) => Conv): Binding =>
  bind(`${name}_CONV`, "conv -> conv", description, make, { fails: `${name}_CONV` });

export const LIST_FUNCTIONS: readonly Binding[] = [
  plain("LENGTH", "Counts the elements of a list.", LENGTH_CONV),
  plain("APPEND", "Joins two lists.", APPEND_CONV),
  plain("SNOC", "Adds an element to the end of a list.", SNOC_CONV),
  plain("FLAT", "Joins a list of lists.", FLAT_CONV),
  plain("REVERSE", "Reverses a list.", REVERSE_CONV),
  onElements("MAP", "Evaluates MAP f l, given a conversion for f x.", MAP_CONV),
  onElements("MAP2", "Evaluates MAP2 f l1 l2, given a conversion for f x y.", MAP2_CONV),
  onElements("FOLDR", "Evaluates FOLDR f e l, given a conversion for f x e.", FOLDR_CONV),
  onElements("FOLDL", "Evaluates FOLDL f e l, given a conversion for f e x.", FOLDL_CONV),
  onElements("SCANR", "Evaluates SCANR f e l, given a conversion for f x e.", SCANR_CONV),
  onElements("SCANL", "Evaluates SCANL f e l, given a conversion for f e x.", SCANL_CONV),
  onElements("FILTER", "Evaluates FILTER P l, given a conversion that decides P x.", FILTER_CONV),
  onElements(
    "ALL_EL",
    "Evaluates ALL_EL P l, given a conversion that decides P x.",
    joining("ALL_EL", ALL_EL, AND_CLAUSES),
  ),
  onElements(
    "SOME_EL",
    "Evaluates SOME_EL P l, given a conversion that decides P x.",
    joining("SOME_EL", SOME_EL, OR_CLAUSES),
  ),
  onElements(
    "IS_EL",
    "Evaluates IS_EL x l, given a conversion that decides x = y.",
    joining("IS_EL", IS_EL, OR_CLAUSES),
  ),
  bind(
    "list_FOLD_CONV",
    "thm -> conv -> conv",
    "Evaluates a function that a theorem writes as a fold.",
    list_FOLD_CONV,
    { fails: "list_FOLD_CONV" },
  ),
];
