// A pattern is read as an expression, since only what follows shows that it was a pattern.
import { Problem } from "../problem.js";
import { type Clause, type Definition, type Expr, type Lambda, literal, type Pattern } from "./ast.js";
import { spanning } from "./source.js";

export type IsConstructor = (name: string) => boolean;

/** The function that prefix `-` stands for. A program cannot write its name. */
export const NEGATE = "%-";

export function toPattern(expr: Expr, isConstructor: IsConstructor): Pattern {
  const convert = (part: Expr): Pattern => toPattern(part, isConstructor);
  const { span } = expr;
  switch (expr.kind) {
    case "literal":
    case "wildcard":
      return expr;
    case "name":
      return isConstructor(expr.name) ? { kind: "constructed", name: expr, argument: undefined, span } : expr;
    case "pair":
      return { kind: "pair", left: convert(expr.left), right: convert(expr.right), span };
    case "list":
      return { kind: "list", items: expr.items.map(convert), span };
    case "typed":
      return { ...expr, inner: convert(expr.inner) };
    case "apply": {
      const { fn, argument } = expr;
      if (fn.kind !== "name") break;
      if (isConstructor(fn.name)) return { kind: "constructed", name: fn, argument: convert(argument), span };
      if (fn.name === "." && argument.kind === "pair") {
        return { kind: "cons", left: convert(argument.left), right: convert(argument.right), span };
      }
      if (fn.name === NEGATE && argument.kind === "literal" && typeof argument.value === "number") {
        return literal(0 - argument.value, span);
      }
    }
  }
  const note = "a pattern is made of variables, constants, constructors, pairs and lists";
  throw new Problem("typecheck", "this is not a pattern", span, note);
}

/** Whether an application is a function with a parameter, as opposed to one pattern. */
function hasParameter({ fn }: { fn: Expr }, isConstructor: IsConstructor): boolean {
  return fn.kind !== "name" || !(isConstructor(fn.name) || fn.name === "." || fn.name === NEGATE);
}

/** Whether an expression is a curried infix with its left operand. */
const isInfixSection = (expr: Expr): boolean => expr.kind === "apply" && expr.argument.span.start < expr.fn.span.start;

function lambda(parameter: Expr, body: Expr, isConstructor: IsConstructor): Lambda {
  const clauses = [{ pattern: toPattern(parameter, isConstructor), body }];
  return { kind: "lambda", clauses, span: spanning(parameter.span, body.span) };
}

/** `p q . body` is `p . \q. body`. */
export function toClause(left: Expr, body: Expr, isConstructor: IsConstructor): Clause {
  if (left.kind === "apply" && hasParameter(left, isConstructor)) {
    return toClause(left.fn, lambda(left.argument, body, isConstructor), isConstructor);
  }
  return { pattern: toPattern(left, isConstructor), body };
}

/** `f x : type = value` is `f = \x. (value : type)`. */
export function toDefinition(left: Expr, value: Expr, isConstructor: IsConstructor): Definition {
  if (left.kind === "typed") {
    return toDefinition(left.inner, { ...left, inner: value, span: value.span }, isConstructor);
  }
  if (left.kind === "apply" && hasParameter(left, isConstructor)) {
    const { fn, argument: last } = left;
    // In `f BOTH g x`, the infix seems to have `g x` on its right, but has `g`, and `x` is a further parameter.
    if (isInfixSection(fn) && last.kind === "apply" && hasParameter(last, isConstructor)) {
      return toDefinition({ ...left, argument: last.fn }, lambda(last.argument, value, isConstructor), isConstructor);
    }
    return toDefinition(left.fn, lambda(left.argument, value, isConstructor), isConstructor);
  }
  return { pattern: toPattern(left, isConstructor), value };
}

/** `letrec f, g = a, b` is `letrec f = a and g = b`, and a type on a pattern moves to its value. */
export function separateDefinitions({ pattern, value }: Definition): Definition[] {
  if (pattern.kind === "typed" && pattern.inner.kind !== "pair") {
    return separateDefinitions({ pattern: pattern.inner, value: { ...pattern, inner: value } });
  }
  if (pattern.kind !== "pair" || value.kind !== "pair") return [{ pattern, value }];
  return [
    ...separateDefinitions({ pattern: pattern.left, value: value.left }),
    ...separateDefinitions({ pattern: pattern.right, value: value.right }),
  ];
}
