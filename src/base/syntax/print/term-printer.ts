import { aconv, nameOf, sizeOf, type Term, typeOf, varFreeIn } from "../../../kernel/index.js";
import { isVar, operatorOf } from "../../terms/terms.js";
import { quote } from "../names/characters.js";
import type { Namespace } from "../names/namespace.js";
import { formsRuns, INVERSES, Level, PRECEDENCES } from "../names/precedence.js";
import { isPair, KnownVariables, leavesTypeOpen, variablesIn } from "./annotations.js";
import { fixesType, isBracketed, type Place } from "./brackets.js";
import type { Application, Binary, Binder, Binding, Bound, Form, Forms, Let } from "./forms.js";
import { BLOCK, begin, CUT, END, effect, FILLED_BLOCK, gap, type Piece, SPACE, separated } from "./pieces.js";
import { spellVariable } from "./spelling.js";
import { typePiece } from "./type-printer.js";

export interface TermOptions {
  readonly types?: boolean;
  /** Large parts that are nested more deeply than this are left out. */
  readonly maxDepth?: number;
}

const INDENTED = gap(1, 1);
const HANGING = gap(0, 1);

/** Turns one term into pieces. Each part of it is a block, and waits as a function until its turn. */
export class TermPrinter {
  readonly #names: Namespace;
  readonly #forms: Forms;
  readonly #types: boolean;
  readonly #known = new KnownVariables();
  readonly #maxDepth: number | undefined;
  #depth = 0;
  #openLets = 0;
  /** The next sum or product to be printed, if it is known to have no inverse on its left. */
  #withoutInverse: Term | undefined;

  constructor(names: Namespace, forms: Forms, { types = false, maxDepth }: TermOptions) {
    this.#names = names;
    this.#forms = forms;
    this.#types = types;
    this.#maxDepth = maxDepth;
  }

  /** `next` is the level of what follows. Brackets go round an infix that binds less tightly than `weakest`. */
  piece(t: Term, place: Place = "top", next = 0, weakest = 0): Piece {
    if (isVar(t) && !this.#types && !this.#known.hides(t)) return this.#name(t, place);
    const part = (): Piece[] => this.#part(t, place, next, weakest);
    return this.#maxDepth === undefined || sizeOf(t) === 1 ? part : () => this.#unlessTooDeep(part);
  }

  #unlessTooDeep(part: Piece): Piece[] {
    if (this.#depth === this.#maxDepth) return ["..."];
    this.#depth++;
    return [part, effect(() => this.#depth--)];
  }

  #part(t: Term, place: Place, next: number, weakest: number): Piece[] {
    if (isVar(t)) return this.#variable(t, place);
    const form = this.#forms.of(t);
    if (this.#types && !fixesType(place) && form.shape !== "let" && needsType(t, form)) {
      return this.#typed(t, place, form.shape, () => this.#inside(t, form, 0));
    }
    const bracketed =
      isBracketed(this.#names.dialect, place, form.shape, next) ||
      (form.shape === "infix" && this.#level(form) < weakest);
    const inside = this.#inside(t, form, bracketed ? 0 : next);
    if (bracketed) return ["(", BLOCK, ...inside, ")", END];
    return form.shape === "name" ? inside : [BLOCK, ...inside, END];
  }

  #typed(t: Term, place: Place, shape: Form["shape"], term: Piece): Piece[] {
    const isTight = shape === "name" || shape === "list" || shape === "set";
    const [open, close] = isTight ? ["", ""] : shape === "application" ? ["", " "] : ["(", ")"];
    const pieces = [open, BLOCK, term, close, CUT, ":", typePiece(typeOf(t), this.#names)];
    return isBracketed(this.#names.dialect, place, "typed", 0) ? ["(", ...pieces, ")", END] : [...pieces, END];
  }

  #variable(v: Term, place: Place): Piece[] {
    if (this.#known.hides(v)) return ["(", ...this.#typed(v, "top", "name", quote(nameOf(v))), ")"];
    const name = this.#name(v, place);
    return this.#known.meet(v) && !fixesType(place) ? this.#typed(v, place, "name", name) : [name];
  }

  #name(t: Term, place?: Place): string {
    const constant = this.#forms.spelling(t);
    if (constant) return constant.alone;
    if (!this.#types && this.#forms.borrowsName(t)) return nameOf(t);
    return spellVariable(nameOf(t), this.#names, this.#openLets > 0, place === "application");
  }

  #inside(t: Term, form: Form, next: number): Piece[] {
    switch (form.shape) {
      case "name":
        return [this.#name(t)];
      case "~":
        return [this.#prefix("~"), this.piece(form.operand, "~", next)];
      case "application":
        return this.#application(form, next);
      case "binder":
        return this.#binder(form);
      case "let":
        return this.#let(form, next);
      case "list":
        return this.#list(form.items);
      case "set":
        return this.#set(form.items);
      case "comprehension":
        return this.#comprehension(form.member, form.condition);
      case "conditional":
        return this.#conditional(form.test, form.first, form.second);
      case ",":
        return [FILLED_BLOCK, ...this.#chain(form, next), END];
      case "infix":
        return this.#names.dialect === "hol88" ? this.#binary(form, next) : this.#arithmetic(t, form);
      case "=":
        return this.#binary(form, next);
      default:
        return [BLOCK, ...this.#chain(form, next), END];
    }
  }

  #list(items: readonly Term[]): Piece[] {
    const pieces = separated(items, [";", CUT], (item) => this.piece(item));
    return [begin(1, "inconsistent"), "[", ...pieces, "]", END];
  }

  #set(items: readonly Term[]): Piece[] {
    const pieces = separated(items, [",", CUT], (item) => this.piece(item, "member"));
    return [begin(1, "inconsistent"), "{", ...pieces, "}", END];
  }

  #comprehension(member: Term, condition: Term): Piece[] {
    return [begin(1, "consistent"), "{", this.piece(member, "binder"), " |", SPACE, this.piece(condition), "}", END];
  }

  #conditional(test: Term, first: Term, second: Term): Piece[] {
    const [yes, no] = [this.piece(first, "branch"), this.piece(second, "branch")];
    return ["(", this.piece(test, "test", Level.conditional), " => ", HANGING, yes, " | ", HANGING, no, ")"];
  }

  #operator(name: string): string {
    return ` ${this.#forms.written(name)}`;
  }

  /** A word needs a space after it. HOL88 puts one after every binder but its first four. */
  #prefix(name: string): string {
    const text = this.#forms.written(name);
    return /^[~\\!?@]$/.test(text) ? text : `${text} `;
  }

  #level({ name }: Binary): number {
    return PRECEDENCES[this.#names.dialect].infixes.get(name) ?? Level.infix;
  }

  #binary(form: Binary, next: number): Piece[] {
    const { shape, name, left, right } = form;
    return [this.piece(left, shape, this.#level(form)), this.#operator(name), SPACE, this.piece(right, shape, next)];
  }

  /** The operands of a run of one operator, grouped to the right, are all in one block. */
  #chain(form: Binary, next: number): Piece[] {
    const { shape, name, left, right } = form;
    const level = this.#level(form);
    const more = this.#forms.binary(right);
    const rest = more?.name === name ? () => this.#chain(more, next) : this.piece(right, shape, next, level + 1);
    const first = this.piece(left, shape, level, level + 1);
    return name === "," ? [first, ",", CUT, rest] : [first, this.#operator(name), SPACE, rest];
  }

  /** A run with an inverse in it is read as grouping to the left, and any other as grouping to the right. */
  #arithmetic(t: Term, form: Binary): Piece[] {
    const level = this.#level(form);
    const run = formsRuns(level) && t !== this.#withoutInverse ? this.#leftSpine(form, level) : [];
    if (!run.some(({ name }) => INVERSES.has(name))) {
      this.#withoutInverse = this.#continuesRun(form.left, level) && form.left;
      return this.#chain(form, 0);
    }
    const operand = (part: Term): Piece => this.piece(part, "infix", level, level + 1);
    return [operand(run[0].left), ...run.flatMap(({ name, right }) => [this.#operator(name), SPACE, operand(right)])];
  }

  #continuesRun(t: Term, level: number): Binary | undefined {
    const form = this.#forms.binary(t);
    return form && this.#level(form) === level ? form : undefined;
  }

  /** The applications in `((a + b) - c) + d`, innermost first. */
  #leftSpine(form: Binary, level: number): Binary[] {
    const run: Binary[] = [];
    for (let next: Binary | undefined = form; next; next = this.#continuesRun(next.left, level)) {
      run.push(next);
    }
    return run.reverse();
  }

  /** Only two names have a space between them. */
  #application({ head, args }: Application, next: number): Piece[] {
    const isName = (t: Term): boolean => this.#forms.isName(t);
    // A constant at the head has its type fixed by the arguments and the whole.
    const isConstant = isName(head) && !isVar(head);
    const pieces = [isConstant ? this.#name(head) : this.piece(head, "application", Level.application)];
    for (const [i, arg] of args.entries()) {
      if (isName(arg) && isName(args[i - 1] ?? head)) pieces.push(" ");
      pieces.push(CUT, this.piece(arg, "application", i === args.length - 1 ? next : Level.application));
    }
    return pieces;
  }

  #binder(form: Binder): Piece[] {
    const { name, restriction } = form;
    const bound = [form.bound];
    let last = form;
    for (;;) {
      const more = this.#forms.binder(last.body);
      if (!more || !mergesWith(last, more)) break;
      bound.push(more.bound);
      last = more;
    }
    return [
      begin(1, "consistent"),
      this.#prefix(name),
      FILLED_BLOCK,
      ...separated(bound, [SPACE], (pattern) => this.#bound(pattern, "binder")),
      END,
      ...(restriction ? [" ::", INDENTED, this.piece(restriction, "binder")] : []),
      ".",
      END,
      INDENTED,
      this.#scoped(bound, last.body, "binder"),
    ];
  }

  /** A term in the scope of some variables. HOL88 does not show that one hides another, unless it shows types. */
  #scoped(bound: readonly Bound[], body: Term, place: Place, next = 0): Piece {
    const piece = (): Piece[] => [this.piece(body, place, next)];
    return this.#types || this.#names.dialect === "usual" ? this.#known.binding(bound, piece) : piece;
  }

  #bound(bound: Bound, place: Place): Piece {
    return () => {
      if (!isPair(bound)) {
        const name = this.#name(bound);
        return this.#types ? this.#typed(bound, place, "name", name) : [name];
      }
      const components: Bound[] = [];
      let rest: Bound = bound;
      for (; isPair(rest); rest = rest[1]) components.push(rest[0]);
      const list = separated([...components, rest], [",", CUT], (component) => this.#bound(component, ","));
      return ["(", BLOCK, FILLED_BLOCK, ...list, END, ")", END];
    };
  }

  #let({ bindings, body }: Let, next: number): Piece[] {
    const heads = bindings.map(({ head }) => head);
    return [
      BLOCK,
      "let ",
      effect(() => this.#openLets++),
      ...separated(bindings, [SPACE, "and "], (binding) => () => this.#letBinding(binding)),
      effect(() => this.#openLets--),
      SPACE,
      "in",
      INDENTED,
      this.#scoped(heads, body, "let body", next),
      END,
    ];
  }

  #letBinding({ head, parameters, value }: Binding): Piece[] {
    return [
      FILLED_BLOCK,
      isPair(head) ? this.#bound(head, "binder") : this.#name(head),
      CUT,
      ...parameters.flatMap((parameter) => [" ", HANGING, this.#bound(parameter, "binder")]),
      " = ",
      gap(0, 2),
      this.#scoped(parameters, value, "let value"),
      END,
    ];
  }
}

function needsType(t: Term, form: Form): boolean {
  if (form.shape === "list" || form.shape === "set") return form.items.length === 0;
  return (form.shape === "infix" && isVar(operatorOf(t))) || leavesTypeOpen(t);
}

/** Whether `B x. B y. b` can be written `B x y. b`. */
function mergesWith(outer: Binder, inner: Binder): boolean {
  const { restriction } = inner;
  if (outer.name !== inner.name) return false;
  if (!outer.restriction || !restriction) return outer.restriction === restriction;
  return aconv(outer.restriction, restriction) && !variablesIn(outer.bound).some((v) => varFreeIn(v, restriction));
}
