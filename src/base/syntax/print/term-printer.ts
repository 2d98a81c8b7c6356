import { aconv, nameOf, sizeOf, type Term, typeOf, varFreeIn } from "../../../kernel/index.js";
import { isBinary, isConst, isVar, operatorOf } from "../../terms/terms.js";
import { fixesType, isBracketed, type Place } from "../grammar/brackets.js";
import type { Grammar } from "../grammar/grammar.js";
import { formsRuns, Level } from "../grammar/precedence.js";
import { quote } from "../names/characters.js";
import type { Namespace } from "../names/namespace.js";
import { isPair, KnownVariables, leavesTypeOpen, variablesIn } from "./annotations.js";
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
  readonly #grammar: Grammar;
  /** What follows the separator in a list or a tuple. */
  readonly #between: Piece;
  readonly #forms: Forms;
  readonly #types: boolean;
  readonly #known = new KnownVariables();
  readonly #maxDepth: number | undefined;
  #depth = 0;
  #openLets = 0;
  /** The next sum or product to be printed, if it is known to group to the right. */
  #groupingRight: Term | undefined;

  constructor(names: Namespace, forms: Forms, { types = false, maxDepth }: TermOptions) {
    this.#names = names;
    this.#grammar = names.grammar;
    this.#between = names.grammar.spaced ? SPACE : CUT;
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
    if (this.#types && !fixesType(place) && form.shape !== "let" && this.#needsType(t, form)) {
      return this.#typed(t, place, form.shape, () => this.#inside(t, form, 0));
    }
    const bracketed =
      isBracketed(this.#grammar.brackets, place, form.shape, next) ||
      (form.shape === "infix" &&
        (this.#level(form) < weakest || ((fixesType(place) || place === "=") && isReflexive(form)))) ||
      (form.shape === "sign" && form.prefix.level < weakest);
    const inside = this.#inside(t, form, bracketed ? 0 : next);
    if (bracketed) return ["(", BLOCK, ...inside, ")", END];
    return form.shape === "name" ? inside : [BLOCK, ...inside, END];
  }

  /** An overloaded name needs a type only on `num`, whose constants are the ones that have that very name. */
  #needsType(t: Term, form: Form): boolean {
    if (form.shape === "list" || form.shape === "set") return form.items.length === 0;
    if (this.#isOverloaded(t)) return true;
    return (form.shape === "infix" && isBinary(t) && isVar(operatorOf(t))) || leavesTypeOpen(t);
  }

  #isOverloaded(t: Term): boolean {
    return isConst(t) && this.#names.overload(nameOf(t)) !== undefined;
  }

  /** In arithmetic and in equations the left operand fixes the type of a numeral on the right. */
  #rightOperand({ name, right, shape }: Binary, next: number, weakest: number): Piece {
    const isFixed = this.#isOverloaded(right) && (name === "=" || name === "<>" || this.#names.overload(name));
    return isFixed ? this.#name(right) : this.piece(right, shape, next, weakest);
  }

  #typed(t: Term, place: Place, shape: Form["shape"], term: Piece): Piece[] {
    const isTight = shape === "name" || shape === "list" || shape === "set";
    const [open, close] = isTight ? ["", ""] : shape === "application" ? ["", " "] : ["(", ")"];
    const pieces = [open, BLOCK, term, close, CUT, ":", typePiece(typeOf(t), this.#names)];
    return isBracketed(this.#grammar.brackets, place, "typed", 0) ? ["(", ...pieces, ")", END] : [...pieces, END];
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
        return [form.digits ?? this.#name(t)];
      case "~":
        return [this.#prefix("~"), this.piece(form.operand, "~", next)];
      case "sign":
        return [form.prefix.symbol, this.piece(form.operand, "application")];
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
        return this.#grammar.wary ? this.#arithmetic(t, form) : this.#binary(form, next);
      case "=":
        return this.#binary(form, next);
      default:
        return [BLOCK, ...this.#chain(form, next), END];
    }
  }

  #list(items: readonly Term[]): Piece[] {
    const pieces = separated(items, [";", this.#between], (item) => this.piece(item));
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
    if (this.#grammar.keywords.has("if")) return this.#ifThenElse(test, first, second);
    const [yes, no] = [this.piece(first, "branch"), this.piece(second, "branch")];
    return ["(", this.piece(test, "test", Level.conditional), " => ", HANGING, yes, " | ", HANGING, no, ")"];
  }

  /** A run of `else if` is one block. */
  #ifThenElse(test: Term, first: Term, second: Term): Piece[] {
    const more = this.#forms.of(second);
    const rest = (): Piece[] =>
      more.shape === "conditional"
        ? this.#ifThenElse(more.test, more.first, more.second)
        : [this.piece(second, "let body")];
    const head = ["if ", this.piece(test, "test"), " then", gap(1, 2), this.piece(first, "branch")];
    return [BLOCK, ...head, END, SPACE, "else ", rest];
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
    return this.#grammar.precedences.infixes.get(name) ?? Level.infix;
  }

  #binary(form: Binary, next: number): Piece[] {
    const { shape, name, left, right } = form;
    return [this.piece(left, shape, this.#level(form)), this.#operator(name), SPACE, this.piece(right, shape, next)];
  }

  /** The operands of a run of one operator, grouped to the right, are all in one block. */
  #chain(first: Binary, next: number): Piece[] {
    const { name } = first;
    const level = this.#level(first);
    const operator = name === "," ? name : this.#operator(name);
    const space = name === "," ? this.#between : SPACE;
    const from = (form: Binary): Piece[] => {
      const more = this.#forms.binary(form.right);
      const rest = more?.name === name ? () => from(more) : this.#rightOperand(form, next, level + 1);
      return [this.piece(form.left, form.shape, level, level + 1), operator, space, rest];
    };
    return from(first);
  }

  /** A run is read as grouping to the left if one of its operators does, and otherwise to the right. */
  #arithmetic(t: Term, form: Binary): Piece[] {
    const level = this.#level(form);
    const run = formsRuns(level) && t !== this.#groupingRight ? this.#leftSpine(form, level) : [];
    if (!run.some(({ name }) => this.#grammar.precedences.groupsLeft.has(name))) {
      this.#groupingRight = this.#continuesRun(form.left, level) && form.left;
      return this.#chain(form, 0);
    }
    const rest = run.flatMap((step) => [this.#operator(step.name), SPACE, this.#rightOperand(step, level, level + 1)]);
    return [this.piece(run[0].left, "infix", level, level + 1), ...rest];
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

  /** In HOL88 only two names have a space between them. */
  #application({ head, args }: Application, next: number): Piece[] {
    const { spaced } = this.#grammar;
    const isName = (t: Term): boolean => this.#forms.isName(t);
    // A constant at the head has its type fixed by the arguments and the whole.
    const isConstant = isName(head) && !isVar(head);
    const pieces = [isConstant ? this.#name(head) : this.piece(head, "application", Level.application)];
    for (const [i, arg] of args.entries()) {
      if (!spaced && isName(arg) && isName(args[i - 1] ?? head)) pieces.push(" ");
      pieces.push(
        spaced ? gap(1, 2) : CUT,
        this.piece(arg, "application", i === args.length - 1 ? next : Level.application),
      );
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
    return this.#types || this.#grammar.wary ? this.#known.binding(bound, piece) : piece;
  }

  #bound(bound: Bound, place: Place): Piece {
    return () => {
      if (!isPair(bound)) {
        const name = nameOf(bound) === this.#grammar.wildcard ? nameOf(bound) : this.#name(bound);
        return this.#types ? this.#typed(bound, place, "name", name) : [name];
      }
      const components: Bound[] = [];
      let rest: Bound = bound;
      for (; isPair(rest); rest = rest[1]) components.push(rest[0]);
      const list = separated([...components, rest], [",", this.#between], (component) => this.#bound(component, ","));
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

/** Without its brackets, `p /\ (q = q) /\ p` is refused as ambiguous. */
const isReflexive = ({ name, left, right }: Binary): boolean => name === "=" && isVar(left) && aconv(left, right);

/** Whether `B x. B y. b` can be written `B x y. b`. */
function mergesWith(outer: Binder, inner: Binder): boolean {
  const { restriction } = inner;
  if (outer.name !== inner.name) return false;
  if (!outer.restriction || !restriction) return outer.restriction === restriction;
  return aconv(outer.restriction, restriction) && !variablesIn(outer.bound).some((v) => varFreeIn(v, restriction));
}
