import { theory } from "../../define/theory.js";
import * as basics from "./basics.js";
import * as construction from "./construction.js";
import * as elements from "./elements.js";
import * as folds from "./folds.js";
import * as functions from "./functions.js";
import * as indexing from "./indexing.js";
import * as monoids from "./monoids.js";
import * as seg from "./seg.js";
import * as segments from "./segments.js";
import * as snoc from "./snoc.js";
import * as sublists from "./sublists.js";
import * as zip from "./zip.js";

/** Lists: `CONS` and `[a; b]`, with `HD TL APPEND LENGTH MAP FILTER FOLDR REVERSE ZIP` and more. */
export const list = theory([functions.functionScript], {
  ...construction,
  ...functions,
  ...basics,
  ...snoc,
  ...elements,
  ...folds,
  ...monoids,
  ...segments,
  ...seg,
  ...indexing,
  ...sublists,
  ...zip,
});
