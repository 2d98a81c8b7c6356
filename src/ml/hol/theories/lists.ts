import {
  BUTFIRSTN_CONV,
  BUTLAST_CONV,
  BUTLASTN_CONV,
  EL_CONV,
  ELL_CONV,
  FIRSTN_CONV,
  LAST_CONV,
  LASTN_CONV,
  list_EQ_CONV,
  SEG_CONV,
  TooShort,
} from "../../../math/theories/list/picking.js";
import {
  ALL_EL_CONV,
  APPEND_CONV,
  FILTER_CONV,
  FLAT_CONV,
  FOLDL_CONV,
  FOLDR_CONV,
  IS_EL_CONV,
  LENGTH_CONV,
  list_FOLD_CONV,
  MAP_CONV,
  MAP2_CONV,
  type OnElements,
  REVERSE_CONV,
  SCANL_CONV,
  SCANR_CONV,
  SNOC_CONV,
  SOME_EL_CONV,
} from "../../../math/theories/list/traversing.js";
import type { Conv } from "../../../rules/conv/index.js";
import { bind } from "../../bindings/bind.js";
import type { Binding } from "../../bindings/binding.js";

const plain = (name: string, description: string, conv: Conv): Binding =>
  bind(`${name}_CONV`, "conv", description, conv);

const onElements = (name: string, description: string, make: OnElements): Binding =>
  bind(`${name}_CONV`, "conv -> conv", description, make, { fails: `${name}_CONV` });

/** `why` is what HOL88's token says of a list that is too short. */
const picking = (name: string, description: string, conv: Conv, why = "index too large"): Binding =>
  bind(`${name}_CONV`, "conv", description, conv, {
    fails: (failure) => (failure instanceof TooShort ? `${name}_CONV: ${why}` : `${name}_CONV`),
  });

/** Conversions for lists that are written out in full. */
export const LIST_CONVERSIONS: readonly Binding[] = [
  plain("LENGTH", "Counts the elements of a list.", LENGTH_CONV),
  plain("APPEND", "Joins two lists.", APPEND_CONV),
  plain("SNOC", "Adds an element to the end of a list.", SNOC_CONV),
  plain("FLAT", "Joins a list of lists.", FLAT_CONV),
  plain("REVERSE", "Reverses a list.", REVERSE_CONV),
  onElements("MAP", "Evaluates MAP f l, given a conversion for f x.", MAP_CONV),
  onElements("MAP2", "Evaluates MAP2 f l1 l2, given a conversion for f x y.", MAP2_CONV),
  onElements("FOLDR", "Evaluates FOLDR f e l, given a conversion for f x e.", FOLDR_CONV),
  onElements("FOLDL", "Evaluates FOLDL f e l, given a conversion for f e x.", FOLDL_CONV),
  onElements("SCANR", "Evaluates SCANR f e l, given a conversion for f x e.", SCANR_CONV),
  onElements("SCANL", "Evaluates SCANL f e l, given a conversion for f e x.", SCANL_CONV),
  onElements("FILTER", "Evaluates FILTER P l, given a conversion that decides P x.", FILTER_CONV),
  onElements("ALL_EL", "Evaluates ALL_EL P l, given a conversion that decides P x.", ALL_EL_CONV),
  onElements("SOME_EL", "Evaluates SOME_EL P l, given a conversion that decides P x.", SOME_EL_CONV),
  onElements("IS_EL", "Evaluates IS_EL x l, given a conversion that decides x = y.", IS_EL_CONV),
  bind(
    "list_FOLD_CONV",
    "thm -> conv -> conv",
    "Evaluates a function that a theorem writes as a fold.",
    list_FOLD_CONV,
    { fails: "list_FOLD_CONV" },
  ),

  picking("FIRSTN", "The first n elements of a list.", FIRSTN_CONV),
  picking("BUTFIRSTN", "A list without its first n elements.", BUTFIRSTN_CONV),
  picking("LASTN", "The last n elements of a list.", LASTN_CONV),
  picking("BUTLASTN", "A list without its last n elements.", BUTLASTN_CONV),
  picking("EL", "The element at a position, from 0.", EL_CONV),
  picking("ELL", "The element at a position, from 0 at the end.", ELL_CONV),
  picking("LAST", "The last element of a list.", LAST_CONV, "empty list"),
  picking("BUTLAST", "A list without its last element.", BUTLAST_CONV, "empty list"),
  picking("SEG", "The m elements of a list that follow its first k.", SEG_CONV, "indexes too large"),
  onElements("list_EQ", "Decides an equation between lists, given a conversion for their elements.", list_EQ_CONV),
];
