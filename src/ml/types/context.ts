import { Problem } from "../problem.js";
import type { Expr, Literal, Name, Pattern, TypeExpr } from "../syntax/ast.js";
import type { Span } from "../syntax/source.js";
import { explainUnbound } from "../unbound.js";
import { checkDistinct, elaborate } from "./elaborate.js";
import { explainMismatch } from "./mismatch.js";
import { isGlobal, type Scope, type Variable } from "./scope.js";
import { BOOL, FUNCTION, INT, listType, productType, STRING, VOID } from "./standard.js";
import {
  argumentsOf,
  GENERIC,
  instantiate,
  isPolymorphic,
  type MlType,
  TypeVariable,
  unify,
  variablesOf,
} from "./type.js";

/** What the compiler needs to know of a phrase that has been checked. */
export interface Analysis {
  readonly variables: ReadonlyMap<Name, Variable>;
  readonly types: ReadonlyMap<Expr, MlType>;
}

/** Shows several types, with one naming of their variables. */
export type ShowTypes = (...types: MlType[]) => string[];

export function typeOfLiteral({ value }: Literal): MlType {
  if (value === undefined) return VOID;
  return typeof value === "string" ? STRING : typeof value === "boolean" ? BOOL : INT;
}

/** The checker's state, and the typing of variables and patterns. */
export class Context implements Analysis {
  readonly variables = new Map<Name, Variable>();
  readonly types = new Map<Expr, MlType>();
  readonly #show: ShowTypes;
  /** The type variables that are written in the phrase. */
  readonly #written = new Map<string, MlType>();
  /** How many functions enclose the declaration of each local variable. */
  readonly #depthOf = new Map<Variable, number>();
  readonly #assignedFromFunctions: Name[] = [];
  protected level = 0;
  protected functionDepth = 0;

  constructor(show: ShowTypes) {
    this.#show = show;
  }

  protected checkAssignments(): void {
    for (const name of this.#assignedFromFunctions) {
      const variable = this.variables.get(name) as Variable;
      if (isPolymorphic(variable.type)) throw this.polymorphicReference("non-local assignment to", variable, name.span);
    }
  }

  protected polymorphicReference(what: string, { name, type }: Variable, span: Span): Problem {
    const message = `${what} ${name}, which has polytype ${this.#show(type)[0]}`;
    return new Problem("typecheck", message, span, "give it a type with no variables in it");
  }

  protected fresh(): MlType {
    return new TypeVariable(this.level);
  }

  protected require(actual: MlType, expected: MlType, span: Span): void {
    if (unify(actual, expected)) return;
    const [has, wanted] = this.#show(actual, expected);
    const note = `it has an instance of type  ${has}\nwhich should match type     ${wanted}`;
    const hint = explainMismatch(actual, expected, span);
    throw new Problem("typecheck", "ill-typed phrase", span, hint ? `${note}\n${hint}` : note);
  }

  /** A written variable means one type throughout a phrase, until a `let` makes it generic. */
  protected elaborate(expr: TypeExpr, scope: Scope): MlType {
    return elaborate(expr, scope, ({ name }) => {
      const known = this.#written.get(name);
      if (known && variablesOf(known).every(({ level }) => level !== GENERIC)) return known;
      const type = known ? instantiate(known, this.level) : this.fresh();
      this.#written.set(name, type);
      return type;
    });
  }

  protected lookUp(use: Name, scope: Scope): Variable {
    const variable = scope.variable(use.name);
    if (!variable) {
      const note = explainUnbound(use.name, scope.names());
      throw new Problem("typecheck", `unbound or non-assignable variable ${use.name}`, use.span, note);
    }
    if (use.name === "it" && isGlobal(variable) && this.functionDepth > 0) {
      throw new Problem("typecheck", "may not use `it` in a function body", use.span, "bind it to a name first");
    }
    this.variables.set(use, variable);
    return variable;
  }

  protected assignable(use: Name, scope: Scope): MlType {
    const variable = this.lookUp(use, scope);
    if (variable.role !== "reference") {
      const note = "only a variable that is declared with letref can be assigned";
      throw new Problem("typecheck", `unbound or non-assignable variable ${use.name}`, use.span, note);
    }
    if ((this.#depthOf.get(variable) ?? 0) < this.functionDepth) this.#assignedFromFunctions.push(use);
    return variable.type;
  }

  protected introduce(binder: Name, role: Variable["role"], type: MlType): Variable {
    const variable = { name: binder.name, role, type };
    this.variables.set(binder, variable);
    this.#depthOf.set(variable, this.functionDepth);
    return variable;
  }

  /** The new variables of some patterns, and the type of each pattern. */
  protected bind(patterns: readonly Pattern[], role: Variable["role"], scope: Scope) {
    const binders: Name[] = [];
    const variables: Variable[] = [];
    const introduce = (binder: Name): MlType => {
      const type = this.fresh();
      binders.push(binder);
      variables.push(this.introduce(binder, role, type));
      return type;
    };
    const types = patterns.map((pattern) => this.pattern(pattern, scope, introduce));
    checkDistinct(binders);
    return { variables, types };
  }

  protected pattern(pattern: Pattern, scope: Scope, typeOfName: (name: Name) => MlType): MlType {
    const infer = (part: Pattern): MlType => this.pattern(part, scope, typeOfName);
    const check = (part: Pattern, type: MlType): MlType => {
      this.require(infer(part), type, part.span);
      return type;
    };
    switch (pattern.kind) {
      case "name":
        return typeOfName(pattern);
      case "literal":
        // As in HOL88, `()` matches a value of any type.
        return pattern.value === undefined ? this.fresh() : typeOfLiteral(pattern);
      case "wildcard":
        return this.fresh();
      case "pair":
        return productType(infer(pattern.left), infer(pattern.right));
      case "cons":
        return check(pattern.right, listType(infer(pattern.left)));
      case "list":
        return listType(pattern.items.reduce((type, item) => check(item, type), this.fresh()));
      case "typed":
        return check(pattern.inner, this.elaborate(pattern.type, scope));
      case "constructed": {
        const type = instantiate(this.lookUp(pattern.name, scope).type, this.level);
        const [parameter, result] = argumentsOf(FUNCTION, type) ?? [];
        if (!parameter !== !pattern.argument) {
          const fault = parameter ? "needs an argument" : "takes no argument";
          throw new Problem("typecheck", `the constructor ${pattern.name.name} ${fault}`, pattern.span);
        }
        if (pattern.argument) check(pattern.argument, parameter);
        return result ?? type;
      }
    }
  }
}
