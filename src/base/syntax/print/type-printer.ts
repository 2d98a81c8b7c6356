import { headOf, type Type, typeArgs } from "../../../kernel/index.js";
import type { Namespace } from "../names/namespace.js";
import { TYPE_INFIXES } from "../read/type-parser.js";
import { BLOCK, begin, CUT, END, type Piece, SPACE, separated } from "./pieces.js";
import { spellTypeOp, spellTypeVariable } from "./spelling.js";

/** The type, in brackets if it is made with an infix that comes before `weakest` in `TYPE_INFIXES`. */
export function typePiece(type: Type, names: Namespace, weakest = 0): Piece {
  return () => {
    const head = headOf(type);
    if (typeof head === "string") return [spellTypeVariable(head, names)];
    const args = typeArgs(type);
    const { alone, role } = spellTypeOp(head, names);
    const isHol88 = names.dialect === "hol88";
    if (args.length === 0) return [alone];
    const isInfix = (name: string): boolean =>
      names.builtins ? name === head.name && names.infixType(name) === head : name === role;
    const level = args.length === 2 ? TYPE_INFIXES.findIndex(({ name }) => isInfix(name)) : -1;
    if (level >= 0) {
      const left = typePiece(args[0], names, level + 1);
      const right = typePiece(args[1], names, isHol88 ? level + 1 : level);
      const pieces = [BLOCK, left, ` ${TYPE_INFIXES[level].symbol}`, SPACE, right, END];
      return level < weakest ? ["(", ...pieces, ")"] : pieces;
    }
    if (args.length === 1 && !isHol88) return [typePiece(args[0], names, TYPE_INFIXES.length), ` ${alone}`];
    const list = separated(args, [",", names.grammar.spaced ? SPACE : CUT], (arg) => typePiece(arg, names));
    return [BLOCK, begin(1, "consistent"), "(", ...list, END, ")", names.grammar.spaced ? SPACE : CUT, alone, END];
  };
}
