// The TypeScript type that an ML type stands for, worked out from its text, so that the two cannot disagree.
// marshal.ts does the same for values.

import type { Term, Thm, Type } from "../../kernel/index.js";
import type { Conv } from "../../rules/conv/conv.js";
import type { Goal, Subgoals, Tactic, ThmTactic, ThmTactical } from "../../rules/tactics/goal.js";

interface Named {
  int: number;
  string: string;
  bool: boolean;
  term: Term;
  type: Type;
  thm: Thm;
  conv: Conv;
  goal: Goal;
  subgoals: Subgoals;
  proof: Subgoals["justify"];
  tactic: Tactic;
  thm_tactic: ThmTactic;
  thm_tactical: ThmTactical;
}

/** An array that goes to ML may be read-only; one that comes from ML is new. */
type Direction = "toMl" | "fromMl";
type Opposite<D> = D extends "toMl" ? "fromMl" : "toMl";
type Going<D, Items> = D extends "toMl" ? Readonly<Items> : Items;

type IsBalanced<Text> = Text extends `${infer Before})${infer After}`
  ? Before extends `${infer Outside}(${infer Inside}`
    ? IsBalanced<`${Outside}${Inside}${After}`>
    : false
  : Text extends `${string}(${string}`
    ? false
    : true;

/** The text, cut at each separator that is outside all brackets. */
type Split<
  Text extends string,
  At extends string,
  Taken extends string = "",
> = Text extends `${infer Part}${At}${infer Rest}`
  ? IsBalanced<`${Taken}${Part}`> extends true
    ? [`${Taken}${Part}`, ...Split<Rest, At>]
    : Split<Rest, At, `${Taken}${Part}${At}`>
  : [`${Taken}${Text}`];

type Unbracketed<Text extends string> = Text extends `(${infer Inner})`
  ? IsBalanced<Inner> extends true
    ? Inner
    : Text
  : Text;

type Each<Texts, D extends Direction> = {
  [I in keyof Texts]: Texts[I] extends string ? Native<Texts[I], D> : never;
};

type Components<Text extends string> = Split<Text, " -> "> extends [string] ? Split<Text, " # "> : [Text];

/** An argument that is a tuple is spread. */
type Spread<Texts> = Texts extends [infer First extends string, ...infer Rest]
  ? [...Components<Unbracketed<First>>, ...Spread<Rest>]
  : [];

type Callable<Parameters, Result> = Parameters extends unknown[] ? (...args: Parameters) => Result : never;

type Operand<Text extends string, D extends Direction> = Text extends `${infer Item} list`
  ? Going<D, Native<Item, D>[]>
  : Text extends `(${infer Inner})`
    ? Native<Inner, D>
    : Text extends keyof Named
      ? Named[Text]
      : unknown;

export type Native<Text extends string, D extends Direction = "toMl"> =
  Split<Text, " -> "> extends [infer First, ...infer Others, infer Result extends string]
    ? Callable<Each<Spread<[First, ...Others]>, Opposite<D>>, Native<Result, D>>
    : Split<Text, " # "> extends [string]
      ? Operand<Text, D>
      : Going<D, Each<Split<Text, " # ">, D>>;
