import { factsOf } from "../../../math/define/theory.js";
import { laterTheories } from "../../../math/theories/later.js";
import { bindLazy } from "../../bindings/bind.js";
import type { BuiltInLibrary } from "../../bindings/binding.js";
import { addLaterTheories } from "../theories/later.js";
import { PRINCIPLES } from "./principles.js";
import { TOOLS } from "./tools.js";

const THEOREMS = Object.entries(laterTheories).flatMap(([theory, source]) =>
  [...factsOf(source)].map(([name, fact]) =>
    bindLazy(name, "thm", `A built-in ${fact.kind}, of the theory ${theory}.`, fact),
  ),
);

/** The library `auto`: what the package has in `holt/auto`. A host loads this code only when a session asks for it. */
export const AUTO_LIBRARY: BuiltInLibrary = {
  bindings: [...TOOLS, ...PRINCIPLES, ...THEOREMS],
  prepare: addLaterTheories,
};
