import { describeWith, refuseWith, Term, Thm, Type } from "../../../kernel/index.js";
import { wrongArgument } from "../../control/arguments.js";
import type { Namespace } from "../names/namespace.js";
import { describe, isPrintable, type Printable, printToString } from "./printer.js";

const INSPECT = Symbol.for("nodejs.util.inspect.custom");

/** More than anyone reads in a console. */
const LONGEST_INSPECTION = 200_000;

type Choice = (x: Printable) => Namespace | undefined;

let preferred: Choice = () => undefined;

/** Lets a later notation show the values that only it can write. */
export function preferToDisplay(choice: Choice): void {
  preferred = choice;
}

/** The names with which a value is shown when no scope is asked. */
export const namesToDisplay = (x: Printable, usual: Namespace): Namespace => (isPrintable(x) && preferred(x)) || usual;

/** Makes `String`, `JSON.stringify`, `console.log` and the kernel's messages print with these names. */
export function displayWith(names: Namespace): void {
  function text(this: Printable): string {
    return printToString(this, namesToDisplay(this, names));
  }
  function inspect(this: Printable, _depth: number, options?: { breakLength?: number }): string {
    return printToString(this, namesToDisplay(this, names), { width: options?.breakLength, limit: LONGEST_INSPECTION });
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
  describeWith((value) => (isPrintable(value) ? describe(value, namesToDisplay(value, names)) : String(value)));
}
