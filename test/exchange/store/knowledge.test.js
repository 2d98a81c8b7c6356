import { describe, expect, it } from "vitest";
import { createTheoryStore } from "../../../src/exchange/store/store.js";
import { aconv, axiomsOf, concl, constantOf, recordProofs } from "../../../src/kernel/index.js";
import { ARITH_PROVE } from "../../../src/math/arith/prove.js";
import { relations } from "../../../src/math/define/knowledge.js";
import { defineDatatype } from "../../../src/math/recursion/datatypes/define.js";
import { define } from "../../../src/math/recursion/functions/define.js";
import { defineInductive } from "../../../src/math/recursion/inductive/define.js";
import { EVAL_CONV } from "../../../src/math/standard/eval.js";
import { standard } from "../../../src/math/standard/scope.js";
import { isStandardAxiom } from "../../../src/rules/logic/axioms.js";
import { reloaded } from "./support.js";

describe("the definitions of holt/auto, once saved and loaded", () => {
  const files = new Map();
  const value = (scope, text) => scope.print(EVAL_CONV(scope.parseTerm(text)));
  recordProofs(() => {
    const tree = defineDatatype("tree = Leaf | Node tree int tree");
    const total = define("total Leaf = 0 | total (Node l x r) = total l + x + total r", {
      scope: standard.extend(tree),
    });
    const even = defineInductive("even (0:num) | even n ==> even (n + 2)");
    const theorems = { step: ARITH_PROVE(standard.parseTerm("!x. x < x + 1")) };
    createTheoryStore(files).save("trees", { definitions: [tree, total, even], theorems });
  });
  const store = createTheoryStore(files);
  const trees = store.load("trees");
  const scope = standard.extend(trees);

  it("speak of the session's integers", () => {
    const { step } = trees.theorems;
    expect(aconv(concl(step), standard.parseTerm("!x. x < x + 1"))).toBe(true);
    expect(axiomsOf(step).every(isStandardAxiom)).toBe(true);
  });

  it("are known to the tools", () => {
    expect(value(scope, "total (Node Leaf (-3) Leaf)")).toBe("|- total (Node Leaf (-3) Leaf) = -3");
    expect(value(scope, "Leaf = Node Leaf 1 Leaf")).toBe("|- Leaf = Node Leaf 1 Leaf <=> F");
    const { rules } = relations.get(constantOf(scope.parseTerm("even")));
    expect(rules().map((th) => scope.print(th))[1]).toBe("|- !n. even n ==> even (n + 2)");
  });

  it("can be built on by a child", () => {
    recordProofs(() => {
      const flip = define("flip Leaf = Leaf | flip (Node l x r) = Node (flip r) (-x) (flip l)", { scope });
      const sample = EVAL_CONV(scope.extend(flip).parseTerm("total (flip (Node Leaf 2 Leaf))"));
      store.save("flips", { parents: ["trees"], definitions: [flip], theorems: { sample } });
    });
    const flips = reloaded(files, "flips");
    const later = standard.extend(flips);
    expect(later.print(flips.theorems.sample)).toBe("|- total (flip (Node Leaf 2 Leaf)) = -2");
    expect(value(later, "flip Leaf")).toBe("|- flip Leaf = Leaf");
  });
});
