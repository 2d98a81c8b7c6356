// What a phrase does once it has been parsed: it is checked, run, bound and answered, in that order.
import { measure } from "../base/control/limits.js";
import { recordProofs } from "../kernel/index.js";
import type { SessionContext } from "./bindings/binding.js";
import { evaluateDeclaration, evaluateExpression } from "./compile/compile.js";
import { showTypes, TypePrinter } from "./print/types.js";
import type { Fn, Value } from "./runtime/values.js";
import type { Declaration, Expr, Phrase } from "./syntax/ast.js";
import { Checker } from "./types/infer.js";
import type { Global } from "./types/scope.js";
import { FUNCTION, THM } from "./types/standard.js";
import { type Applied, argumentsOf, type MlType, sameType } from "./types/type.js";

/** Runs a phrase that has been checked and binds its names. It gives a function that prints the answer. */
type Run = () => () => void;

/** `isRecorded` keeps the phrase's proofs, as the flag `record_proofs` does. */
export function execute(phrase: Phrase, session: SessionContext, isRecorded: boolean): void {
  const { flags, host, out } = session;
  const run = prepare(phrase, session);
  const stopCollectorClock = flags.get("timing") ? host.timeCollector?.() : undefined;
  let collecting = 0;
  const {
    value: answer,
    inferences,
    ms,
  } = measure(() => {
    try {
      return isRecorded || flags.get("record_proofs") ? recordProofs(run) : run();
    } finally {
      collecting = stopCollectorClock?.() ?? 0;
    }
  });
  if (!flags.get("print_load")) {
    session.showProgress();
    return;
  }
  answer();
  if (!flags.get("timing")) return;
  out.line(`Run time: ${(ms / 1000).toFixed(3)}s`);
  if (collecting >= 0.0005) out.line(`Garbage collection time: ${collecting.toFixed(3)}s`);
  if (inferences > 0) out.line(`Intermediate theorems generated: ${inferences}`);
}

function prepare(phrase: Phrase, session: SessionContext): Run {
  const { environment, out } = session;
  const checker = new Checker((...types) => showTypes(types, abbreviator(session)));
  switch (phrase.kind) {
    case "expression":
      return prepareExpression(phrase.expression, checker, session);
    case "declaration":
      return prepareDeclaration(phrase.declaration, checker, session);
    case "begin_section":
      return () => {
        environment.beginSection(phrase.name);
        return () => out.line(`Section ${phrase.name ?? "<noname>"} begun`);
      };
    case "end_section":
      return () => {
        const name = environment.endSection(phrase.name);
        return () => out.line(`Section ${name ?? "<noname>"} ended`);
      };
  }
}

/** The `f` of `top_print f`, which needs the type of `f` and so is no ordinary call. */
function topPrinter(expr: Expr, { environment }: SessionContext): Expr | undefined {
  const isTopPrint = expr.kind === "apply" && expr.fn.kind === "name" && expr.fn.name === "top_print";
  return isTopPrint && environment.binding("top_print") ? expr.argument : undefined;
}

function prepareExpression(expr: Expr, checker: Checker, session: SessionContext): Run {
  const type = checker.topLevelExpression(expr, session.environment);
  const printer = topPrinter(expr, session);
  return () => {
    const value = evaluateExpression(printer ?? expr, checker, session.trail);
    const [printed] = argumentsOf(FUNCTION, type) ?? [];
    if (printer) session.values.customize(printed, value as Fn);
    session.environment.declare([{ name: "it", role: "value", type, value }]);
    return () => printTyped(value, type, session);
  };
}

function prepareDeclaration(declaration: Declaration, checker: Checker, session: SessionContext): Run {
  const { environment, out } = session;
  const { variables = [], types } = checker.topLevelDeclaration(declaration, environment);
  return () => {
    const globals = evaluateDeclaration(declaration, variables, checker, session.trail);
    environment.declare(globals, types);
    return () => {
      if (declaration.kind === "lettype") {
        out.line(
          `type ${declaration.equations
            .map(({ name }) => name.name)
            .reverse()
            .join(" ")} defined`,
        );
      } else if ("definitions" in declaration) printBindings(globals, session);
      else printConstructors(globals, session);
    };
  };
}

export const abbreviator =
  ({ flags, environment }: SessionContext) =>
  (type: Applied): string | undefined =>
    flags.get("print_lettypes") ? environment.abbreviation(type) : undefined;

export const typePrinter = (session: SessionContext): TypePrinter => new TypePrinter(session.out, abbreviator(session));

function printTyped(value: Value, type: MlType, session: SessionContext): void {
  const { out, flags } = session;
  if (!flags.get("print_top_val")) return;
  session.values.print(value, type);
  if (flags.get("print_top_types") && !sameType(type, THM)) {
    out.space();
    out.text(": ");
    typePrinter(session).print(type);
  }
  out.newline();
}

function printBindings(globals: readonly Global[], session: SessionContext): void {
  for (const { name, value, type } of globals) {
    session.out.text(`${name} = `);
    session.out.space(0);
    printTyped(value, type, session);
  }
}

function printConstructors(constructors: readonly Global[], session: SessionContext): void {
  const { out } = session;
  out.line("New constructors declared:");
  for (const { name, type } of constructors) {
    out.text(`${name} : `);
    typePrinter(session).print(type);
    out.newline();
  }
}
