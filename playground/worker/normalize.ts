import { rhs } from "../../src/base/terms/terms.js";
import { normalizerFor } from "../../src/front/operators.js";
import { concl } from "../../src/kernel/index.js";
import { examine, type Failed, type Proved, proved, recorded, SHOWN } from "./findings.js";

export { article, premises } from "./proof.js";

export interface Normalized extends Proved {
  readonly normalForm: string;
}

export async function normalize(text: string, operators: readonly string[]): Promise<Normalized | Failed> {
  const conv = await normalizerFor(new Set(operators));
  return examine(text, (t, scope) => {
    const result = recorded(() => conv(t));
    return {
      ...proved(result, scope),
      normalForm: scope.print(rhs(concl(result.value)), { limit: SHOWN }),
    };
  });
}
