import type { Settled } from "../../math/auto/direct.js";
import type { Finding } from "../terms/job.js";

/** The option of `holt prove` that asks how each proof went. */
export interface OutlineOption {
  readonly outline?: boolean;
}

/** A finding with the outline of its proof: in lines beneath it, or after it if it must keep to one line. */
export function withOutline<F extends Pick<Finding, "text" | "json">>(finding: F, answer: Settled): F {
  const outline = answer.outline?.();
  if (!outline) return finding;
  return {
    ...finding,
    text: (layout) => [finding.text(layout), ...outline].join(layout.width ? "\n  " : "; "),
    json: () => ({ ...finding.json(), outline }),
  };
}
