/** Variable `v` is the literal `2v`, and its negation is `2v + 1`. */
export type Literal = number;

export const positive = (variable: number): Literal => variable << 1;
export const negate = (literal: Literal): Literal => literal ^ 1;
export const variableOf = (literal: Literal): number => literal >> 1;
export const isNegative = (literal: Literal): boolean => (literal & 1) === 1;
