import { mkEq } from "../../kernel/index.js";
import type { Conv } from "../../rules/conv/index.js";
import { TAUT_PROVE } from "../../tools/taut/prove.js";
import { normalForm } from "./normal-form.js";

/** Finds the answer without proof, and has the tautology checker confirm it. */
export const normalizeByTautology: Conv = (t) => TAUT_PROVE(mkEq(t, normalForm(t)));
