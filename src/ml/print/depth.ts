import type { Output } from "../../base/syntax/print/layout.js";

/** Passes everything on to `out`, but for blocks that are nested `maxDepth` deep, which become `&`. */
export function cutOffAt(maxDepth: number, out: Output): Output {
  let depth = 1;
  return {
    text(text) {
      if (depth < maxDepth) out.text(text);
    },
    begin(indent, breaking) {
      if (++depth < maxDepth) out.begin(indent, breaking);
      else if (depth === maxDepth) out.text("&");
    },
    break(blanks, offset) {
      if (depth < maxDepth) out.break(blanks, offset);
    },
    end() {
      if (depth-- < maxDepth) out.end();
    },
  };
}
