import { theory } from "../../define/theory.js";
import * as theorems from "./theorems.js";

/** Pairs: `,`, `FST`, `SND`, `CURRY` and `UNCURRY`, with `let` and paired abstraction. */
export const pair = theory([theorems.pairScript], theorems);
