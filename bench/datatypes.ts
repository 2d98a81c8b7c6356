import { ms, processSeconds, ratio, table } from "./support.js";

const built = (file: string): string => JSON.stringify(new URL(`../dist/${file}`, import.meta.url));

const JOBS = {
  "a tree, defined": "defineDatatype(TREE)",
  "a tree, with all its theorems": "Object.values(defineDatatype(TREE))",
  "JSON, with all its theorems": "Object.values(defineDatatype(VALUE))",
  "a relation, with all its theorems": "Object.values(defineInductive(PATH))",
  "100 constructors, with all their theorems": 'Object.values(defineDatatype(wide(100, "num t")))',
  "defineType and proveConstructorsDistinct, 200 constants": 'distinct(wide(200, ""))',
  "the same, with two fields each": 'distinct(wide(200, "num t"))',
};

const PRELUDE = String.raw`
  import { createScope } from ${built("index.js")};
  import { defineDatatype, defineInductive } from ${built("auto.js")};
  import { arithmetic, defineType, proveConstructorsDistinct } from ${built("theories.js")};
  const TREE = "'a tree = Leaf | Node ('a tree) 'a ('a tree)";
  const VALUE = "json = Null | Number int | Array (json list) | Object ((num # json) list)";
  const PATH = "path e x x | e x y /\\ path e y z ==> path e x z";
  const wide = (count, fields) =>
    "t = Z" + Array.from({ length: count - 1 }, (_, i) => " | C" + i + " " + fields).join("");
  const distinct = (text) => proveConstructorsDistinct(defineType(text, createScope(arithmetic)).theorem);`;

/** Whole processes, so that each figure includes the lemmas that the job needs. */
export function run(): void {
  const node = processSeconds([process.execPath, "-e", "0"]);
  const rows = Object.entries(JOBS).map(([job, code]) => {
    const seconds = processSeconds([process.execPath, "--input-type=module", "-e", PRELUDE + code], { runs: 3 });
    return { job, time: ms(seconds), "times node -e 0": ratio(seconds, node) };
  });
  table("Datatypes and relations, from a cold start", rows);
}
