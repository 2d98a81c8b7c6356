import {
  type CONST,
  type Constant,
  kindOf,
  nameOf,
  partsOf,
  postOrder,
  type Term,
  type TypeOp,
  VAR,
} from "../../../kernel/index.js";
import { endOf, isIdentifier, isLetKeyword, isNumeral, isSymbolic, quote, TYPE_VARIABLE } from "../names/characters.js";
import { type Namespace, standardNames } from "../names/namespace.js";
import { PRECEDENCES } from "../names/precedence.js";
import { declaredFixity, type Fixity } from "../names/vocabulary.js";
import { englishWord } from "../read/hints.js";

/** How a constant or a type operator is printed. */
export interface Spelling {
  /** On its own, as an argument say. */
  readonly alone: string;
  /** Its name, if it is what that name means, and so may have the notation that goes with the name. */
  readonly role?: string;
  readonly fixity?: Fixity;
}

/** For something whose name means something else. No text is read as it. */
const marked = (name: string, number = ""): Spelling => ({
  alone: `{other ${plainOrQuoted(name)}${number}}`,
});

const isPlain = (name: string): boolean =>
  isSymbolic(name) || isNumeral(name) || (isIdentifier(name) && name !== "let");

const plainOrQuoted = (name: string): string => (isPlain(name) ? name : quote(name));

/** Spells the constants of some terms that are printed together, so that none can be taken for anything else. */
export class ConstantSpeller {
  readonly #names: Namespace;
  readonly #terms: readonly Term[];
  /** How many constants have been given each spelling. */
  readonly #uses = new Map<string, number>();
  readonly #namesByKind = new Map<number, Set<string>>();

  constructor(names: Namespace, terms: readonly Term[]) {
    this.#names = names;
    this.#terms = terms;
  }

  /** To be asked once for each constant. `written` is its name, or a session's other name for it. */
  spell(constant: Constant, written: string): Spelling {
    const { name } = constant;
    const usual = spellConstant(constant, this.#names, written);
    const spelling = usual.alone === name && this.#isAlsoVariable(name) ? marked(name) : usual;
    const uses = (this.#uses.get(spelling.alone) ?? 0) + 1;
    this.#uses.set(spelling.alone, uses);
    return uses === 1 ? spelling : marked(name, ` ${uses}`);
  }

  /** Where the scope has the name, it is the variable that is set apart, by quotes. */
  #isAlsoVariable(name: string): boolean {
    return !this.#names.readsAsConstant(name) && isIdentifier(name) && this.occurs(VAR, name);
  }

  /** Whether the terms have a variable, or a constant, of this name. */
  occurs(kind: typeof VAR | typeof CONST, name: string): boolean {
    const namesIn = (t: Term): string[] =>
      postOrder(t, partsOf)
        .filter((part) => kindOf(part) === kind)
        .map(nameOf);
    const names = this.#namesByKind.get(kind) ?? new Set(this.#terms.flatMap(namesIn));
    this.#namesByKind.set(kind, names);
    return names.has(name);
  }
}

/**
 * A name that the scope has means what the scope says. Any other constant keeps the notation of its own theory,
 * but cannot pass for a numeral or an operator of arithmetic. Loading a theory changes none of this.
 */
function spellConstant(constant: Constant, names: Namespace, written: string): Spelling {
  const { name } = constant;
  const authority = names.isConstant(name) ? names : standardNames();
  const owner = authority.constant(name) === constant ? authority : undefined;
  const isTaken = names.isConstant(name) || isNumeral(name) || PRECEDENCES.usual.infixes.has(name);
  if (!owner && isTaken) return marked(name);
  const fixity = owner ? owner.fixity(name) : declaredFixity.get(constant);
  // An unknown `~~`, or a letter that looks like `F`, would be taken for something known.
  const isSafe = owner || fixity || /^\w[\w']*$/.test(name);
  if (!isSafe || !isPlain(name) || isLetKeyword(name)) return { alone: `$${quote(name)}` };
  const text = owner ? written : name;
  return { alone: fixity || name === "~" ? `$${text}` : text, role: owner && name, fixity };
}

export function spellTypeOp(op: TypeOp, names: Namespace): Spelling {
  const { name } = op;
  const isOwned = (names.type(name) ?? standardNames().type(name)) === op;
  if (!isOwned && names.isType(name)) return marked(name);
  return {
    alone: isIdentifier(name) && !isLetKeyword(name) ? name : quote(name),
    role: isOwned ? name : undefined,
  };
}

export function spellTypeVariable(name: string): string {
  return name !== "" && endOf(TYPE_VARIABLE, name, 0) === name.length ? name : `*${quote(name)}`;
}

/** An ML session shows the names that `genvar` makes as HOL88 does. */
const GENERATED = /^GEN%VAR%\d+'*$/;

/** A variable's name is quoted if it would be read as anything else where it stands. */
export function spellVariable(name: string, names: Namespace, inLet: boolean, inApplication: boolean): string {
  const isKeyword = name === "let" || (inLet && isLetKeyword(name));
  if (isKeyword || names.readsAsConstant(name) || names.customs.original(name) !== name) return quote(name);
  if (names.fixity(name)) return isPlain(name) ? `$${name}` : quote(name);
  if (names.dialect === "hol88") return isIdentifier(name) || GENERATED.test(name) ? name : quote(name);
  return isIdentifier(name) && !(inApplication && englishWord(name)) ? name : quote(name);
}
