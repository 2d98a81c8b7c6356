import type { Theory } from "../../base/syntax/names/vocabulary.js";
import { integer } from "./integer/index.js";
import { minmax } from "./minmax.js";

/** The theories that HOL88 lacks, by the names under which `holt/auto` exports them. ML has them only on request. */
export const laterTheories: Readonly<Record<string, Theory>> = { minmax, integer };
