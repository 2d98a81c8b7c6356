import { createTheoryStore } from "../../../src/exchange/store/store.js";
import { recordProofs } from "../../../src/kernel/index.js";
import { newDefinition } from "../../../src/math/recursion/primitive/new-definition.js";
import { arithmetic } from "../../../src/math/theories/arithmetic/index.js";
import { createScope } from "../../../src/rules/logic/scope.js";
import { PROVE, REWRITE_TAC } from "../../../src/rules/tactics/index.js";

export const numbers = createScope(arithmetic);

/** Saves the theory `base`, which defines `double`. */
export function saveBase(store, { body = "n + n", more = {} } = {}) {
  return recordProofs(() => {
    const double = newDefinition(numbers.parseTerm(`double n = ${body}`));
    const claim = numbers.extend(double).parseTerm("!n. double n = 2 * n");
    const twice = PROVE(claim, REWRITE_TAC([double.theorem, arithmetic.TIMES2]));
    return store.save("base", { definitions: [double], theorems: { double: double.theorem, twice, ...more } });
  });
}

/** Saves the theory `child`, which builds on `base`. */
export function saveChild(store) {
  return recordProofs(() => {
    const base = store.load("base");
    const claim = numbers.extend(base).parseTerm("double 3 = 2 * 3");
    return store.save("child", {
      parents: ["base"],
      theorems: { six: PROVE(claim, REWRITE_TAC([base.theorems.twice])) },
    });
  });
}

/** The files of `base` and `child`. */
export function family() {
  const files = new Map();
  const store = createTheoryStore(files);
  saveBase(store);
  saveChild(store);
  return files;
}

/** A theory as a new process would find it. */
export const reloaded = (files, name) => createTheoryStore(files).load(name);

/** The error with which loading fails. */
export function refusalOf(files, name) {
  try {
    reloaded(files, name);
    return undefined;
  } catch (error) {
    return error;
  }
}
