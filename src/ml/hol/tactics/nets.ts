import { insert, lookUp, mergeNets, type Net, netOf } from "../../../base/terms/net.js";
import { lhs } from "../../../base/terms/terms.js";
import { concl } from "../../../kernel/index.js";
import { equationsOf } from "../../../rules/conv/rewrite-rule.js";
import { bind, bindLazy } from "../../bindings/bind.js";
import type { Binding } from "../../bindings/binding.js";
import { rewriteWithOne } from "./rewriting.js";

/** ML's types see to it that a `term_net` is one of these. */
const asNet = (value: unknown) => value as Net<unknown>;

export const NETS: readonly Binding[] = [
  bindLazy("nil_term_net", "* term_net", "The net that holds nothing.", () => netOf([])),
  bind(
    "enter_term",
    "term # * -> * term_net -> * term_net",
    "Adds a value to a net, under a pattern.",
    (pattern, value, net) => insert(asNet(net), pattern, value),
  ),
  bind("lookup_term", "* term_net -> term -> * list", "The values whose patterns may match a term.", (net, t) =>
    lookUp(asNet(net), t),
  ),
  bind("merge_term_nets", "* term_net -> * term_net -> * term_net", "A net with the values of two others.", (a, b) =>
    mergeNets(asNet(a), asNet(b)),
  ),
  bind("mk_conv_net", "thm list -> conv term_net", "A net of conversions that rewrite with the theorems.", (theorems) =>
    netOf(theorems.flatMap(equationsOf).map((equation) => [lhs(concl(equation)), rewriteWithOne(equation)])),
  ),
];
