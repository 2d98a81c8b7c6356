import type { Namespace } from "../../base/syntax/names/namespace.js";
import type { Theory } from "../../base/syntax/names/vocabulary.js";
import { createNamespace } from "../../rules/logic/scope.js";
import { ancestryOf, type Fact, type Script } from "../define/script.js";
import { factsOf, scriptsOf } from "../define/theory.js";
import { arithmetic } from "./arithmetic/index.js";
import { list } from "./list/index.js";
import { logic } from "./logic/index.js";
import { markerScript } from "./logic/markers.js";
import { pair } from "./pair/index.js";
import { combin, one, sum } from "./small-theories.js";
import { tree } from "./tree/index.js";

/** Every built-in theory, by the name under which the package exports it. Only ML has `tree`. */
export const builtinTheories: Readonly<Record<string, Theory>> = {
  logic,
  pair,
  combin,
  one,
  sum,
  arithmetic,
  list,
  tree,
};

/** Every built-in fact, by name. None is proved by this. */
export const builtinFacts = (): Map<string, Fact> =>
  new Map(Object.values(builtinTheories).flatMap((source) => [...factsOf(source)]));

/** The scripts that hold HOL88's constants and types, parents first. */
export const builtinScripts = (): Script[] =>
  ancestryOf([markerScript, ...Object.values(builtinTheories).flatMap(scriptsOf)]);

/** A fresh table of all of HOL88's names, as an ML session starts with. */
export const holNamespace = (): Namespace =>
  createNamespace({ dialect: "hol88", openTypes: "error" }, markerScript, ...Object.values(builtinTheories));
