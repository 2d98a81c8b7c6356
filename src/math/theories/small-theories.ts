import { theory } from "../define/theory.js";
import * as combinFacts from "./combin.js";
import * as oneFacts from "./one.js";
import * as sumFacts from "./sum.js";

/** The combinators `I`, `K` and `S`, and composition, `o`. */
export const combin = theory([combinFacts.combinScript], combinFacts);

/** The type `one`, whose only value is `one`. */
export const one = theory([oneFacts.oneScript], oneFacts);

/** Disjoint sums `* + **`: `INL INR ISL ISR OUTL OUTR`. */
export const sum = theory([sumFacts.sumScript], sumFacts);
