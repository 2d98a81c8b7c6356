import {
  funOp,
  headOf,
  isPolymorphic,
  mkType,
  poll,
  postOrder,
  type Type,
  type TypeOp,
  typeArgs,
} from "../../../kernel/index.js";
import type { Numbers } from "../names/builtins.js";

/** A type during inference. In a kernel type every variable is rigid; only a `Draft` can change. */
export type PreType = Type | Draft;

const NONE: readonly PreType[] = [];

/** An operator applied to types that may hold unknowns, or with no operator, an unknown. */
export class Draft {
  /** What this has been found equal to. */
  link: PreType | undefined;
  entered = false;
  /** For an unknown that must be a type of numbers. */
  numbers: Numbers | undefined;
  readonly op: TypeOp | undefined;
  readonly args: readonly PreType[];

  constructor(op?: TypeOp, args = NONE) {
    this.op = op;
    this.args = args;
  }
}

export const functionDraft = (domain: PreType, range: PreType): Draft => new Draft(funOp, [domain, range]);

function find(type: PreType): PreType {
  let root = type;
  while (root instanceof Draft && root.link) root = root.link;
  while (type instanceof Draft && type.link) {
    const next = type.link;
    type.link = root;
    type = next;
  }
  return root;
}

const isUnknown = (type: PreType): type is Draft => type instanceof Draft && !type.op;
const operatorOf = (type: PreType): unknown => (type instanceof Draft ? type.op : headOf(type));
const argumentsOf = (type: PreType): readonly PreType[] => (type instanceof Draft ? type.args : typeArgs(type));

/** Makes two types equal if it can. A type may come to contain itself: that is left for `settle` to find. */
export function unify(first: PreType, second: PreType): boolean {
  const pending = [first, second];
  while (pending.length > 0) {
    const right = find(pending.pop() as PreType);
    const left = find(pending.pop() as PreType);
    if (left === right) continue;
    const a = isUnknown(left) || !(right instanceof Draft) ? left : right;
    const b = a === left ? right : left;
    if (!(a instanceof Draft) || (a.op && a.op !== operatorOf(b))) return false;
    if (a.numbers && isUnknown(b)) b.numbers = a.numbers;
    else if (a.numbers && !a.numbers.has(operatorOf(b))) return false;
    a.link = b;
    for (let i = 0; i < a.args.length; i++) pending.push(a.args[i], argumentsOf(b)[i]);
  }
  return true;
}

/** Settles a type of which nothing at all is known. */
export function assume(type: PreType, assumed: Type): void {
  if (isUnknown(find(type))) unify(type, assumed);
}

/** The type of `f x`, given those of `f` and `x`, if it has one. */
export function resultOf(functionType: PreType, argument: PreType): PreType | undefined {
  const f = find(functionType);
  if (operatorOf(f) === funOp) {
    const args = argumentsOf(f);
    return args[0] === find(argument) || unify(args[0], argument) ? args[1] : undefined;
  }
  const result = new Draft();
  return unify(f, functionDraft(argument, result)) ? result : undefined;
}

const polymorphicParts = new WeakMap<Type, readonly Type[]>();

/** A constant's type, with a new unknown for each type variable, which may have to be one of `numbers`. */
export function freshInstance(type: Type, numbers?: Numbers): PreType {
  if (!isPolymorphic(type)) return type;
  const parts = polymorphicParts.get(type) ?? postOrder(type, (part) => typeArgs(part).filter(isPolymorphic));
  polymorphicParts.set(type, parts);
  const drafts = new Map<Type, Draft>();
  const instanceOf = (part: Type): PreType => drafts.get(part) ?? part;
  for (const part of parts) {
    const head = headOf(part);
    const draft = typeof head === "string" ? new Draft() : new Draft(head, typeArgs(part).map(instanceOf));
    if (!draft.op) draft.numbers = numbers;
    drafts.set(part, draft);
  }
  return instanceOf(type);
}

/** The kernel type, with `fill` asked once for each unknown that is no number; or `undefined` if the type contains itself. */
export function settle(type: PreType, fill: () => Type): Type | undefined {
  const root = find(type);
  if (!(root instanceof Draft)) return root;
  for (const path = [root]; path.length > 0; ) {
    poll();
    const draft = path[path.length - 1];
    draft.entered = true;
    const args = draft.args.map(find);
    const unsettled = args.find((arg) => arg instanceof Draft);
    if (unsettled?.entered) return undefined;
    if (unsettled) path.push(unsettled);
    else {
      draft.link = draft.op ? mkType(draft.op, args as Type[]) : (draft.numbers?.undecided() ?? fill());
      path.pop();
    }
  }
  return root.link as Type;
}
