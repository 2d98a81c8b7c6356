import { lemma } from "../../../base/control/lemma.js";
import { boolType, declareConst, mkFunType, mkVarType } from "../../../kernel/index.js";
import { Script } from "../../define/script.js";

// HOL88 marks the entries of its theory files with two predicates, of which nothing is known. Only ML has them.

export const markerScript = new Script("bool", []);

markerScript.addConstant(
  "BINDERS",
  lemma(() => declareConst("BINDERS", mkFunType(mkVarType("*"), boolType))),
);

markerScript.addConstant(
  "HOL_DEFINITION",
  lemma(() => declareConst("HOL_DEFINITION", mkFunType(boolType, boolType))),
);
