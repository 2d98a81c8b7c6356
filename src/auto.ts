// The whole interface of holt/auto. A name that is released here is kept for good.

export * from "./exports/auto-arith.js";
export * from "./exports/auto-datatypes.js";
export * from "./exports/auto-define.js";
export * from "./exports/auto-fol.js";
export * from "./exports/auto-induct.js";
export * from "./exports/auto-lead.js";
export * from "./exports/auto-notation.js";
export * from "./exports/auto-numbers.js";
export * from "./exports/auto-simp.js";
