import { expect, it } from "vitest";
import { Layout } from "../../../src/base/syntax/print/layout.js";

function laidOut(options, fill) {
  let text = "";
  const out = new Layout((part) => {
    text += part;
  }, options);
  fill(out);
  out.flush();
  return text;
}

const words = (breaking) => (out) => {
  out.text("[");
  out.begin(0, breaking);
  for (const [i, word] of ["one", "two", "three", "four"].entries()) {
    if (i > 0) out.break(1, 0);
    out.text(word);
  }
  out.end();
};

it("keeps a block that fits on one line", () => {
  expect(laidOut({ width: 19 }, words("consistent"))).toBe("[one two three four");
});

it("breaks a consistent block everywhere, and an inconsistent one where it must", () => {
  expect(laidOut({ width: 18 }, words("consistent"))).toBe("[one\n two\n three\n four");
  expect(laidOut({ width: 18 }, words("inconsistent"))).toBe("[one two three\n four");
});

it("caps indentation", () => {
  const text = laidOut({ width: 10, maxIndent: 4 }, (out) => {
    for (let i = 0; i < 20; i++) {
      out.begin(1, "consistent");
      out.text("(");
      out.break(0, 0);
    }
  });
  expect(Math.max(...text.split("\n").map((line) => line.indexOf("(")))).toBe(4);
});

it("survives ends with no beginning, and starts afresh after a new line", () => {
  const text = laidOut({ width: 5 }, (out) => {
    out.end();
    out.text("abcd");
    out.newline();
    out.text("ef");
    out.break(1, 0);
    out.text("gh");
  });
  expect(text).toBe("abcd\nef gh");
});
