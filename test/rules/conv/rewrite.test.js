import { describe, expect, it } from "vitest";
import { measure } from "../../../src/base/control/limits.js";
import { insert, lookUp, mergeNets, netOf } from "../../../src/base/terms/net.js";
import { ASSUME, aconv, boolType, concl, hyp, LimitReached, mkVar, REFL } from "../../../src/kernel/index.js";
import {
  ASM_REWRITE_RULE,
  DEPTH_CONV,
  GEN_REWRITE_CONV,
  ONCE_REWRITE_CONV,
  ORELSEC,
  PURE_REWRITE_CONV,
  RAND_CONV,
  REWR_CONV,
  REWRITE_CONV,
  TOP_DEPTH_CONV,
  TRY_CONV,
  withRewriteLimit,
} from "../../../src/rules/conv/index.js";
import { listMkConj, mkConj, mkNeg } from "../../../src/rules/logic/connectives.js";
import { CONJ, TRUTH } from "../../../src/rules/logic/propositional.js";
import { term } from "../../../src/rules/logic/scope.js";
import { converted, law, result } from "../../support/proofs.js";

const swap = law`!p q. p /\ q = q /\ p`;
const regroup = law`!p q r. (p /\ q) /\ r = p /\ q /\ r`;

describe("rewriting", () => {
  it("knows the basic laws, unless it is pure", () => {
    const t = term`(T /\ p) \/ F ==> ~~q`;
    expect(result(REWRITE_CONV(), t)).toBe("p ==> q");
    expect(result(PURE_REWRITE_CONV(), t)).toBe(String(t));
  });

  it("makes a rule of each conjunct, negation and other statement", () => {
    const facts = ASSUME(term`a /\ ~b /\ !x:bool. f x = ~x`);
    expect(result(PURE_REWRITE_CONV([facts]), term`a \/ b \/ f (c:bool)`)).toBe("T \\/ F \\/ ~c");
  });

  it("rewrites only outermost matches when asked to do so once", () => {
    expect(result(ONCE_REWRITE_CONV([swap]), term`(a /\ b) /\ c`)).toBe("c /\\ a /\\ b");
  });

  it("rewrites where a traversal says", () => {
    expect(result(GEN_REWRITE_CONV(RAND_CONV, [swap]), term`a /\ b \/ c /\ d`)).toBe("a /\\ b \\/ d /\\ c");
  });

  it("has only the hypotheses of the rules that it used", () => {
    const th = REWRITE_CONV([ASSUME(term`~a`), ASSUME(term`~b`)])(term`a \/ c`);
    expect(hyp(th).map(String)).toEqual(["~a"]);
  });

  it("can use a theorem's own hypotheses", () => {
    expect(String(concl(ASM_REWRITE_RULE([], CONJ(ASSUME(term`~a`), law`a \/ b`))))).toBe("b");
  });

  it("is not harmed by rules that change nothing", () => {
    const idle = [TRUTH(), REFL(term`T`), REFL(term`t:*`)];
    expect(result(REWRITE_CONV(idle), term`T /\ p`)).toBe("p");
    expect(result(ONCE_REWRITE_CONV([...idle, swap]), term`~(a /\ b)`)).toBe("~(b /\\ a)");
    expect(result(REWRITE_CONV([swap]), term`a /\ a`)).toBe("a");
  });

  it("counts the same inferences every time", () => {
    const count = () => measure(() => REWRITE_CONV([regroup])(term`(a /\ T) /\ (b /\ c) /\ d`)).inferences;
    expect(count()).toBe(count());
  });
});

describe("rewriting that does not end", () => {
  it.each([
    ["swaps for ever", swap, /loops/],
    ["puts a term inside its own result", ASSUME(term`a = ~(a /\ c)`), /loops/],
    ["grows a term", law`!p q. p /\ q = (p ==> q) /\ q`, /limit of 100000/],
  ])("is stopped when a rule %s, and no combinator hides that", (_, rule, cause) => {
    const run = () => TRY_CONV(REWRITE_CONV([rule]))(term`a /\ b`);
    expect(run).toThrow(LimitReached);
    expect(run).toThrow(cause);
  });

  it("is not reported where a binder hides a rule's fixed variable", () => {
    const chosen = ASSUME(term`m = @m. q ==> m`);
    expect(result(REWRITE_CONV([chosen]), term`m \/ r`)).toBe("(@m. q ==> m) \\/ r");
    const growing = ASSUME(term`x = x /\ a`);
    const circle = [ASSUME(term`x:bool = y`), ASSUME(term`y:bool = x`)];
    const t = term`!x y. x \/ y`;
    expect(result(REWRITE_CONV([growing]), t)).toBe(String(t));
    expect(result(REWRITE_CONV(circle), t)).toBe(String(t));
    expect(result(TOP_DEPTH_CONV(REWR_CONV(growing)), t)).toBe(String(t));
    expect(() => DEPTH_CONV(ORELSEC(...circle.map(REWR_CONV)))(t)).toThrow(/bound variable y is free in a hypothesis/);
  });

  it("names each rule of a cycle", () => {
    expect(() => REWRITE_CONV([law`!p. ~p = (p ==> F)`])(term`~a`)).toThrow(/^(?=.*~p = p ==> F)(?=.*t ==> F = ~t)/s);
  });

  it("is stopped when a term grows downwards", () => {
    const run = () => PURE_REWRITE_CONV([law`!p. ~p = ~(p ==> p) \/ p`])(term`~a`);
    expect(() => withRewriteLimit(500, run)).toThrow(/limit of 500.*\n.*~p = /);
  });

  it("is told apart from long rewriting of a large term", () => {
    const atoms = Array.from({ length: 3000 }, (_, i) => mkVar(`x${i}`, boolType));
    const leftNested = atoms.reduce((t, atom) => mkConj(t, atom));
    const negated = atoms.reduce((t) => mkNeg(t));
    const twoSteps = [law`!p. ~p = (p = F)`, law`!p. (p = F) = (p ==> F)`];
    withRewriteLimit(10, () => {
      expect(aconv(converted(REWRITE_CONV([regroup]), leftNested), listMkConj(atoms))).toBe(true);
      const implications = atoms.reduce((t) => term`${t} ==> F`);
      expect(aconv(converted(PURE_REWRITE_CONV(twoSteps), negated), implications)).toBe(true);
    });
  });
});

describe("a net", () => {
  const netFor = (...patterns) => netOf(patterns.map((pattern) => [pattern, String(pattern)]));

  it("offers the patterns that may match, the specific before the general", () => {
    const net = netFor(term`x:bool`, term`p /\ q`, term`p \/ q`, term`p /\ T`, term`T /\ q`, term`F /\ q`);
    expect(lookUp(net, term`T /\ T`)).toEqual(["T /\\ q", "p /\\ T", "p /\\ q", "x"]);
  });

  it("is left as it was by a merge", () => {
    const [a, b] = [netFor(term`~p`), netFor(term`~q`, term`~T`)];
    expect(lookUp(mergeNets(a, b), term`~T`)).toEqual(["~T", "~p", "~q"]);
    expect(lookUp(a, term`~T`)).toEqual(["~p"]);
  });

  it("offers a fixed variable's pattern for that variable alone", () => {
    const atoms = Array.from({ length: 1000 }, (_, i) => mkVar(`x${i}`, boolType));
    const net = netOf(atoms.map((atom, i) => [mkNeg(atom), i, { fixed: new Set([atom]) }]));
    const larger = insert(net, term`~p`, "any");
    expect(lookUp(larger, mkNeg(atoms[7]))).toEqual([7, "any"]);
    expect(lookUp(net, mkNeg(atoms[7]))).toEqual([7]);
  });

  it("offers a higher-order pattern for any term in the place of an applied variable", () => {
    const net = netOf([[term`?x:*. P x`, "found", { higherOrder: true }]]);
    expect(lookUp(net, term`?y. y`)).toEqual(["found"]);
  });

  it("takes a pattern of any depth", () => {
    const deep = listMkConj(Array(15_000).fill(term`T`));
    expect(lookUp(netOf([[deep, "found"]]), deep)).toEqual(["found"]);
  });
});
