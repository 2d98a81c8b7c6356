import { theory } from "../../define/theory.js";
import * as codes from "./codes.js";
import * as labelled from "./labelled.js";
import * as plain from "./plain.js";
import * as subsets from "./subsets.js";

/** The trees from which HOL88 builds recursive types. Only ML has them: `defineType` has trees of its own. */
export const tree = theory([subsets.subsetScript], { ...codes, ...plain, ...labelled, ...subsets });
