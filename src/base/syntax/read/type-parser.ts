import { mkVarType, type Type } from "../../../kernel/index.js";
import { unquote } from "../names/characters.js";
import type { Lexer } from "./lexer.js";
import type { Span } from "./parse-error.js";
import type { Tree, TypeSyntax } from "./tree.js";

/** The infix type operators, loosest first. Each groups to the right. */
export const TYPE_INFIXES = [
  { symbol: "->", name: "fun" },
  { symbol: "+", name: "sum" },
  { symbol: "#", name: "prod" },
] as const;

const BRACKET = -1;

/** An infix that waits for its right side, or an open bracket with the number of types begun in it. */
type Pending = Span & { readonly level: number; arity: number };

/** Reads a type variable, if one is next. */
export function readTypeVariable(lexer: Lexer): Type | undefined {
  const { mark, read } = lexer.names.grammar.typeVariables;
  if (!lexer.spelling.startsWith(mark)) return undefined;
  lexer.extendToTypeVariable();
  const { text } = lexer;
  const span = lexer.pass();
  if (text !== mark || lexer.kind !== "quoted" || lexer.start > span.end) {
    if (text === "'") throw lexer.error("expected a letter after `'`", "write `'a` for a type variable", span);
    return mkVarType(read(text));
  }
  const name = unquote(lexer.text);
  lexer.advance();
  return mkVarType(name);
}

/**
 * Reads a type, as far as it goes. `endsType` tells a word of the term around from a type operator.
 * An argument ends as soon as it can: `'a list` is two of them.
 */
export function parseTypeSyntax(
  lexer: Lexer,
  tree: Tree,
  endsType: (word: string) => boolean,
  extent: "whole" | "argument" = "whole",
): TypeSyntax {
  const output: TypeSyntax[number][] = [];
  const pending: Pending[] = [];

  const atName = (): boolean => lexer.kind === "quoted" || (lexer.kind === "word" && !endsType(lexer.text));

  function operator(arity: number): void {
    output.push({ ...lexer.span, name: lexer.kind === "quoted" ? unquote(lexer.text) : lexer.text, arity });
    lexer.advance();
  }

  function operand(): void {
    for (; lexer.text === "("; lexer.advance()) pending.push({ ...lexer.span, level: BRACKET, arity: 1 });
    const variable = readTypeVariable(lexer);
    if (variable) output.push(variable);
    else if (lexer.kind === "hole") {
      output.push(tree.holes.push("type") - 1);
      lexer.advance();
    } else if (atName()) operator(0);
    else {
      const hint = `write \`${lexer.names.grammar.typeVariables.mark}a\` for a type variable`;
      throw lexer.expected("a type", /^['*]/.test(lexer.text) ? hint : undefined);
    }
  }

  /** Where the scope overloads `+` and has no sums, the `+` of `n:num + 1` is an addition. */
  function infixLevel(): number {
    // The spelling, since an interface map renames constants and not type operators.
    const text = lexer.spelling === "→" ? "->" : lexer.spelling;
    if (lexer.names.overload(text) && !lexer.names.infixType("sum")) return BRACKET;
    return TYPE_INFIXES.findIndex(({ symbol }) => symbol === text);
  }

  function reduceAbove(level: number): void {
    for (let top = pending.at(-1); top && top.level > level; top = pending.at(-1)) {
      output.push({ ...top, name: TYPE_INFIXES[top.level].name, isInfix: true });
      pending.pop();
    }
  }

  /** Reads what follows an operand, and says whether another must come. */
  function continuation(): boolean {
    for (;;) {
      if (extent === "argument" && pending.length === 0) return false;
      while (atName()) operator(1);
      const level = infixLevel();
      reduceAbove(level);
      if (level !== BRACKET) {
        pending.push({ ...lexer.span, level, arity: 2 });
        lexer.advance();
        return true;
      }
      const open = pending.at(-1);
      if (!open) return false;
      if (lexer.accept(",")) {
        open.arity++;
        return true;
      }
      if (!lexer.accept(")")) throw lexer.expected("`)` in this type");
      pending.pop();
      if (open.arity > 1 && !atName()) throw lexer.expected("a type operator", "write `a # b` for pairs");
      if (open.arity > 1) operator(open.arity);
    }
  }

  do operand();
  while (continuation());
  return output;
}
