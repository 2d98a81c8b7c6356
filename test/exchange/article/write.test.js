import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { withLimits } from "../../../src/base/control/limits.js";
import { UnrecordedProof } from "../../../src/exchange/article/error.js";
import { readArticle } from "../../../src/exchange/article/read.js";
import { articleChunks, writeArticle } from "../../../src/exchange/article/write.js";
import {
  ABS,
  ASSUME,
  aconv,
  axiom,
  boolType,
  concl,
  declareConst,
  declareTypeOp,
  defineConst,
  defineTypeOp,
  headOf,
  hyp,
  INST_TY_TERM,
  isEq,
  LimitReached,
  leftOf,
  mkComb,
  mkConst,
  mkEq,
  mkFunType,
  mkType,
  mkVar,
  mkVarType,
  nameOf,
  REFL,
  recordProofs,
  rightOf,
  SYM,
  sizeOf,
  typeArgs,
  typeOf,
} from "../../../src/kernel/index.js";
import { ETA_AX, INFINITY_AX, SELECT_AX } from "../../../src/rules/logic/axioms.js";
import { ETA_CONV } from "../../../src/rules/logic/classical.js";
import { alpha, F, mkConj, mkDisj, mkNeg, p, q, r, T, x } from "../../../src/rules/logic/connectives.js";
import { term } from "../../../src/rules/logic/scope.js";
import { iterate } from "../../kernel/support.js";
import { shared } from "../../support/needs.js";
import { defineFunctions, samples } from "./samples.js";
import { checkFile, checkText, counts, refusalOf } from "./support.js";

const written = (prove) => writeArticle([recordProofs(prove)].flat());
const roundTrip = (prove) => readArticle(written(prove));
const occurrences = (text, line) => text.split("\n").filter((other) => other === line).length;
const sameSequent = (a, b) =>
  aconv(concl(a), concl(b)) && hyp(a).length === hyp(b).length && hyp(a).every((h, i) => aconv(h, hyp(b)[i]));

describe("a written article", () => {
  it("is read back as the same theorems, in order", () => {
    const { connectives, binders } = samples();
    const theorems = [...connectives, ...binders];
    const back = readArticle(writeArticle(theorems)).theorems;
    expect(theorems.map((th, i) => sameSequent(th, back[i]))).toEqual([true, true, true, true]);
  });

  it("defines the connectives under their standard names, even those met only inside a term", () => {
    const text = written(() => REFL(term`(?!x:bool. ~x \/ F) => p | q`));
    const names = ["T", "F", "~", "/\\\\", "\\\\/", "==>", "!", "?", "?!", "cond"];
    expect(names.map((name) => occurrences(text, `"Data.Bool.${name}"`))).toEqual(names.map(() => 1));
    expect([...text.matchAll(/^"(.*)"\nconst$/gm)].map(([, name]) => name).sort()).toEqual(["=", "select"]);
    expect(occurrences(text, "defineConst")).toBe(names.length);
  });

  it("defines a type that is met only as the type of a variable, and keeps the order of its parameters", () => {
    const { theorems } = roundTrip(() => REFL(mkVar("v", mkType(defineFunctions().op, [boolType, alpha]))));
    expect(typeArgs(typeOf(rightOf(concl(theorems[0])))).map(String)).toEqual([boolType, alpha].map(String));
    expect(written(() => defineFunctions().absRep)).toMatch(/"from"\n"wrap"\n"unwrap"\n"B"\n"A"\n/);
  });

  it("assumes only the axioms that the proof needs", () => {
    expect(readArticle(writeArticle(samples().connectives)).assumptions).toEqual([]);
    const { assumptions, unproved } = roundTrip(() => ETA_CONV(term`\x:bool. ~x`));
    expect([assumptions.map((th) => th === ETA_AX()), unproved]).toEqual([[true], []]);
  });

  it("shows a user's axiom as an assumption, recorded or not", () => {
    const asserted = axiom([p], mkEq(q, F));
    const { unproved } = roundTrip(() => SYM(asserted));
    expect(unproved.map((th) => sameSequent(th, asserted))).toEqual([true]);
  });

  it("makes equal terms and proofs once, though they were built apart", () => {
    const text = written(() => [REFL(mkConj(p, q)), SYM(REFL(mkConj(p, q))), REFL(mkConj(p, q))]);
    expect(["refl", "sym", "thm", '"bool"'].map((line) => occurrences(text, line))).toEqual([1, 1, 2, 1]);
  });

  it("removes each stored object at its last use", () => {
    const text = writeArticle(Object.values(samples()).flat());
    const live = new Set();
    for (const [, key, command] of text.matchAll(/^(\d+)\n(def|ref|remove)$/gm)) {
      expect(live.has(key), `${key} ${command}`).toBe(command !== "def");
      if (command === "def") live.add(key);
      if (command === "remove") live.delete(key);
    }
    expect([occurrences(text, "def") > 50, live.size]).toEqual([true, 0]);
  });

  it("has only the pair that counted, where a substitution had two for a variable", () => {
    const { theorems } = roundTrip(() =>
      INST_TY_TERM(
        [],
        [
          [p, q],
          [p, r],
        ],
        ASSUME(p),
      ),
    );
    expect(concl(theorems[0])).toBe(q);
  });

  it("is refused as cut off, wherever it is cut after its version", () => {
    const text = written(() => [REFL(T), ASSUME(p), REFL(x)]);
    for (let end = "6\nversion\n".length + 1; end < text.length - 1; end++)
      expect(refusalOf(text.slice(0, end))?.kind, `at ${end}`).toBe("broken");
  });

  it("can hold no theorem", () => {
    expect(counts(readArticle(writeArticle([])))).toBe("0 theorems, 0 assumptions");
  });
});

describe("names", () => {
  const ODD = [
    "a.b",
    "a\\.b",
    'say "hi"',
    "\\",
    "a\nb",
    "a\r",
    "a%u000Ab",
    "%",
    "",
    " ",
    "#",
    "é∀😀",
    "\ud800",
    "\uFFFD",
    "A",
    "*",
  ];
  const everyKind = (name) => {
    const type = mkType(declareTypeOp(name, 1), [mkVarType(name)]);
    return REFL(mkComb(mkConst(declareConst(name, mkFunType(type, type))), mkVar(name, type)));
  };

  it("survive, whatever characters they hold", () => {
    const bytes = Buffer.from(written(() => ODD.map(everyKind)));
    const found = readArticle(bytes.toString()).theorems.map((th) => {
      const t = rightOf(concl(th));
      return [nameOf(leftOf(t)), nameOf(rightOf(t)), headOf(typeOf(t)).name, headOf(typeArgs(typeOf(t))[0])];
    });
    expect(found).toEqual(ODD.map((name) => [name, name, name, name]));
  });

  const clashes = () => {
    const pairs = ["c", "=", "select", "Data.Bool.T"].map((name) =>
      mkEq(mkConst(declareConst(name, boolType)), mkConst(declareConst(name, boolType))),
    );
    const types = ["t", "t", "bool", "->", "ind"].map((name) => mkVar("v", mkType(declareTypeOp(name, 0))));
    const defined = [T, F].map((body) => defineConst("d", body).theorem);
    return [...pairs.map((t) => ASSUME(t)), ...types.map((t) => REFL(t)), ...defined, REFL(mkVar("v", boolType))];
  };

  it("are never shared by two constants, or by two type operators", () => {
    const text = written(clashes);
    for (const name of ["c", "=", "Data.Bool.T", "t", "bool", "->", "d"])
      expect(occurrences(text, `"${name}"`), name).toBe(1);
    expect([occurrences(text, '"select"'), occurrences(text, '"ind"')]).toEqual([0, 0]);
    expect(counts(readArticle(text))).toBe("12 theorems, 0 assumptions");
  });

  it("do not turn a user's = into equality", () => {
    const fake = declareConst("=", mkFunType(boolType, mkFunType(boolType, boolType)));
    const { theorems } = roundTrip(() => ASSUME(mkComb(mkComb(mkConst(fake), p), q)));
    expect(isEq(concl(theorems[0]))).toBe(false);
  });

  it.skipIf(!shared)("stay apart for the separate checker", () => {
    expect(checkText(written(clashes))).toBe("12 theorems, 0 assumptions");
    const variables = ODD.map((name) => mkVar(name, boolType));
    const abstractions = () =>
      variables.map((v) =>
        ABS(
          v,
          axiom(
            variables.filter((u) => u !== v),
            mkEq(T, T),
          ),
        ),
      );
    expect(checkText(written(abstractions))).toBe(`${ODD.length} theorems, ${ODD.length} assumptions`);
  });
});

describe("the writer refuses, before any output,", () => {
  it("a theorem with an unrecorded ancestor, and gives the mend", () => {
    const early = REFL(p);
    const th = recordProofs(() => SYM(early));
    expect(() => articleChunks([th])).toThrow(UnrecordedProof);
    expect(() => articleChunks([th])).toThrow(/\|- p = p was not recorded.*recordProofs/);
  });

  it("a type whose witness was not recorded", () => {
    const { op } = defineTypeOp({ type: "t", abs: "a", rep: "r" }, [], REFL(T));
    expect(() => written(() => REFL(mkVar("v", mkType(op))))).toThrow(UnrecordedProof);
  });

  it("what is not an array of theorems", () => {
    for (const wrong of [REFL(p), [p], undefined]) expect(() => articleChunks(wrong)).toThrow(/array of theorems/);
  });
});

describe("size is no obstacle", () => {
  const chunked = (prove) => readArticle(articleChunks([recordProofs(prove)])).theorems[0];

  it("in a proof that is a million steps deep", () => {
    const th = chunked(() => iterate(1_000_001, ASSUME(mkEq(p, q)), (th) => SYM(th)));
    expect(aconv(concl(th), mkEq(q, p))).toBe(true);
  });

  it("in a term that is a million deep", () => {
    expect(sizeOf(concl(chunked(() => ASSUME(iterate(1_000_000, p, (t) => mkNeg(t))))))).toBe(2_000_001);
  });

  it("in a term that is doubled 200 times", () => {
    const doubled = iterate(200, p, (t) => mkDisj(t, t));
    const text = written(() => ASSUME(doubled));
    expect([text.length < 20_000, aconv(concl(readArticle(text).theorems[0]), doubled)]).toEqual([true, true]);
  });

  it("since a limit stops the writer", () => {
    const th = recordProofs(() => iterate(5000, REFL(p), (th) => SYM(th)));
    expect(() => withLimits({ seconds: 0 }, () => writeArticle([th]))).toThrow(LimitReached);
  });
});

describe.skipIf(!shared)("the separate checker", () => {
  it("accepts every rule as it is written", () => {
    expect(checkText(writeArticle(Object.values(samples()).flat()))).toBe("7 theorems, 1 assumptions");
  });

  it.each([
    ["extensionality", ETA_AX],
    ["choice", SELECT_AX],
    ["infinity", INFINITY_AX],
  ])("sees the axiom of %s as the standard library states it", (name, axiomOf) => {
    const path = join(shared, `articles/library/axiom-${name}.art`);
    const statement = (output, label) => output.match(new RegExp(`^${label} (.*)`, "m"))[1];
    expect(statement(checkText(written(axiomOf), "-v"), "assumes")).toBe(statement(checkFile(path, "-v"), "proves"));
    // That output leaves types out, and the reader does not.
    expect(aconv(concl(readArticle(readFileSync(path, "utf8")).theorems[0]), concl(axiomOf()))).toBe(true);
  });
});
