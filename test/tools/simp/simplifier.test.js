import { describe, expect, it } from "vitest";
import { measure, withLimits } from "../../../src/base/control/limits.js";
import { writeArticle } from "../../../src/exchange/article/write.js";
import { ASSUME, aconv, boolType, hyp, LimitReached, mkVar, REFL, recordProofs } from "../../../src/kernel/index.js";
import { withRewriteLimit } from "../../../src/rules/conv/index.js";
import { listMkConj, mkCond, mkConj, mkImp, mkNeg, T } from "../../../src/rules/logic/connectives.js";
import { term } from "../../../src/rules/logic/scope.js";
import { logicRules } from "../../../src/tools/simp/logic/rules.js";
import { simplifyAssuming, simplifyWith } from "../../../src/tools/simp/simplify.js";
import { describeStep } from "../../../src/tools/simp/trace.js";
import { converted, law, result } from "../../support/proofs.js";

const SIMP = (theorems = [], options = {}) => simplifyWith(logicRules, theorems, options);

function traceOf(theorems, t) {
  const lines = [];
  SIMP(theorems, { trace: (step) => lines.push(describeStep(step)) })(t);
  return lines;
}

describe("the context", () => {
  it.each([
    [term`p /\ q ==> (q \/ r) /\ p`, "T"],
    [term`p /\ (p ==> q)`, "p /\\ q"],
    [term`p \/ ~p /\ q`, "p \\/ q"],
    [term`(p => f p | g p):*`, "(p => f T | g F)"],
    [term`~(a = b:*) ==> P (b = a)`, "~(a = b) ==> P F"],
    [term`(!x:*. P x ==> Q x) ==> P a ==> Q a`, "T"],
    [term`~(?x:*. P x) ==> ~P a`, "T"],
    [term`P a /\ (a = b:*) ==> P b`, "T"],
    [term`(x = a:*) ==> (!x. P x) /\ Q x`, "(x = a) ==> (!x. P x) /\\ Q a"],
    [term`(x = a:*) ==> (!a:*. R a x)`, "(x = a) ==> (!a'. R a' a)"],
  ])("serves as rules in %s", (t, expected) => {
    expect(result(SIMP(), t)).toBe(expected);
    expect(hyp(SIMP()(t))).toEqual([]);
  });

  it.each([
    [term`(x = f x:*) ==> P (f (f x))`, /==> P x$/],
    [term`(!x:*. f x = f (g x):*) ==> P (f (g (g a)))`, /==> P\(f a\)$/],
    [term`(!x:*. f x = g (f (h x))) ==> P (f a:*)`, /==> P\(f a\)$/],
    [term`(p ==> (x = y:*)) /\ (q ==> (y = x)) /\ p /\ q ==> P x`, /==> P [xy]$/],
    [term`(p ==> (x = f y:*)) /\ (q ==> (y = g x:*)) /\ p /\ q ==> P x`, /==> P/],
  ])("is turned or dropped where it would loop, in %s", (t, ending) => {
    expect(result(SIMP(), t)).toMatch(ending);
  });

  it("is the assumptions of a goal, which close it if they are absurd", () => {
    const left = (conclusion, ...assumptions) => simplifyAssuming(logicRules, [])({ assumptions, conclusion }).goals;
    expect(left(term`Q (b:*):bool`, term`P (a:*) /\ T`, term`!x:*. P x ==> Q (b:*)`)).toEqual([]);
    expect(left(term`q:bool`, term`~p`, term`p /\ r`)).toEqual([]);
    expect(left(term`q /\ p`, term`p:bool`).map((goal) => String(goal.conclusion))).toEqual(["q"]);
  });
});

describe("the laws of logic", () => {
  it.each([
    [term`?x:*. (x = a) /\ P x`, "P a"],
    [term`?x:*. P x /\ (a = x) /\ q`, "P a /\\ q"],
    [term`!x:*. P x ==> (x = a) ==> Q x`, "P a ==> Q a"],
    [term`!x:*. ~(x = a) \/ Q x`, "Q a"],
    [term`?(x:*) (y:*). P x /\ (x = f y)`, "?y. P(f y)"],
    [term`?x:*. (x = f x) /\ P x`, "?x. (x = f x) /\\ P x"],
    [term`(\x y. x /\ y) T q`, "q"],
    [term`h (\x:*. f x:*) (a:*) /\ (!x:*. P x)`, "h f a /\\ (!x. P x)"],
  ])("take %s to %s", (t, expected) => expect(result(SIMP(), t)).toBe(expected));

  it("split conditionals on request, beneath the binders that their tests need", () => {
    const t = term`!x:*. P (Q x => a | b:*)`;
    expect(result(SIMP(), t)).toBe(String(t));
    expect(result(SIMP([], { split: true }), t)).toBe("!x. (Q x ==> P a) /\\ (~Q x ==> P b)");
    expect(result(SIMP([], { split: true }), term`(y = (c => a | b:*)) ==> (y = a) \/ (y = b)`)).toBe("T");
  });
});

describe("a rule", () => {
  const guarded = ASSUME(term`!x:*. P x ==> (f x = x)`);

  it("may be of higher order", () => {
    expect(result(SIMP([law`~(?x:*. P x) = !x. ~P x`]), term`~(?y:*. R y y)`)).toBe("!y. ~R y y");
  });

  it("applies to what is written, before its parts are simplified", () => {
    expect(result(SIMP([ASSUME(term`P (q /\ T):bool`)]), term`P (q /\ T):bool`)).toBe("T");
  });

  it("fires only where its condition is proved, and the trace says why not", () => {
    expect(traceOf([guarded], term`P (a:*) ==> R (f a:*) (f b)`)).toEqual([
      "  P a  ~>  T  by  P a",
      "f a  ~>  a  by  P x ==> (f x = x)",
      "f b  not by  P x ==> (f x = x):  could not prove P b",
    ]);
  });

  it("takes from the context a variable that only its condition has", () => {
    const chain = ASSUME(term`!x y z:*. R x y /\ R y z ==> R x z`);
    expect(result(SIMP([chain]), term`R a e /\ R (a:*) (b:*) /\ R b c /\ R c d ==> R a d`)).toBe("T");
    expect(traceOf([chain], term`R (a:*) (b:*):bool`)).toEqual([expect.stringMatching(/nothing known matches R a y/)]);
    const inverse = ASSUME(term`!x y:*. (f x = g y:*) ==> (h x = y:*)`);
    expect(result(SIMP([inverse, ASSUME(term`f (a:*) = g (b:*):*`)]), term`h (a:*):*`)).toBe("b");
  });

  it("asks the solver about a condition, with the facts of the context", () => {
    const asked = [];
    const rules = logicRules.withSolver((condition, facts) => {
      asked.push([condition, ...facts()].join("; "));
      return law`${condition}`;
    });
    expect(result(SIMP([guarded], { rules }), term`q ==> Q (f (a:*):*)`)).toBe("q ==> Q a");
    expect(asked).toEqual(["P a; q |- q"]);
    const wrong = logicRules.withSolver(REFL);
    expect(() => SIMP([guarded], { rules: wrong })(term`f (a:*):*`)).toThrow(/a solver must return a proof of P a/);
  });

  it("sorts, if it permutes", () => {
    const laws = ASSUME(term`!x y z:*.
      (f x y = f y x) /\ (f (f x y) z = f x (f y z)) /\ (f x (f y z) = f y (f x z))`);
    const forms = [term`f (f (g c b a:*) (b:*):*) (f (c:*) a)`, term`f (a:*) (f (f c (g c b a:*)) (b:*):*)`];
    for (const t of forms) expect(result(SIMP([laws]), t)).toBe("f a(f b(f c(g c b a)))");
  });

  it("that loops is named, or in a search dropped", () => {
    const circle = [ASSUME(term`!x:*. f x = g x:*`), ASSUME(term`!x:*. g x = f x:*`)];
    expect(() => SIMP(circle)(term`f (a:*):*`)).toThrow(/rewriting loops.*f x = g x/s);
    expect(result(SIMP(circle, { steps: 1000 }), term`f (a:*):*`)).toMatch(/^[fg] a$/);
    const growing = [ASSUME(term`!x:*. f x = f (g x:*):*`)];
    expect(() => withRewriteLimit(200, () => SIMP(growing)(term`f (a:*):*`))).toThrow(LimitReached);
    expect(result(SIMP(growing, { steps: 2 }), term`f (a:*):*`)).toBe("f(g(g a))");
  });
});

describe("a set of rules", () => {
  it("is left as it was by an extension", () => {
    const more = logicRules.extend([ASSUME(term`p:bool`)]);
    expect([more, logicRules].map((rules) => result(SIMP([], { rules }), term`p /\ q`))).toEqual(["q", "p /\\ q"]);
  });

  it("takes conversions, and rules that are fetched and proved only when needed", () => {
    const asked = [];
    const unproved = Object.assign(() => expect.unreachable(), { statement: () => term`(@x:*. F) = (@x. T)` });
    const rules = logicRules
      .extend([{ pattern: term`?!x:*. P x`, conv: (t) => law`${t} = u` }])
      .withSource(({ name }) => asked.push(name) && [unproved]);
    expect(result(SIMP([], { rules }), term`~(?!y:*. R y)`)).toBe("~u");
    expect(asked).not.toContain("/\\");
  });

  it("takes congruences, which may bind variables", () => {
    const congruence = law`(!x:*. P x = Q x) ==> ($?! P = $?! Q)`;
    expect(result(SIMP([{ congruence }]), term`?!y:*. R y /\ T`)).toBe("?! y. R y");
    const frozen = { congruence: REFL(term`~p`) };
    expect(result(SIMP([frozen]), term`~(q /\ T) /\ T`)).toBe("~(q /\\ T)");
  });

  it("gives proofs that can be exported, though it was first used without recording", () => {
    const rules = logicRules.extend([recordProofs(() => ASSUME(term`!x:*. P x /\ Q x`))]);
    const run = () => SIMP([], { rules })(term`r ==> (Q (a:*) => r | s)`);
    run();
    expect(writeArticle([recordProofs(run)])).toMatch(/\nthm\n/);
  });

  it.each([
    [() => SIMP([term`p:bool`]), /expected a theorem, and got a term/],
    [() => SIMP(REFL(T)), /expected an array of theorems/],
    [() => SIMP([], { rule: logicRules }), /not rule/],
    [() => SIMP([], { rules: [] }), /expected a set of rules/],
    [() => SIMP([], { steps: -1 }), /zero or more steps/],
    [() => SIMP()("p"), /a term/],
    [() => SIMP([{ congruence: law`p /\ q = q /\ p` }]), /congruence: expected .* not distinct variables/],
    [() => logicRules.withSolver(3), /expected a solver/],
  ])("refuses bad arguments (%#)", (run, message) => expect(run).toThrow(message));
});

describe("the simplifier", () => {
  const atoms = Array.from({ length: 5000 }, (_, i) => mkVar(`p${i}`, boolType));

  it("takes terms of any depth", () => {
    expect(converted(SIMP(), mkImp(listMkConj(atoms), atoms[7]))).toBe(T);
    expect(converted(SIMP(), mkImp(atoms.reduce(mkConj), atoms[7]))).toBe(T);
    expect(converted(SIMP(), atoms.reduce(mkNeg, T))).toBe(T);
  });

  it("follows a term's size as a graph, in any number of contexts", () => {
    const shared = atoms.slice(1, 30).reduce((t, test) => mkCond(test, t, mkNeg(t)), atoms[0]);
    expect(aconv(converted(SIMP(), mkConj(T, shared)), shared)).toBe(true);
  });

  it("makes one inference where nothing applies, and the same number each time", () => {
    const count = (t) => measure(() => SIMP()(t)).inferences;
    expect(count(term`(!x:*. P x ==> Q x) /\ p ==> (q => r | Q a)`)).toBe(1);
    const t = term`?x:*. (x = a) /\ (P x ==> P a)`;
    expect(count(t)).toBe(count(t));
  });

  it("works again after it is stopped at any point", () => {
    const [conv, t] = [SIMP([law`~(?x:*. P x) = !x. ~P x`]), term`q /\ ~(?y:*. R y /\ q) ==> ~R a`];
    for (let inferences = 0; inferences < 20; inferences++) {
      expect(() => withLimits({ inferences }, () => conv(t))).toThrow(LimitReached);
    }
    expect(converted(conv, t)).toBe(T);
  });
});
