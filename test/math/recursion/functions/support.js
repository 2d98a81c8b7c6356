import { expect } from "vitest";
import { rhs } from "../../../../src/base/terms/terms.js";
import { concl, hyp } from "../../../../src/kernel/index.js";
import { defineDatatype } from "../../../../src/math/recursion/datatypes/define.js";
import { define } from "../../../../src/math/recursion/functions/define.js";
import { EVAL_CONV } from "../../../../src/math/standard/eval.js";
import { standard } from "../../../../src/math/standard/scope.js";

/** Makes each definition in the scope of those before it, and gives the last with ways to look at it. */
export function defining(...texts) {
  let [scope, definition] = [standard];
  for (const text of texts) {
    definition = text.startsWith("datatype") ? defineDatatype(text, { scope }) : define(text, { scope });
    scope = scope.extend(definition);
  }
  const stated = (th) => {
    expect(hyp(th)).toEqual([]);
    return scope.print(concl(th));
  };
  return {
    scope,
    definition,
    equations: () => definition.equations.map(stated),
    induction: () => stated(definition.induction),
    value: (text) => scope.print(rhs(concl(EVAL_CONV(scope.parseTerm(text))))),
  };
}

/** The error with which the last definition is refused. */
export function refusal(...texts) {
  const { scope } = defining(...texts.slice(0, -1));
  try {
    define(texts.at(-1), { scope });
  } catch (error) {
    if (error.name === "ParseError") return error;
    throw error;
  }
  throw new Error("expected a refusal");
}
