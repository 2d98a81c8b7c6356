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
import { ARITHMETIC } from "../grammar/precedence.js";
import { endOf, isIdentifier, isLetKeyword, isNumeral, isSymbolic, quote } from "../names/characters.js";
import { type Namespace, standardNames } from "../names/namespace.js";
import { declaredFixity, type Fixity } from "../names/vocabulary.js";
import { englishWord } from "../read/hints.js";

/** How a constant or a type operator is printed. */
export interface Spelling {
  /** On its own, as an argument say. */
  readonly alone: string;
  /** Its name, if it is what that name means, and so may have the notation that goes with the name. */
  readonly role?: string;
  readonly fixity?: Fixity;
  /** As an infix, if that is not its name. */
  readonly symbol?: string;
}

/** For something whose name means something else. No text is read as it. */
const marked = (name: string, number = ""): Spelling => ({
  alone: `{other ${plainOrQuoted(name)}${number}}`,
});

const isPlain = (name: string): boolean =>
  isSymbolic(name) || isNumeral(name) || (isIdentifier(name) && name !== "let");

/** As `isPlain`, for a name that a session may have made readable. */
const isPlainIn = (name: string, names: Namespace): boolean =>
  isPlain(name) ||
  (name === ";" && !names.grammar.wary && names.fixity(name) === "infix") ||
  (name !== "let" && names.customs.isName(name));

const plainOrQuoted = (name: string): string => (isPlain(name) ? name : quote(name));

/** Spells the constants of some terms that are printed together, so that none can be taken for anything else. */
export class ConstantSpeller {
  readonly #names: Namespace;
  readonly #terms: readonly Term[];
  /** How many constants have been given each spelling. */
  readonly #uses = new Map<string, number>();
  readonly #namesByKind = new Map<number, Set<string>>();

  readonly #isExact: boolean;

  /** If `isExact`, a constant that the scope lacks is spelled so that it is not read as a variable. */
  constructor(names: Namespace, terms: readonly Term[], isExact: boolean) {
    this.#isExact = isExact;
    this.#names = names;
    this.#terms = terms;
  }

  /** To be asked once for each constant. `written` is its name, or a session's other name for it. */
  spell(constant: Constant, written: string): Spelling {
    const { name } = constant;
    const names = this.#names;
    const builtin = names.builtins?.constant(name);
    if (builtin === constant) return spellBuiltin(constant, names);
    if (builtin && names.constant(name) !== constant) return this.#distinct(name, marked(name));
    if (this.#isExact && !names.isConstant(name)) return this.#distinct(name, { alone: `$${quote(name)}` });
    const usual = spellConstant(constant, names, written);
    return this.#distinct(name, usual.alone === name && this.#isAlsoVariable(name) ? marked(name) : usual);
  }

  #distinct(name: string, spelling: Spelling): Spelling {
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

/** Whether a name is read as the grammar's, wherever it stands. */
const isReserved = (name: string, { grammar }: Namespace): boolean => grammar.keywords.has(name) || isLetKeyword(name);

function withDollar(text: string, fixity: Fixity | undefined, { grammar }: Namespace): string {
  return fixity || grammar.prefixes.some(({ symbol }) => symbol === text) ? `$${text}` : text;
}

/** One of the notation's own constants keeps its role, even if no name is left that means it. */
function spellBuiltin(constant: Constant, names: Namespace): Spelling {
  const role = constant.name;
  const means = (text: string): boolean => names.overload(text) !== undefined || names.constant(text) === constant;
  const texts = [role, names.builtins?.written.get(role) ?? role].filter(means);
  if (texts.length === 0) return { alone: `$${quote(role)}`, role };
  const [first, symbol] = [texts[0], texts[texts.length - 1]];
  return { alone: withDollar(first, names.fixity(first), names), role, fixity: names.fixity(symbol), symbol };
}

/**
 * A name that the scope has means what the scope says. Any other constant keeps the notation of its own theory,
 * but cannot pass for a numeral or an operator of arithmetic. Loading a theory changes none of this.
 */
function spellConstant(constant: Constant, names: Namespace, written: string): Spelling {
  const { name } = constant;
  const authority = names.isConstant(name) ? names : standardNames();
  const owner = authority.constant(name) === constant ? authority : undefined;
  const isTaken = names.isConstant(name) || isNumeral(name) || ARITHMETIC.has(name) || name === ",";
  if (!owner && isTaken) return marked(name);
  const fixity = owner ? owner.fixity(name) : declaredFixity.get(constant);
  // An unknown `~~`, or a letter that looks like `F`, would be taken for something known.
  const isSafe = owner || fixity || /^\w[\w']*$/.test(name);
  if (!isSafe || !isPlainIn(name, names) || isReserved(name, names)) return { alone: `$${quote(name)}` };
  const text = owner ? written : name;
  return {
    alone: name === "~" ? `$${text}` : withDollar(text, fixity, names),
    role: owner && !names.builtins ? name : undefined,
    fixity,
  };
}

export function spellTypeOp(op: TypeOp, names: Namespace): Spelling {
  const { name } = op;
  const isOwned = (names.type(name) ?? standardNames().type(name)) === op;
  if (!isOwned && names.isType(name)) return marked(name);
  return {
    alone: isIdentifier(name) && (name === "let" || !isReserved(name, names)) ? name : quote(name),
    role: isOwned ? name : undefined,
  };
}

export function spellTypeVariable(name: string, names: Namespace): string {
  const { mark, pattern, read, write } = names.grammar.typeVariables;
  const text = write(name);
  const isRead = text !== "" && endOf(pattern, text, 0) === text.length && read(text) === name;
  return isRead ? text : mark + quote(name);
}

/** An ML session shows the names that `genvar` makes as HOL88 does. */
const GENERATED = /^GEN%VAR%\d+'*$/;

/** A variable's name is quoted if it would be read as anything else where it stands. */
export function spellVariable(name: string, names: Namespace, inLet: boolean, inApplication: boolean): string {
  const { keywords, wildcard, wary } = names.grammar;
  const isKeyword = keywords.has(name) || name === wildcard || (inLet && isLetKeyword(name));
  if (isKeyword || names.readsAsConstant(name) || names.original(name) !== name) return quote(name);
  if (names.fixity(name)) return isPlainIn(name, names) ? `$${name}` : quote(name);
  if (!wary) return (names.customs.isName(name) && !isSymbolic(name)) || GENERATED.test(name) ? name : quote(name);
  return isIdentifier(name) && !(inApplication && englishWord(name)) ? name : quote(name);
}
