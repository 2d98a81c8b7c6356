import { spawnSync } from "node:child_process";
import { describe, expect, it } from "vitest";
import { listMkComb } from "../../../src/base/terms/terms.js";
import { aconv, boolType, concl, hyp, instantiate, mkAbs, mkEq, mkFunType, mkVar } from "../../../src/kernel/index.js";
import * as logic from "../../../src/rules/logic/connectives.js";
import { Cases } from "../../../src/tools/first-order/cases.js";
import { proveFirstOrder } from "../../../src/tools/first-order/prove.js";
import { replay } from "../../../src/tools/first-order/replay.js";
import { saturate } from "../../../src/tools/first-order/search/saturation.js";
import { STRATEGIES } from "../../../src/tools/first-order/search/strategies.js";
import { readTptp, solveTptp } from "../../../src/tools/first-order/tptp/problem.js";
import { premisesFor } from "../../../src/tools/first-order/translation/premises.js";
import { Translation } from "../../../src/tools/first-order/translation/translation.js";
import { Work } from "../../../src/tools/first-order/work.js";
import { eprover } from "../../support/needs.js";
import { randomProblem, seeded } from "./support.js";

const SCALE = Number(process.env.HOLT_FUZZ ?? 1);
const read = (text) => readTptp({ path: "random.p", text }, () => ({ reason: "no files" }));

function isTheoremForE(text) {
  const { stdout } = spawnSync(eprover, ["--auto", "--silent", "--cpu-limit=1"], { input: text, encoding: "utf8" });
  const status = /SZS status (\w+)/.exec(stdout)[1];
  return { Theorem: true, ContradictoryAxioms: true, CounterSatisfiable: false }[status];
}

/** Whether one strategy alone shows that the goal follows, or that it does not. A refutation is replayed. */
function verdictOf(strategy, { axioms, goal }) {
  const work = new Work(50_000);
  const whole = logic.mkImp(logic.listMkConj(axioms), goal);
  const translation = new Translation(premisesFor(whole, [], new Set(), work), work);
  const cases = new Cases(translation);
  for (;;) {
    const outcome = work.within(Infinity, () => saturate(cases.open(translation.clauses()), strategy, work));
    if (typeof outcome !== "object") return outcome === "saturated" ? false : undefined;
    if (!cases.close(outcome)) continue;
    const th = translation.assumptions.discharge(replay(outcome, translation));
    return hyp(th).every((h) => aconv(h, logic.mkNeg(whole))) || "a wrong proof";
  }
}

describe("on random first-order problems", () => {
  const random = seeded(13);
  const texts = Array.from({ length: 40 * SCALE }, () => randomProblem(random));

  it.skipIf(!eprover)("the status never disagrees with E's", () => {
    const counts = { Theorem: 0, CounterSatisfiable: 0, GaveUp: 0 };
    for (const text of texts) {
      const { status, theorem } = solveTptp(read(text), { work: 300_000 });
      counts[status]++;
      if (theorem) expect(hyp(theorem), text).toHaveLength(0);
      const expected = isTheoremForE(text);
      if (status !== "GaveUp" && expected !== undefined) expect(status === "Theorem", text).toBe(expected);
    }
    expect(Math.min(counts.Theorem, counts.CounterSatisfiable)).toBeGreaterThan(texts.length / 5);
    expect(counts.GaveUp).toBeLessThan(texts.length / 20);
  });

  it("no strategy saturates where another finds a proof, and every proof replays", () => {
    for (const text of texts.slice(0, texts.length / 2)) {
      const verdicts = new Set(STRATEGIES.map((strategy) => verdictOf(strategy, read(text))));
      verdicts.delete(undefined);
      expect([[], [true], [false]], text).toContainEqual([...verdicts]);
    }
  });
});

/** A random term, in which functions and formulas are values too. */
function randomTerm(random, type, depth, scope) {
  const { alpha } = logic;
  const [operation, set] = [mkFunType(alpha, alpha), mkFunType(alpha, boolType)];
  const pick = (...choices) => choices[random(choices.length)];
  const sub = (of, inner = scope) => randomTerm(random, of, depth - 1, inner);
  const bind = (binder, of, body) => {
    const v = mkVar(pick("x", "y"), of);
    return binder(v, sub(body, [...scope, [v, of]]));
  };
  if (depth <= 0) return pick(mkVar("x", type), ...scope.filter(([, of]) => of === type).map(([v]) => v));
  const any = pick(alpha, alpha, boolType, operation, set);
  const general = [
    () => listMkComb(mkVar("f", mkFunType(any, type)), [sub(any)]),
    () => logic.mkCond(sub(boolType), sub(type), sub(type)),
    () => randomTerm(random, type, 0, scope),
  ];
  const special = new Map([
    [alpha, [() => listMkComb(sub(operation), [sub(alpha)]), () => bind(logic.mkSelect, alpha, boolType)]],
    [operation, [() => bind(mkAbs, alpha, alpha)]],
    [set, [() => bind(mkAbs, alpha, boolType)]],
    [
      boolType,
      [
        () => listMkComb(sub(set), [sub(alpha)]),
        () => mkEq(sub(any), sub(any)),
        () => pick(logic.mkDisj, logic.mkImp, logic.mkConj)(sub(boolType), sub(boolType)),
        () => bind(pick(logic.mkForall, logic.mkExists, logic.mkExistsUnique), any, boolType),
      ],
    ],
  ]);
  return pick(...general, ...special.get(type))();
}

describe("on random higher-order goals", () => {
  it("every proof replays, and no goal that is proved has a counter-model", () => {
    const random = seeded(5);
    let proved = 0;
    for (let i = 0; i < 60 * SCALE; i++) {
      const formula = () => randomTerm(random, boolType, 3, []);
      const [claim, x, t] = [formula(), mkVar("x", logic.alpha), randomTerm(random, logic.alpha, 2, [])];
      const instance = instantiate([], [[x, t]], claim);
      const isValid = i % 2 === 0;
      const premise = i % 4 === 0 ? logic.mkForall(x, claim) : logic.mkConj(mkEq(x, t), claim);
      const goal = logic.mkImp(isValid ? premise : formula(), isValid ? instance : claim);
      const answer = proveFirstOrder(goal, [], { work: 40_000 });
      if (isValid) expect(answer, String(goal)).not.toHaveProperty("values");
      if (!answer.theorem) continue;
      expect(aconv(concl(answer.theorem), goal) && hyp(answer.theorem).length === 0, String(goal)).toBe(true);
      proved++;
    }
    expect(proved).toBeGreaterThan(20 * SCALE);
  });
});
