import { describe, expect, it } from "vitest";
import { failure } from "../../src/kernel/index.js";
import { bind, bindLazy, bindVariable } from "../../src/ml/bindings/bind.js";
import { BUILT_INS } from "../../src/ml/bindings/tables.js";
import { Session } from "../../src/ml/session.js";
import { leftOut } from "../../src/ml/unbound.js";
import { ALL_TAC } from "../../src/rules/tactics/index.js";
import { answer, answers, problem } from "./support.js";

function sessionWith(...bindings) {
  const session = new Session();
  session.install(bindings);
  return session;
}

describe("the built-in names", () => {
  const names = BUILT_INS.map(({ name }) => name);

  it("are each bound once, and none is said to be left out", () => {
    expect(names.filter((name, i) => names.indexOf(name) !== i || leftOut(name))).toEqual([]);
  });

  it("each have a description of one line", () => {
    expect(BUILT_INS.filter(({ description }) => !/^.+$/.test(description))).toEqual([]);
  });

  it("are functions exactly where their types say so", () => {
    const { environment } = new Session();
    const disagrees = ({ type, value }) => (type.operator?.name === "->") !== (typeof value === "function");
    expect(names.filter((name) => disagrees(environment.variable(name)))).toEqual([]);
  });
});

describe("a binding", () => {
  it("is made only when it is reached, and once", () => {
    let made = 0;
    const session = sessionWith(bindLazy("costly", "int", "Counts.", () => ++made));
    answers("help `costly`;; let f () = costly;;", session);
    expect(made).toBe(0);
    expect(answer("f () + f ();;", session)).toBe("2 : int");
  });

  it("has its lists, tuples and functions marshalled", () => {
    const type = "(int -> int -> int) -> int list # string # bool -> (int # int # string) list";
    const native = (f, numbers, text, flag) => numbers.map((n) => [n, f(n, 10), text + flag]);
    expect(answer("f (\\a b. a * b) ([1; 2], `is `, true);;", sessionWith(bind("f", type, "Tests.", native)))).toBe(
      "[(1, 10, `is true`); (2, 20, `is true`)] : (int # int # string) list",
    );
  });

  it("gets back the tactic that it gave", () => {
    const session = sessionWith(
      bind("given", "tactic", "Tests.", ALL_TAC, { fails: (cause) => cause.token }),
      bind("same", "tactic -> tactic -> bool", "Tests.", (a, b) => a === b),
    );
    expect(answer("same given given;;", session)).toBe("true : bool");
  });

  it("fails with its own name, and keeps the cause", () => {
    const refuse = (n) => {
      throw failure("inner")`no ${n}`;
    };
    const session = sessionWith(bind("outer", "int -> int", "Tests.", refuse));
    expect(problem("outer 1;;", session)).toMatchObject({ message: "outer", note: "inner: no 1" });
  });

  it("can be assigned", () => {
    const cell = { value: ["a"] };
    answers("v := `b` . v;;", sessionWith(bindVariable("v", "string list", "Tests.", () => cell)));
    expect(cell.value).toEqual(["b", "a"]);
  });
});
