import { firstRepeat } from "../../../base/support/lists.js";
import type { Fixity } from "../../../base/syntax/names/vocabulary.js";
import { leaves } from "../../../base/terms/operators.js";
import { isConst, isVar, lhs, rhs, stripComb } from "../../../base/terms/terms.js";
import { defineConst, frees, isEq, nameOf, recordProofs, type Term, varFreeIn } from "../../../kernel/index.js";
import { CONV_RULE, RAND_CONV } from "../../../rules/conv/index.js";
import { stripForall } from "../../../rules/logic/connectives.js";
import { AP_THM } from "../../../rules/logic/equality.js";
import { GENL } from "../../../rules/logic/quantifiers.js";
import { checkFixity, type Definition, mkDefinition, refusal } from "../../define/definition.js";
import { hiddenTypeVars } from "../../define/new-specification.js";
import { TUPLE_BETA_CONV } from "../../theories/pair/conversions.js";
import { isPair, mkPabs } from "../../theories/pair/syntax.js";

const DEFINITION = "newDefinition";

const badDefinition = (token: string) => refusal(DEFINITION, token);

function variablesOfPattern(pattern: Term): Term[] {
  const variables = leaves(pattern, isPair);
  if (!variables.every(isVar)) {
    throw badDefinition("bad varstruct")`the argument ${pattern} is not a variable or a tuple of them`;
  }
  const repeated = firstRepeat(variables);
  if (!repeated) return variables;
  throw badDefinition("repeated variable in varstruct")`${repeated} occurs twice in ${pattern}`;
}

/** The variables of the arguments in the left side `head pattern1 ... patternN`. */
function checkLeftSide(head: Term, patterns: readonly Term[]): Term[] {
  if (isConst(head)) {
    const token = `attempt to redefine the constant ${nameOf(head)}`;
    throw badDefinition(token)`${head} is already a constant`;
  }
  if (!isVar(head)) {
    const token = 'lhs not of form "x = ..." or "f x = ... "';
    throw badDefinition(token)`the left side must start with the name to be defined, and not ${head}`;
  }
  const parameters = patterns.flatMap(variablesOfPattern);
  const repeated = firstRepeat([head, ...parameters]);
  if (repeated) throw badDefinition("var used twice")`${repeated} occurs twice on the left side`;
  return parameters;
}

function checkRightSide(head: Term, parameters: readonly Term[], right: Term): void {
  const bound = new Set([head, ...parameters]);
  const unbound = frees(right).find((v) => !bound.has(v));
  if (unbound) {
    throw badDefinition("unbound var in rhs")`${unbound} is free on the right, and is not an argument`;
  }
  if (varFreeIn(head, right)) {
    throw badDefinition("recursive definitions not allowed")`${head} occurs in its own definition`;
  }
  const [hidden] = hiddenTypeVars(head, right);
  if (hidden) {
    const token = `${hidden} an unbound type variable in definition`;
    throw badDefinition(token)`${hidden} is on the right, but not in the type of ${head}`;
  }
}

/**
 * Defines a constant by an equation `c p1 ... pn = t`, in which `c` is a variable, and each argument is a
 * variable or a tuple of variables. The theorem is that equation, with its variables quantified.
 */
export function newDefinition(equation: Term, fixity?: Fixity): Definition {
  const [quantified, body] = stripForall(equation);
  if (!isEq(body)) {
    throw badDefinition("definition not an equation")`expected an equation, and got ${body}`;
  }
  const [head, patterns] = stripComb(lhs(body));
  const parameters = checkLeftSide(head, patterns);
  checkRightSide(head, parameters, rhs(body));
  checkFixity(head, fixity, DEFINITION);
  if (quantified.includes(head)) {
    throw badDefinition("var used twice")`${head} is the name to be defined, and cannot be quantified`;
  }
  return recordProofs(() => {
    const value = patterns.reduceRight((t, pattern) => mkPabs(pattern, t), rhs(body));
    const { constant, theorem } = defineConst(nameOf(head), value);
    const applied = patterns.reduce(
      (th, pattern) => CONV_RULE(RAND_CONV(TUPLE_BETA_CONV), AP_THM(th, pattern)),
      theorem,
    );
    const variables = new Set([...quantified, ...parameters]);
    return mkDefinition(GENL([...variables], applied), { constants: [[constant, fixity]] });
  });
}
