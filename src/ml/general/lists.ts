import type { Binding } from "../bindings/binding.js";
import { tryApplying } from "../runtime/failure.js";
import {
  dropUntil,
  filter,
  find,
  foldLeft,
  foldRight,
  item,
  length,
  map,
  nonEmpty,
  partition,
  reduceRight,
  remove,
  replicate,
  reverse,
  setify,
  sort,
  splitAt,
  splitWhere,
  subtract,
  type Test,
  tryfind,
  zip,
} from "../runtime/lists.js";
import { equal, member } from "../runtime/order.js";
import { append, arrayOf, type Fn, type List, type Pair, type Value } from "../runtime/values.js";
import { bindCurried } from "./curried.js";

type Lists = Pair<List, List>;

const HAS_ITEMS = { when: (list: List) => list !== null };

const flat = (lists: List<List>): List => arrayOf(lists).reduceRight((rest, list) => append(list, rest), null);
const half = (side: 0 | 1, pairs: List<Pair>): List => map((pair: Pair) => pair[side], pairs);
const lookUp = (side: 0 | 1, token: string) => (key: Value, pairs: List<Pair>) =>
  find((pair) => equal(pair[side], key), pairs, token);
const combine = (lists: Lists): List => zip(lists, "combine");

/** Lists, and lists as sets. */
export const LISTS: readonly Binding[] = [
  bindCurried("hd", "* list -> *", "The first item.", (list: List) => nonEmpty(list, "hd").head, HAS_ITEMS),
  bindCurried(
    "tl",
    "* list -> * list",
    "All but the first item.",
    (list: List) => nonEmpty(list, "tl").tail,
    HAS_ITEMS,
  ),
  bindCurried("last", "* list -> *", "The last item.", (list: List) => nonEmpty(reverse(list), "last").head),
  bindCurried("butlast", "* list -> * list", "All but the last item.", (list: List) =>
    reverse(nonEmpty(reverse(list), "butlast").tail),
  ),
  bindCurried("el", "int -> * list -> *", "The item at a position, counting from 1.", item),
  bindCurried("null", "* list -> bool", "Whether a list is empty.", (list: List) => list === null),
  bindCurried("length", "* list -> int", "The number of items.", length),
  bindCurried("rev", "* list -> * list", "Reverses a list.", reverse),
  bindCurried("append", "* list -> * list -> * list", "Joins two lists.", append),
  bindCurried("flat", "* list list -> * list", "Joins a list of lists.", flat),
  bindCurried("replicate", "* -> int -> * list", "A list of so many copies of a value.", replicate),
  bindCurried("chop_list", "int -> * list -> * list # * list", "Cuts a list after so many items.", splitAt),
  bindCurried(
    "splitp",
    "(* -> bool) -> * list -> * list # * list",
    "Cuts a list before the first item that passes a test.",
    splitWhere,
  ),

  bindCurried("map", "(* -> **) -> * list -> ** list", "Applies a function to each item, in order.", map),
  bindCurried(
    "mapfilter",
    "(* -> **) -> * list -> ** list",
    "Maps a function, and drops the items on which it fails.",
    (f: Fn, list: List) => map((x) => tryApplying(f, x), list),
  ),
  bindCurried(
    "map2",
    "(* # ** -> ***) -> * list # ** list -> *** list",
    "Maps a function over two lists in step.",
    (f: Fn, lists: Lists) => map(f, zip(lists, "map2")),
  ),
  bindCurried("itlist", "(* -> ** -> **) -> * list -> ** -> **", "itlist f [a; b] x is f a (f b x).", foldRight),
  bindCurried("rev_itlist", "(* -> ** -> **) -> * list -> ** -> **", "rev_itlist f [a; b] x is f b (f a x).", foldLeft),
  bindCurried("end_itlist", "(* -> * -> *) -> * list -> *", "end_itlist f [a; b; c] is f a (f b c).", reduceRight),
  bindCurried(
    "itlist2",
    "(* # ** -> *** -> ***) -> * list # ** list -> *** -> ***",
    "As itlist, over two lists in step.",
    (f: Fn<Value, Fn>, lists: Lists, start: Value) => foldRight(f, zip(lists, "itlist2"), start),
  ),
  bindCurried("combine", "* list # ** list -> (* # **) list", "Pairs off the items of two lists.", combine),
  bindCurried("com", "* list # ** list -> (* # **) list", "The infix form of combine.", combine, {
    infix: "paired",
  }),
  bindCurried(
    "split",
    "(* # **) list -> * list # ** list",
    "The first halves of some pairs, and their second halves.",
    (pairs: List<Pair>) => [half(0, pairs), half(1, pairs)],
  ),
  bindCurried("sort", "(* # * -> bool) -> * list -> * list", "Sorts by a transitive relation.", sort),

  bindCurried("filter", "(* -> bool) -> * list -> * list", "The items that pass a test.", filter),
  bindCurried(
    "partition",
    "(* -> bool) -> * list -> * list # * list",
    "The items that pass a test, and those that do not.",
    partition,
  ),
  bindCurried(
    "exists",
    "(* -> bool) -> * list -> bool",
    "Whether some item passes a test.",
    (test: Test, list: List) => dropUntil(test, list) !== null,
  ),
  bindCurried(
    "forall",
    "(* -> bool) -> * list -> bool",
    "Whether every item passes a test.",
    (test: Test, list: List) => dropUntil((x) => !test(x), list) === null,
  ),
  bindCurried("find", "(* -> bool) -> * list -> *", "The first item that passes a test.", (test: Test, list: List) =>
    find(test, list, "find"),
  ),
  bindCurried(
    "tryfind",
    "(* -> **) -> * list -> **",
    "The result for the first item on which a function succeeds.",
    tryfind,
  ),
  bindCurried(
    "remove",
    "(* -> bool) -> * list -> * # * list",
    "The first item that passes a test, and the other items.",
    remove,
  ),
  bindCurried("assoc", "* -> (* # **) list -> * # **", "The first pair with a given first half.", lookUp(0, "assoc")),
  bindCurried(
    "rev_assoc",
    "* -> (** # *) list -> ** # *",
    "The first pair with a given second half.",
    lookUp(1, "rev_assoc"),
  ),

  bindCurried("mem", "* -> * list -> bool", "Whether a value is in a list.", member),
  bindCurried("setify", "* list -> * list", "Drops each item that occurs again later.", setify),
  bindCurried(
    "distinct",
    "* list -> bool",
    "Whether no item occurs twice.",
    (list: List) => length(setify(list)) === length(list),
  ),
  bindCurried(
    "subtract",
    "* list -> * list -> * list",
    "The items of the first list that are not in the second.",
    subtract,
  ),
  bindCurried(
    "intersect",
    "* list -> * list -> * list",
    "The items of the first list that are in the second.",
    (a: List, b: List) => filter((x) => member(x, b), a),
  ),
  bindCurried(
    "union",
    "* list -> * list -> * list",
    "The first list, and then what the second adds to it.",
    (a: List, b: List) => append(a, subtract(b, a)),
  ),
  bindCurried(
    "set_equal",
    "* list -> * list -> bool",
    "Whether each of two lists has every item of the other.",
    (a: List, b: List) => subtract(a, b) === null && subtract(b, a) === null,
  ),
];
