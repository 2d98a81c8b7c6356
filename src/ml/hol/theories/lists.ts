import { list_EQ_CONV } from "../../../math/standard/lists/equality.js";
import { type ListFunction, list_FOLD_CONV, listConv, TooShort } from "../../../math/standard/lists/evaluation.js";
import type { Conv } from "../../../rules/conv/index.js";
import { bind } from "../../bindings/bind.js";
import type { Binding } from "../../bindings/binding.js";

const plain = (name: ListFunction, description: string): Binding =>
  bind(`${name}_CONV`, "conv", description, listConv(name));

const onElements = (name: ListFunction, description: string): Binding =>
  bind(`${name}_CONV`, "conv -> conv", description, (conv: Conv) => listConv(name, conv), { fails: `${name}_CONV` });

/** `why` is what HOL88's token says of a list that is too short. */
const picking = (name: ListFunction, description: string, why = "index too large"): Binding =>
  bind(`${name}_CONV`, "conv", description, listConv(name), {
    fails: (failure) => (failure instanceof TooShort ? `${name}_CONV: ${why}` : `${name}_CONV`),
  });

/** Conversions for lists that are written out in full. */
export const LIST_CONVERSIONS: readonly Binding[] = [
  plain("LENGTH", "Counts the elements of a list."),
  plain("APPEND", "Joins two lists."),
  plain("SNOC", "Adds an element to the end of a list."),
  plain("FLAT", "Joins a list of lists."),
  plain("REVERSE", "Reverses a list."),
  onElements("MAP", "Evaluates MAP f l, given a conversion for f x."),
  onElements("MAP2", "Evaluates MAP2 f l1 l2, given a conversion for f x y."),
  onElements("FOLDR", "Evaluates FOLDR f e l, given a conversion for f x e."),
  onElements("FOLDL", "Evaluates FOLDL f e l, given a conversion for f e x."),
  onElements("SCANR", "Evaluates SCANR f e l, given a conversion for f x e."),
  onElements("SCANL", "Evaluates SCANL f e l, given a conversion for f e x."),
  onElements("FILTER", "Evaluates FILTER P l, given a conversion that decides P x."),
  onElements("ALL_EL", "Evaluates ALL_EL P l, given a conversion that decides P x."),
  onElements("SOME_EL", "Evaluates SOME_EL P l, given a conversion that decides P x."),
  onElements("IS_EL", "Evaluates IS_EL x l, given a conversion that decides x = y."),
  bind(
    "list_FOLD_CONV",
    "thm -> conv -> conv",
    "Evaluates a function that a theorem writes as a fold.",
    list_FOLD_CONV,
    { fails: "list_FOLD_CONV" },
  ),

  picking("FIRSTN", "The first n elements of a list."),
  picking("BUTFIRSTN", "A list without its first n elements."),
  picking("LASTN", "The last n elements of a list."),
  picking("BUTLASTN", "A list without its last n elements."),
  picking("EL", "The element at a position, from 0."),
  picking("ELL", "The element at a position, from 0 at the end."),
  picking("LAST", "The last element of a list.", "empty list"),
  picking("BUTLAST", "A list without its last element.", "empty list"),
  picking("SEG", "The m elements of a list that follow its first k.", "indexes too large"),
  bind(
    "list_EQ_CONV",
    "conv -> conv",
    "Decides an equation between lists, given a conversion for their elements.",
    list_EQ_CONV,
    { fails: "list_EQ_CONV" },
  ),
];
