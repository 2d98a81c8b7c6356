import { bindRaw } from "../bindings/bind.js";
import type { Binding, BindingOptions } from "../bindings/binding.js";
import { curry, paired, type Value } from "../runtime/values.js";

type RawFunction = (...args: never[]) => Value;

/** Binds a function on ML's own values. Its parameters are the curried arguments. */
export const bindCurried = (
  name: string,
  type: string,
  description: string,
  fn: RawFunction,
  options?: BindingOptions,
): Binding => bindRaw(name, type, description, () => curry(fn.length, fn as (...args: Value[]) => Value), options);

/** Binds a function on ML's own values. Its two parameters are the halves of one pair. */
export const bindPaired = (
  name: string,
  type: string,
  description: string,
  fn: (first: never, second: never) => Value,
  options?: BindingOptions,
): Binding => bindRaw(name, type, description, () => paired(fn), options);
