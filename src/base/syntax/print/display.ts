import { describeWith, refuseWith, Term, Thm, Type } from "../../../kernel/index.js";
import { wrongArgument } from "../../control/arguments.js";
import type { Namespace } from "../names/namespace.js";
import { describe, isPrintable, type Printable, printToString } from "./printer.js";

const INSPECT = Symbol.for("nodejs.util.inspect.custom");

/** More than anyone reads in a console. */
const LONGEST_INSPECTION = 200_000;

/** Makes `String`, `JSON.stringify`, `console.log` and the kernel's messages print with these names. */
export function displayWith(names: Namespace): void {
  function text(this: Printable): string {
    return printToString(this, names);
  }
  function inspect(this: Printable, _depth: number, options?: { breakLength?: number }): string {
    return printToString(this, names, { width: options?.breakLength, limit: LONGEST_INSPECTION });
  }
  const method = (value: unknown): PropertyDescriptor => ({ value, configurable: true, writable: true });
  for (const { prototype } of [Term, Type, Thm]) {
    Object.defineProperties(prototype, {
      toString: method(text),
      toJSON: method(text),
      [INSPECT]: method(inspect),
    });
  }
  refuseWith(wrongArgument);
  describeWith((value) => (isPrintable(value) ? describe(value, names) : String(value)));
}
