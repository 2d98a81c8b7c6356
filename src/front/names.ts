// The names that `holt norm` and `holt taut` know besides logic's. A new one would change what old input means.

export const INFIXES: readonly string[] = ["+", "-", "*", "<", "<=", ">", ">=", "EXP", "DIV", "MOD"];

export const CONSTANTS: readonly string[] = [...INFIXES, "SUC", "PRE"];
